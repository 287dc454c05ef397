package org.krylov.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a table is read as series.
 *
 * @param signals the signal columns; empty for every numeric column that has no other role
 * @param keys the columns whose values tell the groups apart; an empty list for one series, and empty if not chosen
 * @param gapSteps a pause of more than this many usual steps is an outage, which no window spans; empty for automatic
 * @param dateOrder how dates given as text, such as 03/04/2025, are read
 * @param context the columns that explain the signals and raise no alarm themselves
 * @param findRoles whether the cells decide what is not chosen: the keys, a time in parts, running totals, and the
 *     numbers that are no signals
 * @param excluded numeric columns that are no signals, unless they are chosen as such
 */
public record TableSettings(
        List<String> signals,
        TimeChoice time,
        Optional<List<String>> keys,
        OptionalDouble gapSteps,
        DateOrder dateOrder,
        List<String> context,
        ValueSettings values,
        boolean findRoles,
        List<String> excluded) {
    /** One series, with every numeric column but the time as a signal. */
    public static final TableSettings AUTOMATIC = new TableSettings(
            List.of(), new TimeChoice.Automatic(), Optional.empty(), OptionalDouble.empty(), DateOrder.AUTOMATIC);

    /** All that can be found from the cells is, as in a new node and on the command line. */
    public static final TableSettings FIND_ROLES =
            AUTOMATIC.withFindRoles(true).withValues(new ValueSettings(Optional.empty(), Map.of(), true));

    /** Which of day and month comes first. Automatic refuses a column whose values do not tell. */
    public enum DateOrder {
        AUTOMATIC,
        DAY_FIRST,
        MONTH_FIRST
    }

    public TableSettings {
        signals = List.copyOf(signals);
        excluded = List.copyOf(excluded);
        keys = keys.map(names -> names.stream().distinct().toList());
        context = context.stream().distinct().toList();
        gapSteps.ifPresent(steps -> Limits.require("The gap length", steps, 1, Limits.GAP_STEPS));
        keys.ifPresent(names -> Limits.require("The number of group columns", names.size(), 0, Limits.KEYS));
        Limits.require("The number of context columns", context.size(), 0, Limits.CONTEXT);
    }

    /** With at most one key and no context. Values are taken as they stand, and no role but the time is looked for. */
    public TableSettings(
            List<String> signals,
            TimeChoice time,
            Optional<String> group,
            OptionalDouble gapSteps,
            DateOrder dateOrder) {
        this(signals, time, group.map(List::of), gapSteps, dateOrder, List.of(), ValueSettings.PLAIN, false, List.of());
    }

    /** The first of the keys. */
    public Optional<String> group() {
        return chosenKeys().stream().findFirst();
    }

    public List<String> chosenKeys() {
        return keys.orElse(List.of());
    }

    public TableSettings withSignals(List<String> others) {
        return new TableSettings(others, time, keys, gapSteps, dateOrder, context, values, findRoles, excluded);
    }

    public TableSettings withTime(TimeChoice other) {
        return new TableSettings(signals, other, keys, gapSteps, dateOrder, context, values, findRoles, excluded);
    }

    public TableSettings withKeys(List<String> others) {
        return new TableSettings(
                signals, time, Optional.of(others), gapSteps, dateOrder, context, values, findRoles, excluded);
    }

    public TableSettings withDateOrder(DateOrder other) {
        return new TableSettings(signals, time, keys, gapSteps, other, context, values, findRoles, excluded);
    }

    public TableSettings withContext(List<String> others) {
        return new TableSettings(signals, time, keys, gapSteps, dateOrder, others, values, findRoles, excluded);
    }

    public TableSettings withValues(ValueSettings others) {
        return new TableSettings(signals, time, keys, gapSteps, dateOrder, context, others, findRoles, excluded);
    }

    /** With exactly these signals as running totals. */
    public TableSettings withCounters(List<String> counters) {
        return withValues(new ValueSettings(Optional.of(counters), values.codes(), values.findCodes()));
    }

    public TableSettings withFindRoles(boolean find) {
        return new TableSettings(signals, time, keys, gapSteps, dateOrder, context, values, find, excluded);
    }

    public TableSettings withExcluded(List<String> others) {
        return new TableSettings(signals, time, keys, gapSteps, dateOrder, context, values, findRoles, others);
    }
}
