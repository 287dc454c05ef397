package org.krylov.detector.format1;

import java.util.BitSet;

/**
 * One form's evidence against each row: 0 for none, NaN where the form has no state.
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
}
