package org.krylov.math;

import java.util.Arrays;

/**
 * The rule for measured values too far out to learn from. A value is wild if it lies several times further from the median
 * than all but the outermost few, and further still by the square of how far those reach beyond the ninth decile: a
 * heavy tail is allowed more.
 */
public record WildValues(double median, double halfReach) {
    private static final double FACTOR = 4;
    private static final double MOST_FACTOR = 1_000;
    private static final double OUTERMOST_SHARE = 0.01;
    private static final int OUTERMOST_ROWS = 8;
    private static final double MOST_SHARE = 0.1;

    /** @param values NaN where missing */
    public static WildValues among(double[] values) {
        double median = Quantiles.median(values);
        double[] sizes = Quantiles.known(values);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(Spread.halfGap(sizes[i], median));
        }
        if (sizes.length == 0) {
            return new WildValues(0, 0);
        }
        double outermost = Math.min(MOST_SHARE, Math.max(OUTERMOST_SHARE, (double) OUTERMOST_ROWS / sizes.length));
        double[] quantiles = Quantiles.ofEach(sizes, outermost, 1 - MOST_SHARE, 1 - outermost);
        double edge = quantiles[2];
        if (quantiles[0] == edge) {
            // In a signal that is flat but for a few rows, those rows are all that it does.
            return new WildValues(
                    median,
                    MOST_FACTOR
                            * Arrays.stream(sizes)
                                    .filter(size -> size > edge)
                                    .min()
                                    .orElse(edge));
        }
        double tail = edge / Math.max(quantiles[1], Double.MIN_NORMAL);
        return new WildValues(median, edge * Math.min(FACTOR * tail * tail, MOST_FACTOR));
    }

    public boolean isWild(double value) {
        return Math.abs(Spread.halfGap(value, median)) > halfReach;
    }

    /** A copy with NaN in place of the wild values. */
    public static double[] blanked(double[] values) {
        WildValues rule = among(values);
        double[] tame = new double[values.length];
        for (int i = 0; i < tame.length; i++) {
            tame[i] = rule.isWild(values[i]) ? Double.NaN : values[i];
        }
        return tame;
    }
}
