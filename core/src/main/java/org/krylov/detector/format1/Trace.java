package org.krylov.detector.format1;

import java.util.Arrays;

/**
 * What an operator says of the states of a piece, by row; NaN where there is no state.
 *
 * @param abnormality sqrt(log(1 + error / strength)), which grows like a distance
 * @param stillness the logarithm of how many times less the state moved than the operator expected it to stray
 * @param culprit the signal that lies furthest from the nearest landmark, or -1; empty for a view of one signal
 */
record Trace(int from, double[] abnormality, double[] stillness, short[] culprit) {
    static Trace blank(View view, Piece piece) {
        double[] abnormality = new double[piece.rows()];
        Arrays.fill(abnormality, Double.NaN);
        short[] culprit = new short[view instanceof SignalView ? 0 : piece.rows()];
        Arrays.fill(culprit, (short) -1);
        return new Trace(piece.from(), abnormality, abnormality.clone(), culprit);
    }
}
