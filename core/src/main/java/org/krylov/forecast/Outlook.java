package org.krylov.forecast;

import java.util.List;
import java.util.Optional;
import org.krylov.operator.spectrum.SpectrumRows;

/**
 * What a view shows of one group: its latest rows, and its forecasts.
 *
 * @param group the group's name; empty without a group column
 * @param dated whether the times are seconds since 1970 on the table's own wall clock, not a counter or row numbers
 * @param times of the rows of history, and then of the steps ahead
 * @param wording words periods in the group's time
 */
public record Outlook(
        Optional<String> group, boolean dated, double[] times, SpectrumRows wording, List<Signal> signals) {
    /** @param history NaN where a value is missing */
    public record Signal(String name, double[] history, SignalForecast forecast) {}
}
