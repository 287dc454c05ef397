package org.krylov.detector.format1;

import java.util.List;
import org.krylov.detector.Calibration;
import org.krylov.detector.SeriesScores;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/**
 * Keeps a spike, a change of noise or a freeze in one signal from being averaged away among many calm ones; slower
 * faults show in the joint forms. A row scores at least what these give it in any one signal, less the logarithm of the
 * number of signals that had the chance.
 */
final class LoneFaults {
    /** Longer forms would spread a spike over its neighbours, so they count only where the signal is frozen. */
    private static final int LONGEST_SPAN = 4;

    /** To forms longer still, a mere pause between a signal's rare blips is a freeze. */
    private static final int LONGEST_FROZEN_SPAN = 32;

    /** Above the default threshold the floor hardly rises, so that faults which involve several signals rank first. */
    private static final double KNEE = ScoreSettings.DEFAULT.threshold();

    /** Below it the floor falls away fast, or the noise of the most restless signal would blur the ranking. */
    private static final double FADE = 5;

    private final double chances;
    private final double[] highest;
    private final short[] contributor;

    LoneFaults(int rows, int signals) {
        chances = Math.log10(signals);
        highest = new double[rows];
        contributor = new short[rows];
    }

    /** @param excesses those of the section's operators */
    void add(int signal, StoredOperators.Section section, List<Excess> excesses, Alignment alignment) {
        double[] meanSquare = new double[highest.length];
        for (int k = 0; k < excesses.size(); k++) {
            Excess excess = excesses.get(k);
            int span = section.operators().get(k).form().span();
            if (span <= LONGEST_SPAN) {
                excess.addSquares(meanSquare, 1.0 / excesses.size());
            } else if (span <= LONGEST_FROZEN_SPAN) {
                excess.frozen().stream()
                        .forEach(i -> meanSquare[i] += Math.pow(excess.values()[i], 2) / excesses.size());
            }
        }
        Calibration calibration = section.calibration(alignment);
        for (int i = 0; i < highest.length; i++) {
            double score = calibration.apply(Math.sqrt(meanSquare[i])) - chances;
            if (score > highest[i]) {
                highest[i] = score;
                contributor[i] = (short) signal;
            }
        }
    }

    /** Raises the scores of the rows from {@code from} on, where they are there and lie below the floor. */
    void lift(SeriesScores scores, int from) {
        for (int i = 0; i < highest.length; i++) {
            double floor = highest[i] <= KNEE
                    ? KNEE - FADE * (KNEE - highest[i])
                    : KNEE + Math.log10(1 + (highest[i] - KNEE) * Math.log(10));
            if (floor > scores.score()[from + i]) {
                scores.score()[from + i] = floor;
                scores.contributor()[from + i] = contributor[i];
            }
        }
    }
}
