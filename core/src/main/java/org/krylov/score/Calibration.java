package org.krylov.score;

import java.util.Arrays;

/**
 * Puts raw scores on the common scale, on which s is passed by one normal row in 10<sup>s</sup>.
 *
 * <p>The map rises strictly, so it changes no ranking within a series. It runs through quantiles of raw scores that
 * normal rows got from operators that had not seen them, and on beyond them along an exponential tail.
 */
public final class Calibration {
    private static final double KNOT_STEP = 0.25;
    private static final double FEWEST_WINDOWS = 3;

    private final double[] raw;
    private final double[] level;

    private Calibration(double[] raw, double[] level) {
        this.raw = raw;
        this.level = level;
    }

    /**
     * @param heldOut at least one raw score of a normal row, none of them negative or NaN
     * @param windows how many independent windows those rows amount to
     */
    public static Calibration of(double[] heldOut, double windows) {
        double[] sorted = heldOut.clone();
        Arrays.sort(sorted);
        int knots = 1 + (int) Math.max(1, Math.log10(windows / FEWEST_WINDOWS) / KNOT_STEP);
        double[] raw = new double[knots];
        double[] level = new double[knots];
        for (int k = 1; k < knots; k++) {
            level[k] = k * KNOT_STEP;
            double quantile = sorted[(int) ((sorted.length - 1) * (1 - Math.pow(10, -level[k])))];
            raw[k] = Math.max(quantile, raw[k - 1] + 1e-3);
        }
        return new Calibration(raw, level);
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
