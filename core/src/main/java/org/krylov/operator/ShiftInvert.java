package org.krylov.operator;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.krylov.math.Vectors;

/**
 * The ridge-regularised shift-invert projection of an operator, from pairs of a mean embedding and its push-forward.
 *
 * <p>With the means as the rows of A, their push-forwards as those of B and D = γA − B, the projection of (γ − K)⁻¹ is
 * H = (DᵀD)⁻¹DᵀA. So K = γ − H⁻¹ = (DᵀA)⁻¹DᵀB, which takes one solve. The ridge adds pairs that send every direction to
 * 0. A state's coordinates z are a row, and the prediction from it is zK.
 *
 * <p>DᵀA is not symmetric, so this is no {@link org.krylov.math.RidgeRegression}: it needs a solver that pivots.
 */
public final class ShiftInvert {
    /** The paper's shift. Push-forwards are no larger than their means on average, so any γ > 1 keeps DᵀA regular. */
    private static final double SHIFT = 1.25;

    private final double[][] left;
    private final double[][] right;
    private double energy;

    public ShiftInvert(int rank) {
        left = new double[rank][rank];
        right = new double[rank][rank];
    }

    /** Adds a mean and its push-forward by one step, weighted by the number of states averaged. */
    public void add(double[] now, double[] later, double weight) {
        for (int i = 0; i < left.length; i++) {
            double shifted = weight * (SHIFT * now[i] - later[i]);
            Vectors.addScaled(left[i], shifted, now);
            Vectors.addScaled(right[i], shifted, later);
            energy += weight * now[i] * now[i];
        }
    }

    /**
     * The operator K; 0 where the pairs determine none.
     *
     * @param ridge relative to the means' average energy per direction
     */
    public DMatrixRMaj solve(double ridge) {
        int rank = left.length;
        DMatrixRMaj system = new DMatrixRMaj(left);
        for (int i = 0; i < rank; i++) {
            system.add(i, i, SHIFT * ridge * energy / rank);
        }
        DMatrixRMaj operator = new DMatrixRMaj(rank, rank);
        boolean solved = energy > 0 && CommonOps_DDRM.solve(system, new DMatrixRMaj(right), operator);
        if (!solved || !Double.isFinite(CommonOps_DDRM.elementSumAbs(operator))) {
            operator.zero();
        }
        return operator;
    }
}
