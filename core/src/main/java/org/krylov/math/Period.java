package org.krylov.math;

import java.util.Optional;

/**
 * A whole number of rows after which a signal repeats itself.
 *
 * @param mismatch the variance of the change over one period, as a share of that over the lags around it: 0 if the
 *     signal repeats exactly, 1 for noise and random walks. Below 0.5 the cycle is plain to the eye
 */
public record Period(int rows, double mismatch) {
    private static final double FEWEST_CYCLES = 2.5;

    /** As {@link #find(double[], int, int[])}, among the periods that the values hold two and a half times. */
    public static Optional<Period> find(double[] values, int[] suggested) {
        return find(values, (int) (values.length / FEWEST_CYCLES), suggested);
    }

    /**
     * The period that repeats best. A week is taken rather than its days if they differ, but no other multiple.
     *
     * @param values in any unit, NaN where missing. Trends and wandering levels do no harm; wild values hide a period
     * @param longest in rows; never more than half the values are tried
     * @param suggested periods that are expected, and so need less evidence, such as 7 for daily values
     */
    public static Optional<Period> find(double[] values, int longest, int[] suggested) {
        return PeriodSearch.best(values, Math.min(longest, values.length / 2), suggested);
    }
}
