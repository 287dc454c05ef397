package org.krylov.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Roles;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimePart;
import org.krylov.settings.ValueSettings;

/** The roles of a model's columns, as its header holds them. */
final class StoredRoles {
    private StoredRoles() {}

    static void write(Roles roles, Encoder out) {
        out.texts(roles.signals()).texts(roles.time().stream().toList()).texts(roles.keys());
        out.number(roles.gapSteps().orElse(0)).integer(roles.dateOrder().ordinal());
        out.texts(List.copyOf(roles.timeParts().values()));
        roles.timeParts().keySet().forEach(part -> out.integer(part.ordinal()));
        out.texts(roles.context()).texts(roles.values().chosenCounters());
        Map<String, List<Double>> codes = new TreeMap<>(roles.values().codes());
        out.texts(List.copyOf(codes.keySet()));
        codes.values()
                .forEach(numbers -> out.numbers(
                        numbers.stream().mapToDouble(Double::doubleValue).toArray()));
        out.flag(roles.values().findCodes());
    }

    static Roles read(Decoder in) {
        List<String> signals = in.names(Limits.COLUMNS);
        Optional<String> time = in.names(1).stream().findFirst();
        List<String> keys = in.names(in.format() == 1 ? 1 : Limits.KEYS);
        OptionalDouble gap = ModelHeader.optionalNumber(in, 1, Limits.GAP_STEPS);
        DateOrder order = in.choice(DateOrder.values());
        Roles roles = in.format() == 1
                ? new Roles(signals, time, keys.stream().findFirst(), gap, order)
                : new Roles(signals, time, keys, gap, order, timeParts(in, time), in.names(Limits.CONTEXT), values(in));
        List<String> others = Stream.of(roles.timeColumns(), keys, roles.context())
                .flatMap(List::stream)
                .toList();
        Decoder.require(
                Set.copyOf(others).size() == others.size() && others.stream().noneMatch(signals::contains));
        return roles;
    }

    private static Map<TimePart, String> timeParts(Decoder in, Optional<String> time) {
        TreeMap<TimePart, String> parts = new TreeMap<>();
        in.names(TimePart.values().length).forEach(name -> parts.put(in.choice(TimePart.values()), name));
        Decoder.require(parts.isEmpty()
                || (parts.firstKey().compareTo(TimePart.YEAR) <= 0
                        && time.equals(Optional.of(parts.firstEntry().getValue()))));
        return parts;
    }

    private static ValueSettings values(Decoder in) {
        List<String> counters = in.names(Limits.COLUMNS);
        Map<String, List<Double>> codes = new HashMap<>();
        in.names(Limits.COLUMNS)
                .forEach(name ->
                        codes.put(name, DoubleStream.of(in.numbers()).boxed().toList()));
        return new ValueSettings(Optional.of(counters), codes, in.flag());
    }
}
