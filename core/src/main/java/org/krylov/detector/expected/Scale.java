package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.List;
import org.krylov.math.Spread;

/** Brings a signal, or its logarithm, to a mean of 0 and a deviation of 1. */
record Scale(boolean logarithmic, double mean, double deviation) {
    /** A value that is further out than so many deviations would wreck the sums, and is passed over. */
    private static final double FURTHEST = 1e6;

    static Scale of(List<double[]> pieces, boolean logarithmic) {
        Spread spread = Spread.of(pieces.stream()
                .map(piece ->
                        logarithmic ? Arrays.stream(piece).map(StrictMath::log).toArray() : piece)
                .toList());
        return new Scale(logarithmic, spread.mean(), spread.deviation() > 0 ? spread.deviation() : 1);
    }

    double[] apply(double[] values) {
        double[] scaled = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            double value = logarithmic ? StrictMath.log(values[row]) : values[row];
            double away = 2 * (Spread.halfGap(value, mean) / deviation);
            scaled[row] = Math.abs(away) < FURTHEST ? away : Double.NaN;
        }
        return scaled;
    }

    double restore(double scaled) {
        double value = mean + scaled * deviation;
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, logarithmic ? StrictMath.exp(value) : value));
    }
}
