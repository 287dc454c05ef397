package org.krylov.series;

import java.time.LocalDate;
import java.util.Arrays;
import org.krylov.time.TimeAxis;

/**
 * When a series' rows were, by the clock on the wall.
 *
 * @param local for each row, microseconds from 1970; see {@link TimeAxis#DAY}
 * @param step the usual step in microseconds; 0 if no two rows differ in time
 * @param dated false for times of day alone, whose days are only counted
 */
public record RowTimes(long[] local, double step, boolean dated) {
    public LocalDate date(int row) {
        return TimeAxis.date(local[row]);
    }

    RowTimes slice(int from, int to) {
        return new RowTimes(Arrays.copyOfRange(local, from, to), step, dated);
    }
}
