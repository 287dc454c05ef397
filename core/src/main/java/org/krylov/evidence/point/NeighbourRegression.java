package org.krylov.evidence.point;

import java.util.Arrays;
import java.util.Optional;
import org.krylov.evidence.Signal;
import org.krylov.math.Quantiles;
import org.krylov.math.RidgeRegression;
import org.krylov.series.Series;

/**
 * Predicts a row from the rows at some lags around it.
 *
 * @param weights one for each lag, and then the constant
 */
record NeighbourRegression(int[] lags, double[] weights) {
    private static final int MOST_ROWS = 8_192;
    private static final int ROUNDS = 3;

    /** Each round learns from this share of the rows, those that the round before explained best. */
    private static final double CALMER_SHARE = 0.97;

    private static final double RIDGE = 1e-6;
    private static final int ROWS_PER_WEIGHT = 2;

    static Optional<NeighbourRegression> fit(Signal normal, int[] lags) {
        double[] values = normal.values();
        double[] even = new double[lags.length + 1];
        Arrays.fill(even, 0, lags.length, 1.0 / lags.length);
        NeighbourRegression fit = new NeighbourRegression(lags, even);
        double[] plain = fit.errors(normal);
        int stride = values.length / MOST_ROWS | 1;
        int[] rows = new int[values.length / stride + 1];
        int count = 0;
        for (int row = 0; row < values.length; row += stride) {
            rows[count] = row;
            count += Double.isNaN(plain[row]) ? 0 : 1;
        }
        if (count < ROWS_PER_WEIGHT * even.length) {
            return Optional.empty();
        }
        rows = Arrays.copyOf(rows, count);
        fit = solve(values, lags, rows, RIDGE * count);
        for (int round = 1; round < ROUNDS; round++) {
            fit = solve(values, lags, fit.calmer(values, rows), RIDGE * count);
        }
        return Optional.of(fit);
    }

    private static NeighbourRegression solve(double[] values, int[] lags, int[] rows, double ridge) {
        double[][] features = new double[lags.length + 1][];
        for (int k = 0; k < lags.length; k++) {
            features[k] = lagged(values, rows, lags[k]);
        }
        features[lags.length] = new double[rows.length];
        Arrays.fill(features[lags.length], 1);
        RidgeRegression sums = new RidgeRegression(features.length, 1);
        sums.add(features, new double[][] {lagged(values, rows, 0)}, rows.length);
        return new NeighbourRegression(lags, sums.solve(ridge)[0]);
    }

    private static double[] lagged(double[] values, int[] rows, int lag) {
        double[] lagged = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            lagged[i] = values[rows[i] + lag];
        }
        return lagged;
    }

    /** Those of the rows that it explains best. */
    private int[] calmer(double[] values, int[] rows) {
        double[] sizes = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            sizes[i] = Math.abs(error(values, rows[i]));
        }
        double largest = Quantiles.of(sizes, CALMER_SHARE);
        int[] calmer = new int[rows.length];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            calmer[count] = rows[i];
            count += sizes[i] <= largest ? 1 : 0;
        }
        return Arrays.copyOf(calmer, count);
    }

    /** The same weights for the rows on the other side. */
    NeighbourRegression mirrored() {
        return new NeighbourRegression(Arrays.stream(lags).map(lag -> -lag).toArray(), weights);
    }

    /** NaN where a row or one of its neighbours is missing. */
    double[] errors(Signal signal) {
        double[] errors = new double[signal.rows()];
        Arrays.fill(errors, Double.NaN);
        int before = Math.max(0, -Arrays.stream(lags).min().orElseThrow());
        int after = Math.max(0, Arrays.stream(lags).max().orElseThrow());
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            setErrors(signal.values(), series.start(stretch) + before, series.end(stretch) - after, errors);
        }
        return errors;
    }

    /** As {@link #error} gives them, but a lag at a time, which makes the inner loop the long one. */
    private void setErrors(double[] values, int from, int to, double[] errors) {
        double constant = weights[lags.length];
        for (int row = from; row < to; row++) {
            errors[row] = values[row] - constant;
        }
        for (int k = 0; k < lags.length; k++) {
            int lag = lags[k];
            double weight = weights[k];
            for (int row = from; row < to; row++) {
                errors[row] -= weight * values[row + lag];
            }
        }
    }

    /**
     * The same, where a spike no longer spoils the predictions that it is part of.
     *
     * @param spike the least error of a spike
     */
    double[] ownErrors(Signal signal, double spike) {
        double[] errors = errors(signal);
        double[] own = errors.clone();
        for (int row = 0; row < errors.length; row++) {
            if (Math.abs(errors[row]) > spike && isLargest(errors, row)) {
                for (int k = 0; k < lags.length; k++) {
                    int other = row - lags[k];
                    if (other >= 0 && other < errors.length) {
                        double mended = errors[other] + weights[k] * errors[row];
                        own[other] = Math.abs(mended) < Math.abs(own[other]) ? mended : own[other];
                    }
                }
            }
        }
        return own;
    }

    private boolean isLargest(double[] errors, int row) {
        for (int lag : lags) {
            if (row + lag >= 0 && row + lag < errors.length && Math.abs(errors[row + lag]) > Math.abs(errors[row])) {
                return false;
            }
        }
        return true;
    }

    private double error(double[] values, int row) {
        double error = values[row] - weights[lags.length];
        for (int k = 0; k < lags.length; k++) {
            error -= weights[k] * values[row + lags[k]];
        }
        return error;
    }
}
