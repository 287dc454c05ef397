package org.krylov.evidence.point;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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
        int[] rows = IntStream.iterate(0, row -> row < values.length, row -> row + stride)
                .filter(row -> !Double.isNaN(plain[row]))
                .toArray();
        if (rows.length < ROWS_PER_WEIGHT * even.length) {
            return Optional.empty();
        }
        double[] sizes = new double[rows.length];
        double[] features = new double[even.length];
        features[lags.length] = 1;
        for (int round = 0; round < ROUNDS; round++) {
            double largest = Quantiles.of(sizes, CALMER_SHARE);
            RidgeRegression sums = new RidgeRegression(features.length, 1);
            for (int i = 0; i < rows.length; i++) {
                for (int k = 0; k < lags.length; k++) {
                    features[k] = values[rows[i] + lags[k]];
                }
                if (sizes[i] <= largest) {
                    sums.add(features, values[rows[i]]);
                }
            }
            fit = new NeighbourRegression(lags, sums.solve(RIDGE * rows.length)[0]);
            for (int i = 0; i < rows.length; i++) {
                sizes[i] = Math.abs(fit.error(values, rows[i]));
            }
        }
        return Optional.of(fit);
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
            for (int row = series.start(stretch) + before; row < series.end(stretch) - after; row++) {
                errors[row] = error(signal.values(), row);
            }
        }
        return errors;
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
