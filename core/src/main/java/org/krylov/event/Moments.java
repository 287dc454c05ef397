package org.krylov.event;

import java.util.Arrays;

/** Means, variances and correlations of the values that are not missing; NaN if there are none. */
final class Moments {
    private Moments() {}

    static double mean(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    static double variance(double[] values) {
        double mean = mean(values);
        return mean(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray());
    }

    static double correlation(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double both = 0;
        double squaresA = 0;
        double squaresB = 0;
        for (int i = 0; i < a.length; i++) {
            if (!Double.isNaN(a[i] + b[i])) {
                both += (a[i] - meanA) * (b[i] - meanB);
                squaresA += (a[i] - meanA) * (a[i] - meanA);
                squaresB += (b[i] - meanB) * (b[i] - meanB);
            }
        }
        return both / Math.sqrt(squaresA) / Math.sqrt(squaresB);
    }

    /** With the values so many rows later. */
    static double autocorrelation(double[] values, int lag) {
        int pairs = Math.max(0, values.length - lag);
        return correlation(
                Arrays.copyOf(values, pairs), Arrays.copyOfRange(values, values.length - pairs, values.length));
    }
}
