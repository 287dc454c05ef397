package org.krylov.detector.standard;

import java.util.stream.IntStream;
import org.krylov.detector.Calibration;
import org.krylov.evidence.Signal;
import org.krylov.math.Quantiles;

/**
 * Calibrates raw scores. Up to one row in a hundred, the normal rows' own quantiles give the scale. Beyond that they
 * cannot be trusted: they rest on a few windows, and real series do new things now and then. There the scale is cautious.
 */
final class RawScale {
    /** No row with a lower raw score is flagged at the default rate. Stationary noise all but never gets this far. */
    static final double LEAST_ALARM = 5;

    private static final double[] LEVELS = {0, 0.3, 1, 1.5, 2, 3, 4};
    private static final int FROM_QUANTILES = 4;
    // From one of these quantiles to the next, the least rise, and the most as a share.
    private static final double LEAST_RISE = 0.02;
    private static final double MOST_RISE = 0.5;

    /** Fresh rows pass a quantile of n rows more often than it says, by about this over the root of n. */
    private static final double DOUBT = 3;

    /** Above the default threshold, the rise for each further tenfold of rarity, as a share of that threshold. */
    private static final double TAIL_RISE = 0.15;

    private RawScale() {}

    /** @param raw of rows that were judged without themselves; those that {@code normal} leaves blank do not count */
    static Calibration of(float[] raw, Signal normal) {
        double[] known = IntStream.range(0, raw.length)
                .filter(row -> !Double.isNaN(raw[row] + normal.values()[row]))
                .mapToDouble(row -> raw[row])
                .toArray();
        double[] knots = new double[LEVELS.length];
        for (int k = 1; k <= FROM_QUANTILES; k++) {
            double quantile = known.length == 0 ? 0 : Quantiles.of(known, 1 - Math.pow(10, -LEVELS[k]));
            if (k > 2) {
                // A quantile above the ninth decile may be a fault among the normal rows.
                quantile = Math.min(quantile, knots[k - 1] + MOST_RISE * Math.max(knots[k - 1], LEAST_ALARM / 2));
            }
            knots[k] = Math.max(quantile, knots[k - 1] + LEAST_RISE);
        }
        knots[FROM_QUANTILES] *= 1 + DOUBT / Math.sqrt(Math.max(1, known.length));
        double percent = knots[FROM_QUANTILES];
        knots[FROM_QUANTILES + 1] = Math.max(LEAST_ALARM, percent + (percent - knots[2]) / 2);
        knots[FROM_QUANTILES + 2] = knots[FROM_QUANTILES + 1] * (1 + TAIL_RISE);
        return Calibration.through(knots, LEVELS);
    }
}
