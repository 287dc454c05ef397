package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The eigenvalues of a real matrix and its complex eigenvectors, M v = λ v. EJML gives the values; it has no complex
 * vectors, so these come from inverse iteration on its Hessenberg form. Equal eigenvalues get the same vector.
 */
final class Eigenpairs {
    /** A pivot is at least this, relative to the matrix: the shifted matrix is singular on purpose. */
    private static final double SMALLEST_PIVOT = 1e-15;

    private final int size;
    private final DMatrixRMaj hessenberg;
    private final DMatrixRMaj rotation;
    private final double smallestPivot;
    private final List<Complex_F64> values = new ArrayList<>();

    Eigenpairs(DMatrixRMaj matrix) {
        size = matrix.numRows;
        HessenbergSimilarDecomposition_DDRM similar = new HessenbergSimilarDecomposition_DDRM(size);
        similar.decompose(matrix.copy());
        hessenberg = similar.getH(null);
        rotation = similar.getQ(null);
        smallestPivot = Math.max(SMALLEST_PIVOT * NormOps_DDRM.normF(matrix), 1e-150);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, false);
        if (!eigen.decompose(hessenberg.copy())) {
            throw new ArithmeticException("The operator's eigenvalues did not converge");
        }
        for (int i = 0; i < size; i++) {
            values.add(eigen.getEigenvalue(i));
        }
    }

    List<Complex_F64> values() {
        return values;
    }

    /** The eigenvector of one of {@link #values}, of no particular length: its real and its imaginary parts. */
    double[][] vector(Complex_F64 value) {
        // One more column holds the right-hand side. One iteration is enough, as the shift is exact to rounding.
        double[][] re = new double[size][size + 1];
        double[][] im = new double[size][size + 1];
        Random start = new Random(0);
        for (int i = 0; i < size; i++) {
            System.arraycopy(hessenberg.data, i * size, re[i], 0, size);
            re[i][i] -= value.real;
            im[i][i] = -value.imaginary;
            re[i][size] = smallestPivot * (0.5 + start.nextDouble());
        }
        for (int i = 0; i < size; i++) {
            eliminateBelow(re, im, i);
        }
        DMatrixRMaj solution = new DMatrixRMaj(2, size);
        double[] x = solution.data;
        for (int i = size - 1; i >= 0; i--) {
            double a = re[i][size];
            double b = im[i][size];
            for (int j = i + 1; j < size; j++) {
                a -= re[i][j] * x[j] - im[i][j] * x[size + j];
                b -= re[i][j] * x[size + j] + im[i][j] * x[j];
            }
            double pivot = re[i][i] * re[i][i] + im[i][i] * im[i][i];
            x[i] = (a * re[i][i] + b * im[i][i]) / pivot;
            x[size + i] = (b * re[i][i] - a * im[i][i]) / pivot;
            if (Math.abs(x[i]) + Math.abs(x[size + i]) > 1e50) {
                // A chain of equal eigenvalues grows without bound, and only the direction matters.
                CommonOps_DDRM.scale(1e-50, solution);
            }
        }
        return CommonOps_DDRM.multTransB(solution, rotation, null).get2DData();
    }

    private void eliminateBelow(double[][] re, double[][] im, int i) {
        boolean last = i + 1 == size;
        if (!last && Math.abs(re[i + 1][i]) > Math.hypot(re[i][i], im[i][i])) {
            swapWithNext(re, i);
            swapWithNext(im, i);
        }
        if (Math.hypot(re[i][i], im[i][i]) < smallestPivot) {
            re[i][i] = smallestPivot;
        }
        if (last) {
            return;
        }
        double pivot = re[i][i] * re[i][i] + im[i][i] * im[i][i];
        double a = (re[i + 1][i] * re[i][i] + im[i + 1][i] * im[i][i]) / pivot;
        double b = (im[i + 1][i] * re[i][i] - re[i + 1][i] * im[i][i]) / pivot;
        for (int j = i; j <= size; j++) {
            re[i + 1][j] -= a * re[i][j] - b * im[i][j];
            im[i + 1][j] -= a * im[i][j] + b * re[i][j];
        }
    }

    private static void swapWithNext(double[][] rows, int i) {
        double[] row = rows[i];
        rows[i] = rows[i + 1];
        rows[i + 1] = row;
    }
}
