package org.krylov.benchmarks;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.krylov.math.Vectors;

/** The forecaster's peer: a linear autoregression with a constant, fitted by least squares and iterated. */
final class LeastSquaresForecast {
    /** Relative to the diagonal: enough to solve for a series without noise, too little to change any other. */
    private static final double RIDGE = 1e-10;

    private LeastSquaresForecast() {}

    static double[] of(double[] history, int order, int horizon) {
        double mean = Arrays.stream(history).average().orElseThrow();
        double[] path =
                Arrays.copyOf(Arrays.stream(history).map(value -> value - mean).toArray(), history.length + horizon);
        double[][] normal = new double[order + 1][order + 1];
        double[] right = new double[order + 1];
        double[] terms = new double[order + 1];
        terms[order] = 1;
        for (int row = order; row < history.length; row++) {
            System.arraycopy(path, row - order, terms, 0, order);
            for (int i = 0; i <= order; i++) {
                Vectors.addScaled(normal[i], terms[i], terms);
            }
            Vectors.addScaled(right, path[row], terms);
        }
        for (int i = 0; i <= order; i++) {
            normal[i][i] *= 1 + RIDGE;
        }
        DMatrixRMaj weights = new DMatrixRMaj(order + 1, 1);
        CommonOps_DDRM.solve(new DMatrixRMaj(normal), new DMatrixRMaj(right), weights);
        for (int row = history.length; row < path.length; row++) {
            path[row] = weights.get(order);
            for (int i = 0; i < order; i++) {
                path[row] += weights.get(i) * path[row - order + i];
            }
        }
        return Arrays.stream(path, history.length, path.length)
                .map(value -> value + mean)
                .toArray();
    }
}
