package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/**
 * The plant engineer's monitor: principal components of the standardised training rows, Hotelling's T² within those that
 * hold 90% of the variance, and the squared error Q outside them. Each has the limits of a χ² law with its training mean
 * and variance (Box), and a row scores by the further of the two, on the scale of the default detector.
 */
final class Pca {
    private static final double KEPT_VARIANCE = 0.9;

    private Pca() {}

    static Scores score(Series series, int trainingRows) {
        SignalScale scale = SignalScale.fit(List.of(series.slice(0, trainingRows)), Scaling.STANDARD);
        List<Integer> constant = scale.constantSignals();
        DMatrixRMaj rows = new DMatrixRMaj(series.rows(), series.channels());
        for (int signal = 0; signal < series.channels(); signal++) {
            for (int row = 0; row < series.rows() && !constant.contains(signal); row++) {
                double value = scale.apply(signal, series.channel(signal)[row]);
                rows.set(row, signal, Double.isNaN(value) ? 0 : value);
            }
        }
        DMatrixRMaj training = CommonOps_DDRM.extract(rows, 0, trainingRows, 0, series.channels());
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(1.0 / trainingRows, training, training, null);
        DMatrixRMaj axes = new DMatrixRMaj(0, 0);
        DGrowArray sizes = new DGrowArray();
        SingularOps_DDRM.svd(covariance, axes, sizes, new DMatrixRMaj(0, 0));
        double[] variances = Arrays.copyOf(sizes.data, sizes.length);
        DMatrixRMaj components = CommonOps_DDRM.mult(rows, axes, null);
        double[] within = new double[series.rows()];
        double[] outside = new double[series.rows()];
        double missing = KEPT_VARIANCE * Arrays.stream(variances).sum();
        for (int axis = 0; axis < variances.length; axis++) {
            for (int row = 0; row < series.rows(); row++) {
                double square = Math.pow(components.get(row, axis), 2);
                within[row] += missing > 0 ? square / variances[axis] : 0;
                outside[row] += missing > 0 ? 0 : square;
            }
            missing -= variances[axis];
        }
        double[] hotelling = surprise(within, trainingRows);
        double[] error = surprise(outside, trainingRows);
        return Scores.ofWindows(
                IntStream.range(0, series.rows())
                        .mapToDouble(row -> Math.max(hotelling[row], error[row]) - Math.log10(2))
                        .toArray(),
                1);
    }

    /** −log₁₀ of each value's tail, by Wilson and Hilferty's cube root and Lin's formula for the normal tail. */
    private static double[] surprise(double[] statistic, int trainingRows) {
        double mean = Arrays.stream(statistic, 0, trainingRows).average().orElseThrow();
        double variance = Arrays.stream(statistic, 0, trainingRows)
                .map(value -> Math.pow(value - mean, 2))
                .average()
                .orElseThrow();
        if (variance == 0) {
            return new double[statistic.length];
        }
        double rootVariance = variance / (9 * mean * mean);
        return Arrays.stream(statistic)
                .map(value -> (Math.cbrt(value / mean) - 1 + rootVariance) / Math.sqrt(rootVariance))
                .map(z -> (Math.log(2) + 0.717 * z + 0.416 * z * Math.abs(z)) / Math.log(10))
                .toArray();
    }
}
