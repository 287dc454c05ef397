package org.krylov.detector.format1;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * What a signal does over its longest training stretch, as far as the ladder depends on it.
 *
 * @param period the rows in its longest cycle; 0 if it has none that the stretch holds often enough
 * @param drifts whether its level moves on for good, so that a level it never had is nothing abnormal
 */
record Habits(int period, boolean drifts) {
    private static final int POINTS = 2_048;
    private static final int FEWEST_POINTS_PER_CYCLE = 8;
    private static final double FEWEST_CYCLES = 2.5;
    /** A cycle's mismatch with the one before is at most this share of the mean mismatch at shorter lags. */
    private static final double WORST_MISMATCH = 0.5;
    /**
     * A multiple of a period takes its place only if it repeats this much better. An anomaly alone can make it seem up to
     * nearly twice as good, by lying so near an end that the longer lag meets it only once.
     */
    private static final double BETTER = 1.8;

    private static final double EQUALLY_EXACT = 0.005;
    private static final int TREND_BLOCKS = 8;
    /** A drift over the whole stretch below this many deviations is rounding. */
    private static final double LEAST_DRIFT = 0.02;

    /** @param values scaled, NaN for missing */
    static Habits of(double[] values) {
        int period = period(values);
        return new Habits(period, drifts(values, period));
    }

    /** The cumulative mean normalised difference of YIN (de Cheveigné and Kawahara), on block means. */
    private static int period(double[] values) {
        int size = (values.length + POINTS - 1) / POINTS;
        double[] points = blockMeans(values, size);
        double[] relative = new double[(int) (points.length / FEWEST_CYCLES) + 2];
        double sum = 0;
        for (int lag = 1; lag < relative.length; lag++) {
            double mismatch = mismatch(points, lag, 1);
            sum += mismatch > 0 ? mismatch : 0;
            relative[lag] = mismatch * lag / sum;
        }
        double best = WORST_MISMATCH;
        for (int lag = FEWEST_POINTS_PER_CYCLE; lag < relative.length - 1; lag++) {
            best = isTrough(relative, lag) ? Math.min(best, relative[lag]) : best;
        }
        for (int lag = FEWEST_POINTS_PER_CYCLE; lag < relative.length - 1 && best < WORST_MISMATCH; lag++) {
            if (relative[lag] <= BETTER * best + EQUALLY_EXACT && isTrough(relative, lag)) {
                return refined(values, lag * size, size);
            }
        }
        return 0;
    }

    /** Whether no lag within a quarter of this one does better. */
    private static boolean isTrough(double[] relative, int lag) {
        for (int other = lag - lag / 4; other <= lag + lag / 4 && other < relative.length; other++) {
            if (!(relative[lag] <= relative[other])) {
                return false;
            }
        }
        return true;
    }

    private static int refined(double[] values, int rough, int size) {
        double[] means = Means.trailing(values, size, 1);
        int best = rough;
        double least = Double.POSITIVE_INFINITY;
        for (int lag = rough - size + 1; lag < rough + size; lag++) {
            double mismatch = mismatch(means, lag, (size + 3) / 4);
            if (mismatch < least) {
                least = mismatch;
                best = lag;
            }
        }
        return best;
    }

    /** The variance of the change over a lag, to which a straight trend adds nothing. */
    private static double mismatch(double[] values, int lag, int stride) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = lag; i < values.length; i += stride) {
            double change = values[i] - values[i - lag];
            if (!Double.isNaN(change)) {
                sum += change;
                squares += change * change;
                count++;
            }
        }
        return Math.max(0, squares / count - (sum / count) * (sum / count));
    }

    /** Whether the rise from block to block is larger than its own scatter. A step or a wander is no drift. */
    private static boolean drifts(double[] values, int period) {
        // A cycle is taken out first, for it would hide a slow trend.
        double[] level =
                period == 0 ? values : Arrays.copyOfRange(Means.trailing(values, period, 1), period - 1, values.length);
        double[] means = blockMeans(level, Math.max(1, level.length / TREND_BLOCKS));
        DoubleSummaryStatistics rises = IntStream.range(1, means.length)
                .mapToDouble(block -> means[block] - means[block - 1])
                .filter(rise -> !Double.isNaN(rise))
                .summaryStatistics();
        double rise = rises.getAverage();
        return rises.getCount() >= TREND_BLOCKS / 2
                && Math.abs(rises.getSum()) > LEAST_DRIFT
                && rise * rise > mismatch(means, 1, 1);
    }

    private static double[] blockMeans(double[] values, int size) {
        double[] means = new double[values.length / size];
        for (int block = 0; block < means.length; block++) {
            int count = 0;
            for (int i = block * size; i < (block + 1) * size; i++) {
                if (!Double.isNaN(values[i])) {
                    means[block] += values[i];
                    count++;
                }
            }
            means[block] /= count;
        }
        return means;
    }
}
