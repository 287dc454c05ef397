package org.krylov.evidence.relation;

import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * A way to sum up the errors of so many rows, which end at the row judged. Sums are built by doubling and are never
 * running totals, so they do not depend on where the table starts.
 */
enum Window {
    ROW(1, false),
    SHORT(4, false),
    MEDIUM(16, false),
    LONG(64, false),
    NOISE(32, true);

    /** A window shows at most this many times what its weaker half does. So it ends where the fault ends. */
    private static final double HALF_FACTOR = 1.5;

    final int rows;

    /** Whether it judges the errors' size, and not their mean. */
    final boolean ofSize;

    Window(int rows, boolean ofSize) {
        this.rows = rows;
        this.ofSize = ofSize;
    }

    /** For each row, the mean of the half window that ends there. One with blanks is shrunk to the same variance. */
    double[] halves(double[] values, Series series) {
        int half = Math.max(1, rows / 2);
        double[] sums = new double[values.length];
        int[] counts = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                sums[row] = values[row];
                counts[row] = 1;
            }
        }
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            for (int step = 1; step < half; step *= 2) {
                for (int row = series.end(stretch) - 1; row >= start + step; row--) {
                    sums[row] += sums[row - step];
                    counts[row] += counts[row - step];
                }
            }
        }
        for (int row = 0; row < sums.length; row++) {
            sums[row] /= counts[row] == half ? half : Math.sqrt(Math.max(1, counts[row]) * half);
        }
        return sums;
    }

    /** The last row of the window that judges a row, in a stretch that stops before {@code end}. */
    int last(int row, int end, Alignment alignment) {
        return alignment == Alignment.CENTRED ? Math.min(row + rows / 2, end - 1) : row;
    }

    /** The mean of the window that ends at the row, in a stretch that begins at {@code start}. */
    double mean(double[] halves, int row, int start) {
        return (older(halves, row, start) + halves[row]) / 2;
    }

    /** The size of that mean, as far as both halves bear it out. Only a rise counts for the errors' size. */
    double departure(double[] halves, int row, int start) {
        double older = older(halves, row, start);
        double mean = (older + halves[row]) / 2;
        double sign = ofSize ? 1 : Math.copySign(1, mean);
        return Math.max(0, Math.min(sign * mean, HALF_FACTOR * Math.min(sign * older, sign * halves[row])));
    }

    private double older(double[] halves, int row, int start) {
        return row - rows / 2 < start ? 0 : halves[row - rows / 2];
    }
}
