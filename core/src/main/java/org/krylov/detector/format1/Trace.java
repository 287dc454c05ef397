package org.krylov.detector.format1;

import java.util.Arrays;
import org.krylov.math.Vectors;

/**
 * What an operator says of the states of a range, by row; NaN where there is no state.
 *
 * @param abnormality sqrt(log(1 + error / strength)), which grows like a distance
 * @param stillness the logarithm of how many times less the state moved than the operator expected it to stray
 * @param culprit the signal that lies furthest from the nearest landmark, or -1; empty for a form of one signal
 */
record Trace(int from, double[] abnormality, double[] stillness, short[] culprit) {
    static Trace blank(StateForm form, RowRange range) {
        double[] abnormality = Vectors.filled(range.rows(), Double.NaN);
        short[] culprit = new short[form instanceof SignalForm ? 0 : range.rows()];
        Arrays.fill(culprit, (short) -1);
        return new Trace(range.from(), abnormality, abnormality.clone(), culprit);
    }
}
