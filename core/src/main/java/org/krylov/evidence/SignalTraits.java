package org.krylov.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.krylov.math.MovingMeans;
import org.krylov.math.Period;
import org.krylov.math.Quantiles;
import org.krylov.series.Series;

/**
 * What a signal does on its normal rows, as far as the choice of evidence depends on it.
 *
 * @param period the rows in its cycle; 0 if it has none that its rows hold often enough
 * @param keepsInStep whether that cycle never slips: it is a day, a week or the like, or repeats all but exactly
 * @param drifts whether its level moves on for good, so that a level it never had is nothing abnormal
 * @param wander how far its level moves in the long run, in its deviations
 * @param leastError the error of one row that is too small to matter beside the signal's usual swings
 */
public record SignalTraits(int period, boolean keepsInStep, boolean drifts, double wander, double leastError) {
    public static final int LONGEST_PERIOD = 1 << 22;

    private static final int TREND_BLOCKS = 8;

    /** A drift over the whole stretch below this many deviations is rounding. */
    private static final double LEAST_DRIFT = 0.02;

    private static final int FEWEST_CYCLES = 3;

    /** A period that only the calendar suggests must leave at most this share of the change over other lags. */
    private static final double CLEARLY_BETTER = 0.7;

    /** A cycle with a lower mismatch keeps in step. */
    private static final double IN_STEP = 0.08;

    private static final int SWING_ROWS = 16;
    private static final double LEAST_SHARE_OF_SWING = 0.2;
    private static final double ROUNDING = 1e-3;
    private static final int SAMPLE = 8_192;

    /** @param suggested the periods that the time column suggests */
    public static SignalTraits of(Signal normal, int[] suggested) {
        Series series = normal.series();
        int longest = IntStream.range(0, series.stretches())
                .boxed()
                .max(Comparator.comparingInt(stretch -> series.end(stretch) - series.start(stretch)))
                .orElseThrow();
        double[] values = Arrays.copyOfRange(normal.values(), series.start(longest), series.end(longest));
        Optional<Period> found = Period.find(values, suggested);
        int period = found.map(Period::rows).orElseGet(() -> Arrays.stream(suggested)
                .filter(rows -> FEWEST_CYCLES * rows <= values.length && repeats(values, rows))
                .findFirst()
                .orElse(0));
        double swing = change(normal.values(), Math.min(SWING_ROWS, normal.rows() / 2), 0.9);
        return new SignalTraits(
                period,
                Arrays.stream(suggested).anyMatch(rows -> rows == period)
                        || found.filter(own -> own.mismatch() < IN_STEP).isPresent(),
                drifts(values, period),
                wander(values, period),
                ROUNDING + (swing > 0 ? LEAST_SHARE_OF_SWING * swing : 0));
    }

    /** By quantiles, for in three cycles one gross fault can hide the period from a search by variances. */
    private static boolean repeats(double[] values, int period) {
        double atOthers = (change(values, period / 2, 0.75) + change(values, period - 1, 0.75)) / 2;
        return change(values, period, 0.75) < CLEARLY_BETTER * atOthers;
    }

    /** A quantile of the size of the changes over a lag, less their median; NaN if there are none. */
    public static double change(double[] values, int lag, double share) {
        int stride = values.length / SAMPLE | 1;
        double[] changes = new double[(values.length - lag + stride - 1) / stride];
        Arrays.setAll(changes, i -> values[i * stride + lag] - values[i * stride]);
        double median = Quantiles.median(changes);
        Arrays.setAll(changes, i -> Math.abs(changes[i] - median));
        return Quantiles.ofKnown(changes, share);
    }

    /** Three times the interquartile range of the blocks' lower or upper deciles, whichever stay closer: a machine that switches does not wander. */
    private static double wander(double[] values, int period) {
        int cycle = Math.max(1, period);
        int size = Math.max(cycle, values.length / TREND_BLOCKS / cycle * cycle);
        return DoubleStream.of(0.1, 0.9)
                .mapToObj(share -> IntStream.range(0, values.length / size)
                        .mapToDouble(block ->
                                Quantiles.ofKnown(Arrays.copyOfRange(values, block * size, (block + 1) * size), share))
                        .filter(decile -> !Double.isNaN(decile))
                        .toArray())
                .mapToDouble(deciles ->
                        deciles.length == 0 ? 0 : 3 * (Quantiles.of(deciles, 0.75) - Quantiles.of(deciles, 0.25)))
                .min()
                .orElseThrow();
    }

    /** Whether the rise from block to block is larger than its own scatter. A step or a wander is no drift. */
    private static boolean drifts(double[] values, int period) {
        // A cycle is taken out first, for it would hide a slow trend.
        double[] level = period == 0
                ? values
                : Arrays.copyOfRange(MovingMeans.trailing(values, period, 1), period - 1, values.length);
        int size = Math.max(1, level.length / TREND_BLOCKS);
        double[] means = MovingMeans.ofBlocks(level, size);
        double[] rises = IntStream.range(1, means.length)
                .mapToDouble(block -> means[block] - means[block - 1])
                .filter(rise -> !Double.isNaN(rise))
                .toArray();
        double rise = Arrays.stream(rises).average().orElse(0);
        double scatter = Arrays.stream(rises)
                .map(one -> (one - rise) * (one - rise))
                .average()
                .orElse(0);
        return rises.length >= TREND_BLOCKS / 2 && Math.abs(rise) * rises.length > LEAST_DRIFT && rise * rise > scatter;
    }
}
