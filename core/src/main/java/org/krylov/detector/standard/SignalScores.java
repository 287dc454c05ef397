package org.krylov.detector.standard;

import java.util.BitSet;
import java.util.function.Supplier;
import org.krylov.detector.Calibration;
import org.krylov.settings.ScoreSettings;

/** Turns one signal's curves into scores on the common scale. */
final class SignalScores {
    /** The scores of rows beside a fault are squeezed into this much room below the threshold, and keep their order. */
    private static final double ROOM = 0.1;

    private SignalScores() {}

    static double[] of(float[] raw, Calibration calibration, Supplier<BitSet> beside) {
        double lowest = ScoreSettings.DEFAULT.threshold() - ROOM;
        double[] scores = new double[raw.length];
        boolean raised = false;
        for (int row = 0; row < raw.length; row++) {
            scores[row] = calibration.apply(raw[row]);
            raised |= scores[row] > lowest;
        }
        if (raised) {
            beside.get().stream()
                    .filter(row -> scores[row] > lowest)
                    .forEach(row -> scores[row] = lowest + ROOM * (1 - ROOM / (ROOM + scores[row] - lowest)));
        }
        return scores;
    }
}
