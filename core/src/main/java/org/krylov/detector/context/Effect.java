package org.krylov.detector.context;

import java.util.stream.IntStream;

/**
 * What the context does to one signal on each row of a series: value = shift + factor · remainder.
 *
 * @param shift NaN where the context is one that the normal rows say nothing of
 * @param factor above 0
 */
public record Effect(double[] shift, double[] factor) {
    /** The values as they would be in the usual context; NaN where that is not known. */
    public double[] remainder(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> (values[row] - shift[row]) / factor[row])
                .map(value -> Double.isInfinite(value) ? Math.copySign(Double.MAX_VALUE, value) : value)
                .toArray();
    }

    /** The inverse, which turns an expected remainder or its bounds into the signal's own. */
    public double[] restore(double[] remainder) {
        return IntStream.range(0, remainder.length)
                .mapToDouble(row -> shift[row] + factor[row] * remainder[row])
                .toArray();
    }
}
