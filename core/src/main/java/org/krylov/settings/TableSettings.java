package org.krylov.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a table is read as series.
 *
 * @param signals the signal columns; empty for every numeric column that is neither the time nor the group
 * @param gapSteps a pause of more than this many usual steps is an outage, which no window spans; empty for automatic
 * @param dateOrder how dates given as text, such as 03/04/2025, are read
 */
public record TableSettings(
        List<String> signals, TimeChoice time, Optional<String> group, OptionalDouble gapSteps, DateOrder dateOrder) {
    public static final TableSettings AUTOMATIC = new TableSettings(
            List.of(), new TimeChoice.Automatic(), Optional.empty(), OptionalDouble.empty(), DateOrder.AUTOMATIC);

    /** Which of day and month comes first. Automatic refuses a column whose values do not tell. */
    public enum DateOrder {
        AUTOMATIC,
        DAY_FIRST,
        MONTH_FIRST
    }

    public TableSettings {
        signals = List.copyOf(signals);
        gapSteps.ifPresent(steps -> Limits.require("The gap length", steps, 1, Limits.GAP_STEPS));
    }
}
