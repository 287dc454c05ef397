package org.krylov.forecast;

import org.krylov.time.CalendarPeriods;
import org.krylov.time.TimeAxis;

/**
 * What the time column says of a series before its values are seen.
 *
 * @param seasons in rows, shortest first; none without dates, and for years
 * @param overYears whether the rows are a month or more apart
 */
record TimeHints(int[] seasons, boolean overYears) {
    static final TimeHints NONE = new TimeHints(new int[0], false);

    /** @param step the mean time between rows, as {@link TimeAxis#DATE_TIME} counts it */
    static TimeHints of(double step) {
        return new TimeHints(CalendarPeriods.of(TimeAxis.DATE_TIME, step), step >= TimeAxis.SHORTEST_MONTH);
    }
}
