package org.krylov.detector.standard;

import java.util.BitSet;
import java.util.function.Supplier;
import org.krylov.detector.Calibration;
import org.krylov.settings.ScoreSettings;

/** Turns one signal's raw scores into scores on the common scale. */
final class SignalScores {
    /** The scores of rows beside a fault are squeezed into this much room below the threshold, and keep their order. */
    private static final double ROOM = 0.1;

    private SignalScores() {}

    static double[] of(float[] raw, Calibration calibration, ScoreSettings settings, Supplier<BitSet> beside) {
        double[] scores = new double[raw.length];
        double highest = 0;
        for (int row = 0; row < raw.length; row++) {
            scores[row] = calibration.apply(raw[row]);
            highest = scores[row] > highest ? scores[row] : highest;
        }
        if (highest > edge(settings) - ROOM) {
            beside.get().stream().forEach(row -> scores[row] = unflagged(scores[row], settings));
        }
        return scores;
    }

    /** The score of a row beside a fault: below the threshold, and below the default one. */
    static double unflagged(double score, ScoreSettings settings) {
        double lowest = edge(settings) - ROOM;
        return score > lowest ? lowest + ROOM * (1 - ROOM / (ROOM + score - lowest)) : score;
    }

    /** The score that no row beside a fault reaches. */
    static double edge(ScoreSettings settings) {
        return Math.min(settings.threshold(), ScoreSettings.DEFAULT.threshold());
    }
}
