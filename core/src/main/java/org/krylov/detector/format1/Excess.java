package org.krylov.detector.format1;

import java.util.BitSet;

/**
 * One view's evidence against each row: 0 for none, NaN where the view has no state.
 *
 * @param frozen the rows that are too still
 * @param culprit as in {@link Trace}
 */
record Excess(double[] values, BitSet frozen, short[] culprit) {
    /** Adds the weighted squares of the values to the sums. */
    void addSquares(double[] sums, double weight) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i] > 0 ? weight * values[i] * values[i] : 0;
        }
    }

    /**
     * For calibration: rows that the view does not reach borrow the values of those that it does. Left at 0, they would
     * make normal rows look calmer than they are.
     */
    Excess filled() {
        double[] filled = values.clone();
        short[] blamed = culprit.clone();
        int lender = -1;
        for (int i = 0; i < filled.length; i++) {
            while (Double.isNaN(filled[i])) {
                lender = (lender + 1) % values.length;
                filled[i] = values[lender];
                if (blamed.length > 0) {
                    blamed[i] = culprit[lender];
                }
            }
        }
        return new Excess(filled, frozen, blamed);
    }
}
