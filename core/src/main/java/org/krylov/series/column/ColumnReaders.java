package org.krylov.series.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.ScoreColumn;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.TextProbe;

/** The columns of a table that have to be read, after a look at its first rows has shown which text is time. */
public final class ColumnReaders {
    private static final int MOST_EMPTY_ROWS = 100_000;

    private final List<ColumnReader> all = new ArrayList<>();
    private final List<ColumnReader> channels = new ArrayList<>();
    private final List<ColumnReader> numericTimes = new ArrayList<>();
    private final List<String> textReadings = new ArrayList<>();
    private final List<String> textNames = new ArrayList<>();
    private final Set<Integer> timePositions = new HashSet<>();
    private final int[] positions;
    private final List<ContextReader> context;
    private Optional<ColumnReader> time = Optional.empty();
    private DateOrder dateOrder;

    public ColumnReaders(
            Table table, RolePlan plan, List<ToDoubleFunction<Rows>> extras, Warnings warnings, Monitor monitor) {
        dateOrder = plan.settings().dateOrder();
        for (Column signal : plan.signalColumns()) {
            channels.add(
                    signal.type().isNumeric()
                            ? ColumnReader.typed(signal, plan.position(signal))
                            : ColumnReader.numberText(signal.name(), plan.position(signal), true));
        }
        channels.addAll(ofExtras(extras));
        Map<Column, TextProbe> probes = probe(table, plan, monitor);
        chooseTime(plan, probes, warnings);
        if (!plan.timeParts().isEmpty()) {
            time = time.map(first -> new TimePartsReader(first, plan));
        }
        context = plan.contextColumns().stream()
                .sorted(Comparator.comparing(Column::name))
                .map(column -> new ContextReader(column, plan.position(column)))
                .toList();
        for (Column column : plan.passedOver()) {
            TextProbe probe = Objects.requireNonNull(probes.get(column));
            if (probe.holdsReadings()) {
                textReadings.add(column.name());
            } else if (!probe.holdsDates() && !probe.isEmpty()) {
                textNames.add(column.name());
            }
        }
        all.addAll(channels);
        all.addAll(context);
        time.ifPresent(all::add);
        numericTimes.stream().filter(candidate -> !channels.contains(candidate)).forEach(all::add);
        plan.timeParts().values().forEach(part -> timePositions.add(plan.position(part)));
        positions = withTime(
                plan,
                Stream.of(
                                plan.signalColumns().stream(),
                                plan.keys().stream(),
                                plan.contextColumns().stream(),
                                sourcesOf(extras, plan))
                        .flatMap(columns -> columns));
    }

    public static List<ColumnReader> ofExtras(List<ToDoubleFunction<Rows>> extras) {
        return extras.stream().map(extra -> ColumnReader.computed("", extra)).toList();
    }

    /** An extra channel is computed from the results of scoring, or names its column. */
    public static Stream<Column> sourcesOf(List<ToDoubleFunction<Rows>> extras, RolePlan plan) {
        return Stream.concat(
                        plan.columns().stream().filter(column -> !extras.isEmpty() && ScoreColumn.isOutput(column)),
                        extras.stream()
                                .flatMap(extra ->
                                        extra instanceof ColumnChannel own ? Stream.of(own.column()) : Stream.empty()))
                .distinct();
    }

    /** The positions of all columns that are read, rising. */
    public int[] positions() {
        return positions;
    }

    /** The positions of these columns and of those that the time is read from, rising. */
    public int[] withTime(RolePlan plan, Stream<Column> others) {
        return Stream.concat(timePositions.stream(), others.map(plan::position))
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }

    /** All that is read. Reader i lies in slot i + 1, after the tags. */
    public List<ColumnReader> all() {
        return all;
    }

    public int slot(ColumnReader reader) {
        return all.indexOf(reader) + 1;
    }

    /** The signals, of which one may prove to be the time, then the extra channels. */
    public List<ColumnReader> channels() {
        return channels;
    }

    /** In the order of their names. */
    public List<ContextReader> context() {
        return context;
    }

    /** The time, if it is named or holds dates or times. */
    public Optional<ColumnReader> time() {
        return time;
    }

    /** Otherwise, the columns that are the time if they rise evenly. */
    public List<ColumnReader> numericTimes() {
        return numericTimes;
    }

