package org.krylov.operator.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.Shift;

/**
 * The Krylov subspace and the operator on it, from the Gram matrix G of the means.
 *
 * <p>The subspace is spanned by μ<sub>j</sub> (Arnoldi) or by γμ<sub>j</sub> − μ<sub>j+1</sub> (shift-invert), and Q
 * holds an orthonormal basis as weights on the means. Column j of M = QᴴG is then the projection of μ<sub>j</sub>, and
 * for both methods K is the matrix that takes each such column to the next. That equals H, or γI − H⁻¹, without the
 * cancellation of that difference.
 *
 * @param adjoint Qᴴ, with a row per dimension reached and a column per mean that has a weight
 * @param operator K
 */
record Projection(ZMatrixRMaj adjoint, ZMatrixRMaj operator) {
    /** A basis vector is independent if its squared length is at least this share of the terms that sum to it. */
    private static final double INDEPENDENCE = 1e-12;

    /** K takes unit vectors to about unit vectors. An entry this large is a division by rounding. */
    private static final double LARGEST_ENTRY = 1e10;

    /** Empty if H is singular, or if not even the first basis vector has a length. */
    static Optional<Projection> of(DMatrixRMaj realGram, Method method, Shift shift) {
        int means = realGram.numRows;
        ZMatrixRMaj gram = new ZMatrixRMaj(means, means);
        CommonOps_ZDRM.convert(realGram, gram);
        List<ZMatrixRMaj> basis = basis(gram, CommonOps_DDRM.elementMax(realGram), method, shift);
        int size = basis.size();
        if (size == 0) {
            return Optional.empty();
        }
        ZMatrixRMaj adjoint = new ZMatrixRMaj(size, means);
        for (int j = 0; j < size; j++) {
            CommonOps_ZDRM.extract(
                    CommonOps_ZDRM.transposeConjugate(basis.get(j), null), 0, 1, 0, means, adjoint, j, 0);
        }
        ZMatrixRMaj projected = product(adjoint, gram);
        ZMatrixRMaj before = CommonOps_ZDRM.transpose(CommonOps_ZDRM.extract(projected, 0, size, 0, size), null);
        ZMatrixRMaj after = CommonOps_ZDRM.transpose(CommonOps_ZDRM.extract(projected, 0, size, 1, size + 1), null);
        ZMatrixRMaj transposed = new ZMatrixRMaj(size, size);
        if (!CommonOps_ZDRM.solve(before, after, transposed)
                || !Arrays.stream(transposed.data).allMatch(entry -> Math.abs(entry) < LARGEST_ENTRY)) {
            return Optional.empty();
        }
        int weighted = method == Method.ARNOLDI ? size : size + 1;
        return Optional.of(new Projection(
                CommonOps_ZDRM.extract(adjoint, 0, size, 0, weighted), CommonOps_ZDRM.transpose(transposed, null)));
    }

    /** Gram-Schmidt, each vector twice, up to the first one that depends on those before it. */
    private static List<ZMatrixRMaj> basis(ZMatrixRMaj gram, double largest, Method method, Shift shift) {
        List<ZMatrixRMaj> basis = new ArrayList<>();
        for (int j = 0; j + 1 < gram.numRows; j++) {
            ZMatrixRMaj vector = new ZMatrixRMaj(gram.numRows, 1);
            if (method == Method.ARNOLDI) {
                vector.set(j, 0, 1, 0);
            } else {
                vector.set(j, 0, shift.real(), shift.imaginary());
                vector.set(j + 1, 0, -1, 0);
            }
            for (int pass = 0; pass < 2; pass++) {
                ZMatrixRMaj image = product(gram, vector);
                for (ZMatrixRMaj earlier : basis) {
                    Complex_F64 overlap = inner(earlier, image);
                    ZMatrixRMaj part = earlier.copy();
                    CommonOps_ZDRM.scale(overlap.real, overlap.imaginary, part);
                    CommonOps_ZDRM.subtract(vector, part, vector);
                }
            }
            double squared = inner(vector, product(gram, vector)).real;
            if (!(squared > INDEPENDENCE * largest * Math.pow(NormOps_ZDRM.normF(vector), 2))) {
                break;
            }
            CommonOps_ZDRM.scale(1 / Math.sqrt(squared), 0, vector);
            basis.add(vector);
        }
        return basis;
    }

    private static Complex_F64 inner(ZMatrixRMaj a, ZMatrixRMaj b) {
        ZMatrixRMaj product = new ZMatrixRMaj(1, 1);
        CommonOps_ZDRM.multTransA(a, b, product);
        return new Complex_F64(product.getReal(0, 0), product.getImag(0, 0));
    }

    static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
        ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
        CommonOps_ZDRM.mult(a, b, product);
        return product;
    }

    int dimension() {
        return operator.numRows;
    }

    boolean isReal() {
        return CommonOps_DDRM.elementMaxAbs(CommonOps_ZDRM.imaginary(adjoint, null)) == 0;
    }
}
