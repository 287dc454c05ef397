package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.krylov.detector.Calibration;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.math.Quantiles;

/**
 * Calibrates raw scores. Up to one row in a hundred, the normal rows' own quantiles give the scale. Beyond that they
 * cannot be trusted: they rest on a few windows, and real series do new things now and then. There the scale is cautious.
 */
final class RawScale {
    /** No row with a lower raw score is flagged at the default rate. Stationary noise all but never gets this far. */
    static final double LEAST_ALARM = 6;

    // Nor is one that is not this far beyond the peak of most blocks of normal rows.
    private static final double BEYOND_USUAL_PEAK = 1.3;
    private static final double MOST_BLOCKS = 0.75;

    private static final double[] LEVELS = {0, 0.3, 1, 1.5, 2, 3, 4};
    private static final int PERCENT = 4;
    private static final double LEAST_RISE = 0.02;

    // The quantile of n rows is raised by this share over the root of n. Fresh rows need more, since the same few
    // windows set the baselines too.
    private static final double DOUBT = 3;
    private static final double DOUBT_OF_FRESH_ROWS = 8;

    /** Above the default threshold, the rise for each further tenfold of rarity, as a share of that threshold. */
    private static final double TAIL_RISE = 0.15;

    private RawScale() {}

    /**
     * @param raw of rows that were judged without themselves; those that must not be learnt do not count
     * @param beside the rows that only lie beside a fault, which must not raise the threshold
     */
    static Calibration of(List<Curve> curves, float[] raw, Training training, Supplier<BitSet> beside) {
        Signal normal = training.normal();
        IntPredicate blank = row -> Double.isNaN(normal.values()[row]);
        for (Curve curve : curves) {
            blank = curve.measure().use() == Measure.Use.NEVER_NORMAL
                    ? blank.or(row -> curve.values()[row] > 0)
                    : blank;
        }
        double[] known = known(raw, blank);
        double[] knots = new double[LEVELS.length];
        if (known.length > 0) {
            double[] shares = Arrays.stream(LEVELS, 1, PERCENT + 1)
                    .map(level -> 1 - Math.pow(10, -level))
                    .toArray();
            System.arraycopy(Quantiles.ofEach(known, shares), 0, knots, 1, PERCENT);
        }
        knots[PERCENT] *=
                1 + (training.forFreshRows() ? DOUBT_OF_FRESH_ROWS : DOUBT) / Math.sqrt(Math.max(1, known.length));
        knots[PERCENT + 1] = LEAST_ALARM;
        if (BEYOND_USUAL_PEAK * UsualPeak.of(raw, blank, MOST_BLOCKS) > LEAST_ALARM) {
            double peak = UsualPeak.of(raw, blank.or(beside.get()::get), MOST_BLOCKS);
            knots[PERCENT + 1] = Math.max(LEAST_ALARM, BEYOND_USUAL_PEAK * peak);
        }
        knots[PERCENT + 2] = knots[PERCENT + 1] * (1 + TAIL_RISE);
        for (int k = 1; k <= PERCENT; k++) {
            double room = knots[PERCENT + 1] * (1 - LEAST_RISE * (PERCENT + 1 - k));
            knots[k] = Math.min(Math.max(knots[k], knots[k - 1] + LEAST_RISE), room);
        }
        return Calibration.through(knots, LEVELS);
    }

    private static double[] known(float[] raw, IntPredicate blank) {
        double[] known = new double[raw.length];
        int count = 0;
        for (int row = 0; row < raw.length; row++) {
            known[count] = raw[row];
            count += raw[row] >= 0 && !blank.test(row) ? 1 : 0;
        }
        return Arrays.copyOf(known, count);
    }
}