    /** The text columns that would have been signals if their numbers had been read as such. */
    public List<String> textReadings() {
        return textReadings;
    }

    /** The unused text columns that may name groups. */
    public List<String> textNames() {
        return textNames;
    }

    public DateOrder dateOrder() {
        return dateOrder;
    }

    private void chooseTime(RolePlan plan, Map<Column, TextProbe> probes, Warnings warnings) {
        boolean named = !plan.isTimeAutomatic();
        for (Column column : plan.timeCandidates()) {
            int position = plan.position(column);
            TextProbe probe = probes.get(column);
            if (!named && probe != null && probe.holdsClocks() && isClockOfDates(column, plan, probes)) {
                continue;
            }
            if (probe != null && (probe.holdsDates() || (named && probe.isEmpty()))) {
                dateOrder = probe.order(dateOrder, plan.knownOrder());
                int clock = clockOf(column, plan, probes).map(plan::position).orElse(-1);
                timePositions.addAll(List.of(position, clock < 0 ? position : clock));
                time = Optional.of(new DateTextReader(column.name(), position, clock, dateOrder));
            } else if (probe == null || probe.holdsNumbers()) {
                timePositions.add(position);
                int signal = plan.signalColumns().indexOf(column);
                ColumnReader reader = probe == null
                        ? ColumnReader.typed(column, position)
                        : ColumnReader.numberText(column.name(), position, false);
                if (named || column.type().isTemporal()) {
                    time = Optional.of(reader);
                } else {
                    numericTimes.add(signal < 0 ? reader : channels.get(signal));
                }
            } else if (named) {
                throw new InputException(
                        probe.unreadable() + ". Spell it like 2025-03-04 14:30:00, or choose another time column.");
            } else if (probe.holdsUnknownDates()) {
                warnings.add(probe.unreadable() + ", so it does not order the rows.");
            }
            if (time.isPresent()) {
                numericTimes.clear();
                return;
            }
        }
    }

    /** Loggers often write the date and the time of day in two columns, which are then read as one. */
    private static Optional<Column> clockOf(Column dates, RolePlan plan, Map<Column, TextProbe> probes) {
        TextProbe days = probes.get(dates);
        return days == null || !days.holdsDays() || !plan.timeParts().isEmpty()
                ? Optional.empty()
                : plan.clockCandidates(dates).stream()
                        .filter(column -> probes.containsKey(column)
                                ? probes.get(column).holdsClocks()
                                : column.type() == ColumnType.TIME)
                        .findFirst();
    }

    private static boolean isClockOfDates(Column clock, RolePlan plan, Map<Column, TextProbe> probes) {
        return plan.timeCandidates().stream()
                .anyMatch(dates -> clockOf(dates, plan, probes).equals(Optional.of(clock)));
    }

    private Map<Column, TextProbe> probe(Table table, RolePlan plan, Monitor monitor) {
        Map<Column, TextProbe> probes = new LinkedHashMap<>();
        for (Column column : plan.timeCandidates()) {
            if (!column.type().isNumeric() && !column.type().isTemporal()) {
                probes.put(column, new TextProbe(column.name()));
            }
        }
        Stream<Column> clocks = plan.isTimeAutomatic()
                ? Stream.empty()
                : probes.keySet().stream()
                        .flatMap(dates -> plan.clockCandidates(dates).stream())
                        .filter(column -> column.type() == ColumnType.TEXT);
        Stream.concat(clocks, plan.passedOver().stream())
                .toList()
                .forEach(column -> probes.putIfAbsent(column, new TextProbe(column.name())));
        if (probes.isEmpty()) {
            return probes;
        }
        List<Map.Entry<Column, TextProbe>> open = new ArrayList<>(probes.entrySet());
        try (Rows rows = table.rows(
                probes.keySet().stream().mapToInt(plan::position).sorted().toArray())) {
            for (int row = 0; !open.isEmpty() && rows.next(); row++) {
                monitor.checkCancelled();
                boolean late = row > MOST_EMPTY_ROWS;
                open.removeIf(entry -> {
                    int position = plan.position(entry.getKey());
                    TextProbe probe = entry.getValue();
                    if (!rows.isMissing(position)) {
                        probe.see(rows.text(position));
                    }
                    return probe.isDone(dateOrder)
                            || (late && !probe.holdsDates() && !plan.isNamedTime(entry.getKey()));
                });
            }
        }
        return probes;
    }
}
