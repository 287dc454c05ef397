package org.krylov.operator.published;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;

/**
 * The published estimator as its definition reads, one row at a time, on unscaled and complete columns. It is the
 * oracle of the tests and the yardstick of the speed benchmark, and knows nothing of breakdown or underflow.
 */
public final class PlainEstimator {
    private final Kernel kernel;
    private final double scale;
    private final int window;
    private final double[][][] samples;
    private final ZMatrixRMaj adjoint;
    private final ZMatrixRMaj operator;

    /** Fits to the first rows. The settings leave nothing automatic. */
    public PlainEstimator(Published settings, int window, double[]... columns) {
        this.window = window;
        kernel = settings.kernel();
        scale = settings.kernelScale().orElseThrow();
        int size = settings.dimension().orElseThrow();
        samples = new double[size + 1][settings.samples().orElseThrow()][];
        for (int t = 0; t <= size; t++) {
            for (int n = 0; n < samples[t].length; n++) {
                samples[t][n] = state(columns, window - 1 + t + n * (size + 1));
            }
        }
        ZMatrixRMaj gram = new ZMatrixRMaj(size + 1, size + 1);
        for (int s = 0; s <= size; s++) {
            for (double[] sample : samples[s]) {
                ZMatrixRMaj means = means(sample);
                for (int t = 0; t <= size; t++) {
                    gram.setReal(s, t, gram.getReal(s, t) + means.getReal(t, 0) / samples[s].length);
                }
            }
        }
        boolean arnoldi = settings.method() == Method.ARNOLDI;
        ZMatrixRMaj a = new ZMatrixRMaj(size + 1, size);
        ZMatrixRMaj b = new ZMatrixRMaj(size + 1, size);
        for (int j = 0; j < size; j++) {
            a.set(
                    j,
                    j,
                    arnoldi ? 1 : settings.shift().real(),
                    arnoldi ? 0 : settings.shift().imaginary());
            a.set(j + 1, j, arnoldi ? 0 : -1, 0);
            b.set(arnoldi ? j + 1 : j, j, 1, 0);
        }
        var cholesky = DecompositionFactory_ZDRM.chol(size, false);
        if (!cholesky.decompose(times(times(adjoint(a), gram), a))) {
            throw new ArithmeticException("The basis broke down");
        }
        ZMatrixRMaj inverse = inverse(cholesky.getT(null));
        adjoint = adjoint(times(a, inverse));
        ZMatrixRMaj h = times(times(adjoint, gram), times(b, inverse));
        operator = h;
        if (!arnoldi) {
            ZMatrixRMaj shifted = CommonOps_ZDRM.identity(size);
            CommonOps_ZDRM.scale(settings.shift().real(), settings.shift().imaginary(), shifted);
            CommonOps_ZDRM.subtract(shifted, inverse(h), operator);
        }
    }

    /** The abnormality, the prediction error and the prediction strength of every row. */
    public double[][] score(double[]... columns) {
        int rows = columns[0].length;
        double[][] result = new double[3][rows];
        Arrays.stream(result).forEach(values -> Arrays.fill(values, Double.NaN));
        ZMatrixRMaj z = times(adjoint, means(state(columns, window - 1)));
        for (int row = window; row < rows; row++) {
            ZMatrixRMaj v = times(operator, z);
            z = times(adjoint, means(state(columns, row)));
            double agreement = 0;
            double squared = 0;
            for (int k = 0; k < v.data.length; k++) {
                agreement += z.data[k] * v.data[k];
                squared += v.data[k] * v.data[k];
            }
            result[1][row] = Math.sqrt(Math.max(0, 1 - 2 * agreement + squared));
            result[2][row] = Math.sqrt(squared);
            result[0][row] = result[1][row] / result[2][row];
        }
        return result;
    }

    private double[] state(double[][] columns, int row) {
        double[] state = new double[columns.length * window];
        for (int column = 0; column < columns.length; column++) {
            for (int lag = 0; lag < window; lag++) {
                state[column * window + lag] = columns[column][row - lag];
            }
        }
        return state;
    }

    private ZMatrixRMaj means(double[] state) {
        ZMatrixRMaj means = new ZMatrixRMaj(samples.length, 1);
        for (int t = 0; t < samples.length; t++) {
            double sum = 0;
            for (double[] sample : samples[t]) {
                double distance = 0;
                for (int k = 0; k < state.length; k++) {
                    double gap = state[k] - sample[k];
                    distance += kernel == Kernel.GAUSSIAN ? gap * gap : Math.abs(gap);
                }
                sum += Math.exp(-scale * distance);
            }
            means.setReal(t, 0, sum / samples[t].length);
        }
        return means;
    }

    private static ZMatrixRMaj times(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Projection.product(a, b);
    }

    private static ZMatrixRMaj adjoint(ZMatrixRMaj matrix) {
        return CommonOps_ZDRM.transposeConjugate(matrix, null);
    }

    private static ZMatrixRMaj inverse(ZMatrixRMaj matrix) {
        ZMatrixRMaj inverse = matrix.copy();
        CommonOps_ZDRM.invert(inverse);
        return inverse;
    }
}
