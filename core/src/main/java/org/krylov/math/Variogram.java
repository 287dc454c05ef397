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

    /** @param values NaN where missing */
    Variogram(double[] values, int longestLag) {
        int length = 2 * Integer.highestOneBit(values.length + longestLag);
        double[][] turns = new double[2][length / 2];
        Arrays.setAll(turns[0], k -> StrictMath.cos(2 * Math.PI * k / length));
        Arrays.setAll(turns[1], k -> Math.copySign(turns[0][Math.abs(k - length / 4)], -1));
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
        transform(known, turns);
        transform(plain, turns);
        transform(squared, turns);
        // The pairs and their squared differences are even in the lag, and so share one transform.
        double[][] even = new double[2][length];
        double[][] odd = new double[2][length];
        for (int k = 0; k < length; k++) {
            even[0][k] = product(known, known, k);
            even[1][k] = 2 * (product(known, squared, k) - product(plain, plain, k));
            odd[1][k] = 2 * (known[0][k] * plain[1][k] - known[1][k] * plain[0][k]);
        }
        transform(even, turns);
        transform(odd, turns);
        variances = new double[longestLag + 1];
        pairs = new int[longestLag + 1];
        for (int lag = 1; lag <= longestLag; lag++) {
            pairs[lag] = (int) Math.round(even[0][lag] / length);
            double mean = odd[0][lag] / length / pairs[lag];
            variances[lag] =
                    pairs[lag] < 2 ? Double.NaN : Math.max(0, even[1][lag] / length / pairs[lag] - mean * mean);
        }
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

    /** The fast Fourier transform in place, of real and imaginary parts whose length is a power of 2. */
    private static void transform(double[][] parts, double[][] turns) {
        double[] real = parts[0];
        double[] imaginary = parts[1];
        int length = real.length;
        for (int i = 1; i < length; i++) {
            int j = Integer.reverse(i) >>> Integer.numberOfLeadingZeros(length - 1);
            for (int part = 0; part < 2 && i < j; part++) {
                double moved = parts[part][i];
                parts[part][i] = parts[part][j];
                parts[part][j] = moved;
            }
        }
        for (int half = 1; half < length; half *= 2) {
            int stride = length / (2 * half);
            for (int start = 0; start < length; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int a = start + k;
                    int b = a + half;
                    double x = real[b] * turns[0][k * stride] - imaginary[b] * turns[1][k * stride];
                    double y = real[b] * turns[1][k * stride] + imaginary[b] * turns[0][k * stride];
                    real[b] = real[a] - x;
                    imaginary[b] = imaginary[a] - y;
                    real[a] += x;
                    imaginary[a] += y;
                }
            }
        }
    }
}
