package org.krylov.series;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimePart;
import org.krylov.settings.ValueSettings;

/** Roles as a column's marks, and back. Saved workflows hold these marks. */
final class RoleMarks {
    private static final String SIGNAL = "krylov.signal.";
    private static final String TIME = "krylov.time";
    private static final String TIME_PART = "krylov.time.";
    private static final String FIRST_KEY = "krylov.group";
    private static final String FURTHER_KEY = "krylov.group.";
    private static final String CONTEXT = "krylov.context.";
    private static final String COUNTER = "krylov.counter.";
    private static final String CODED = "krylov.coded.";
    private static final String CODE = "krylov.code.";
    private static final String GAP_STEPS = "krylov.gapSteps";
    private static final String DATE_ORDER = "krylov.dateOrder";

    private RoleMarks() {}

    static Map<String, String> of(Roles roles) {
        Map<String, String> marks = new HashMap<>();
        put(marks, SIGNAL, roles.signals());
        roles.time().ifPresent(name -> marks.put(TIME, name));
        roles.timeParts().forEach((part, name) -> marks.put(TIME_PART + part.name(), name));
        roles.group().ifPresent(name -> marks.put(FIRST_KEY, name));
        put(marks, FURTHER_KEY, roles.keys().stream().skip(1).toList());
        put(marks, CONTEXT, roles.context());
        put(marks, COUNTER, roles.values().chosenCounters());
        List<String> coded = roles.values().codes().keySet().stream().sorted().toList();
        put(marks, CODED, coded);
        roles.values().codes().forEach((name, codes) -> put(marks, CODE + coded.indexOf(name) + ".", codes));
        roles.gapSteps().ifPresent(steps -> marks.put(GAP_STEPS, Double.toString(steps)));
        marks.put(DATE_ORDER, roles.dateOrder().name());
        return marks;
    }

    /** Empty if the marks hold no roles. */
    static Optional<Roles> read(Map<String, String> marks) {
        List<String> keys = list(marks, FURTHER_KEY);
        Optional.ofNullable(marks.get(FIRST_KEY)).ifPresent(first -> keys.add(0, first));
        Map<TimePart, String> parts = new EnumMap<>(TimePart.class);
        for (TimePart part : TimePart.values()) {
            Optional.ofNullable(marks.get(TIME_PART + part.name())).ifPresent(name -> parts.put(part, name));
        }
        try {
            Map<String, List<Double>> codes = new HashMap<>();
            for (String name : list(marks, CODED)) {
                codes.put(
                        name,
                        list(marks, CODE + codes.size() + ".").stream()
                                .map(Double::valueOf)
                                .toList());
            }
            String gap = marks.get(GAP_STEPS);
            return Optional.of(new Roles(
                    list(marks, SIGNAL),
                    Optional.ofNullable(marks.get(TIME)),
                    keys,
                    gap == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(gap)),
                    DateOrder.valueOf(marks.getOrDefault(DATE_ORDER, "")),
                    parts,
                    list(marks, CONTEXT),
                    new ValueSettings(Optional.of(list(marks, COUNTER)), codes, false)));
        } catch (IllegalArgumentException unmarked) {
            return Optional.empty();
        }
    }

    private static void put(Map<String, String> marks, String prefix, List<?> items) {
        for (int i = 0; i < items.size(); i++) {
            marks.put(prefix + i, items.get(i).toString());
        }
    }

    private static List<String> list(Map<String, String> marks, String prefix) {
        List<String> items = new ArrayList<>();
        while (marks.containsKey(prefix + items.size())) {
            items.add(marks.get(prefix + items.size()));
        }
        return items;
    }
}
