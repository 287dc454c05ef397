package org.krylov.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;

/**
 * Finds the few sudden and lasting jumps in a signal's level, as after a sensor is replaced. No model foresees them, and
 * each would be bent to their errors.
 */
final class LevelShifts {
    /** A jump is this many times the size that all but a few changes stay below. */
    private static final double SUDDEN = 4;

    private static final double USUAL_QUANTILE = 0.97;
    private static final int FEWEST_BESIDE = 4;
    private static final int MOST_BESIDE = 100;

    private LevelShifts() {}

    /** Moves the values before each jump to the level after it, and says how many jumps there were. */
    static int remove(double[] measured) {
        int[] rows = IntStream.range(0, measured.length)
                .filter(row -> !Double.isNaN(measured[row]))
                .toArray();
        double[] values = Arrays.stream(rows).mapToDouble(row -> measured[row]).toArray();
        double[] sizes = new double[values.length - 1];
        Arrays.setAll(sizes, i -> Math.abs(values[i + 1] - values[i]));
        double sudden = SUDDEN * quantile(sizes, 0, sizes.length, USUAL_QUANTILE);
        double[] large = Arrays.stream(sizes).filter(size -> size > sudden / 2).toArray();
        int[] jumps = IntStream.rangeClosed(FEWEST_BESIDE, values.length - FEWEST_BESIDE)
                .filter(at -> sudden > 0 && sizes[at - 1] > sudden && rows[at] == rows[at - 1] + 1)
                // A jump that has its like, as in a square wave or a spike, is how the signal behaves.
                .filter(at -> Arrays.stream(large)
                                .filter(size -> areAlike(size, sizes[at - 1]))
                                .count()
                        == 1)
                .filter(at -> onlyMovesTheLevel(values, sizes, at))
                .toArray();
        for (int at : jumps) {
            double expected = (values[at - 1] - values[at - 2] + values[at + 1] - values[at]) / 2;
            for (int row = 0; row < rows[at]; row++) {
                measured[row] += values[at] - values[at - 1] - expected;
            }
        }
        return jumps.length;
    }

    /** Not so for a peak that fades, or a machine that stops. */
    private static boolean onlyMovesTheLevel(double[] values, double[] sizes, int at) {
        int from = Math.max(0, at - MOST_BESIDE);
        int to = Math.min(values.length, at + MOST_BESIDE);
        double jump = values[at] - values[at - 1];
        double lasting = (quantile(values, at, to, 0.5) - quantile(values, from, at, 0.5)) / jump;
        return Math.abs(lasting - 1) < 0.5
                && Math.max(sizes[at - 2], sizes[at]) < sizes[at - 1] / SUDDEN
                && areAlike(quantile(sizes, at, to - 1, 0.75), quantile(sizes, from, at - 1, 0.75));
    }

    private static boolean areAlike(double a, double b) {
        return a < 2 * b && b < 2 * a;
    }

    private static double quantile(double[] values, int from, int to, double share) {
        return Quantiles.of(Arrays.copyOfRange(values, from, to), share);
    }
}
