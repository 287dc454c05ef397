package org.krylov.detector.standard;

import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;
import org.krylov.series.Series;

/**
 * How far a signal moves from one normal row to the next.
 *
 * @param limits the k-th, from 1, is passed by one step in 10<sup>k/4</sup>; none if no two readings follow each other
 */
record StepSizes(double[] limits) {
    private static final double SPACING = 0.25;

    /** Up to one step in a thousand. */
    private static final int LIMITS = 12;

    /** A limit counts in full once it is passed by this share, so that rounding does not decide. */
    private static final double CLEARLY = 0.1;

    static StepSizes of(Series normal, int signal) {
        double[] values = normal.channel(signal);
        double[] sizes = IntStream.range(0, normal.stretches())
                .flatMap(stretch -> IntStream.range(normal.start(stretch) + 1, normal.end(stretch)))
                .mapToDouble(row -> size(values, row))
                .filter(size -> !Double.isNaN(size))
                .toArray();
        double[] shares = IntStream.rangeClosed(1, LIMITS)
                .mapToDouble(k -> 1 - Math.pow(10, -SPACING * k))
                .toArray();
        return new StepSizes(sizes.length == 0 ? sizes : Quantiles.ofEach(sizes, shares));
    }

    /** A score s, which about one normal step in 10<sup>s</sup> passes; 0 where a value is missing. */
    double score(double[] values, int row) {
        double size = size(values, row);
        double passed = 0;
        for (int k = 0; k < limits.length && size > limits[k]; k++) {
            passed += Math.min(1, (size / limits[k] - 1) / CLEARLY);
        }
        return SPACING * passed;
    }

    private static double size(double[] values, int row) {
        return Math.abs(Spread.halfGap(values[row], values[row - 1]));
    }
}
