package org.krylov.math;

import java.util.Arrays;

/**
 * For every lag, the variance of the differences between values that lie so far apart. A straight trend adds the same to
 * each difference, and so does not count. The sums are correlations, which Fourier transforms give for all lags at once;
 * variances below 1e-12 of the values' mean square are rounding.
 */
final class Variogram {
    private final double[] variances;
    private final int[] pairs;

    /** @param values NaN where missing; with the longest lag, fewer than {@link Fourier#LONGEST} */
    Variogram(double[] values, int longestLag) {
        variances = new double[longestLag + 1];
        pairs = new int[longestLag + 1];
        int length = 2 * Integer.highestOneBit(values.length + longestLag);
        if (Quantiles.known(values).length == values.length) {
            sumWhole(values, length);
        } else {
            sumWithHoles(values, length);
        }
    }

    /** With no value missing, only the products need a transform. The other sums lose a value at each end for each lag. */
    private void sumWhole(double[] values, int length) {
        double[][] plain = {Arrays.copyOf(values, length), new double[length]};
        Fourier.forward(plain);
        for (int k = 0; k < length; k++) {
            plain[0][k] = product(plain, plain, k);
            plain[1][k] = 0;
        }
        Fourier.back(plain);
        double squares = 2 * plain[0][0] / length;
        double sum = 0;
        for (int lag = 1; lag < pairs.length; lag++) {
            double first = values[lag - 1];
            double last = values[values.length - lag];
            squares -= first * first + last * last;
            sum += last - first;
            set(lag, values.length - lag, sum, squares - 2 * plain[0][lag] / length);
        }
    }

    private void sumWithHoles(double[] values, int length) {
        double[][] known = new double[2][length];
        double[][] plain = new double[2][length];
        double[][] squared = new double[2][length];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                known[0][row] = 1;
                plain[0][row] = values[row];
                squared[0][row] = values[row] * values[row];
            }
        }
        Fourier.forward(known);
        Fourier.forward(plain);
        Fourier.forward(squared);
        // The pairs and their squared differences are even in the lag, and so share one transform.
        double[][] even = new double[2][length];
        double[][] odd = new double[2][length];
        for (int k = 0; k < length; k++) {
            even[0][k] = product(known, known, k);
            even[1][k] = 2 * (product(known, squared, k) - product(plain, plain, k));
            odd[1][k] = 2 * (known[0][k] * plain[1][k] - known[1][k] * plain[0][k]);
        }
        Fourier.back(even);
        Fourier.back(odd);
        for (int lag = 1; lag < pairs.length; lag++) {
            set(lag, (int) Math.round(even[0][lag] / length), odd[0][lag] / length, even[1][lag] / length);
        }
    }

    private void set(int lag, int count, double sum, double squares) {
        double mean = sum / count;
        pairs[lag] = count;
        variances[lag] = count < 2 ? Double.NaN : Math.max(0, squares / count - mean * mean);
    }

    /** NaN with fewer than two pairs. */
    double variance(int lag) {
        return variances[lag];
    }

    int pairs(int lag) {
        return pairs[lag];
    }

    /** The real part of a times the conjugate of b. */
    private static double product(double[][] a, double[][] b, int k) {
        return a[0][k] * b[0][k] + a[1][k] * b[1][k];
    }
}
