package org.krylov.detector;

import java.util.Arrays;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/**
 * Puts raw scores on the common scale, on which s is passed by one normal row in 10<sup>s</sup>.
 *
 * <p>The map rises strictly, so it changes no ranking within a series. It runs through quantiles of raw scores that
 * normal rows got from operators that had not seen them, and on beyond them along an exponential tail. High quantiles
 * rest on few independent windows: too calm by chance, or raised by an anomaly. So there the rise per decade is held
 * within bounds that the bulk of the scores sets.
 */
public final class Calibration {
    private static final double KNOT_STEP = 0.25;

    /** A quantile with this many independent windows above it is taken as it is. */
    private static final double TRUSTED_WINDOWS = 10;

    /** A quantile with fewer rows above it is not used at all. */
    private static final double FEWEST_ROWS = 10;

    // The rise per decade, relative to that from the median to the ninth decile.
    private static final double LEAST_RISE = 0.55;
    private static final double LEAST_TAIL_RISE = 0.8;
    private static final double MOST_RISE = 3;

    private final double[] raw;
    private final double[] level;

    private Calibration(double[] raw, double[] level) {
        this.raw = raw;
        this.level = level;
    }

    /**
     * @param heldOut at least one raw score of a normal row, none of them negative or NaN
     * @param windows how many independent windows those rows amount to
     * @param leastRise the rise per decade to assume where the raw scores vary less, as those of a constant signal do
     */
    public static Calibration of(double[] heldOut, double windows, double leastRise) {
        double[] sorted = heldOut.clone();
        Arrays.sort(sorted);
        double trusted = Math.max(1, Math.log10(windows / TRUSTED_WINDOWS));
        // The scores of a cycle level off, and the highest trusted quantiles show it.
        double bulk = Math.max(leastRise, Math.min(rise(sorted, 1), rise(sorted, trusted)));
        int perDecade = (int) (1 / KNOT_STEP);
        int last = Math.max(perDecade, (int) (Math.log10(sorted.length / FEWEST_ROWS) / KNOT_STEP));
        double[] raw = new double[last + 2];
        double[] level = new double[raw.length];
        Arrays.setAll(level, k -> k * KNOT_STEP);
        double lowest = 0;
        for (int k = 1; k <= last; k++) {
            double quantile = quantile(sorted, level[k]);
            if (level[k] <= trusted) {
                raw[k] = Math.max(quantile, raw[k - 1] + LEAST_RISE * leastRise * KNOT_STEP / 2);
                lowest = raw[k];
            } else {
                lowest += LEAST_RISE * bulk * KNOT_STEP;
                double highest = raw[k - 1] + MOST_RISE * bulk * KNOT_STEP;
                raw[k] = Math.max(
                        Math.min(quantile, highest), Math.max(lowest, raw[k - 1] + LEAST_RISE * bulk * KNOT_STEP / 2));
            }
        }
        raw[last + 1] = raw[last] + KNOT_STEP * Math.max(LEAST_TAIL_RISE * bulk, raw[last] - raw[last - perDecade]);
        return new Calibration(raw, level);
    }

    /** The map through these points, which rise strictly, and on beyond the last two. */
    public static Calibration through(double[] raw, double[] level) {
        return new Calibration(raw, level);
    }

    /** Per decade, from the level that five times as many rows pass up to this one. */
    private static double rise(double[] sorted, double level) {
        return (quantile(sorted, level) - quantile(sorted, level - Math.log10(5))) / Math.log10(5);
    }

    private static double quantile(double[] sorted, double level) {
        return Quantiles.ofSorted(sorted, 1 - Math.pow(10, -level));
    }

    /** The lowest false alarm rate that so many independent windows support. */
    public static double lowestRate(double windows) {
        return Math.min(1, 1 / windows);
    }

    /** The calibrated score; NaN stays NaN. */
    public double apply(double rawScore) {
        int k = 1;
        while (k < raw.length - 1 && rawScore > raw[k]) {
            k++;
        }
        return level[k - 1] + (rawScore - raw[k - 1]) * (level[k] - level[k - 1]) / (raw[k] - raw[k - 1]);
    }

    public void write(Encoder out) {
        out.numbers(raw).numbers(level);
    }

    public static Calibration read(Decoder in) {
        double[] raw = in.numbers();
        double[] level = in.numbers(raw.length);
        Decoder.require(raw.length >= 2);
        for (int k = 1; k < raw.length; k++) {
            Decoder.require(raw[k] > raw[k - 1] && level[k] > level[k - 1]);
        }
        return new Calibration(raw, level);
    }
}
