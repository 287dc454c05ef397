package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.evidence.Curve;
import org.krylov.evidence.level.LevelEvidence;
import org.krylov.math.Quantiles;
import org.krylov.settings.ScoreSettings;

/**
 * What goes on for much of a table looks normal against that table. So the training rows alone still flag what they find
 * far beyond doubt, a level that they never had, and the start of any other lasting change.
 */
final class TrainingSay {
    private static final double THRESHOLD = ScoreSettings.DEFAULT.threshold();

    /** The score that the training rows must give for that alone to flag a row. */
    private static final double DECISIVE = 14;

    /** The deviations by which a level is new. */
    private static final double NEW_LEVEL = 5;

    /** A change lasts if the training rows flag most of this share of the table from its start, and few rows before it. */
    private static final int LASTING_ONE_IN = 8;

    /** The rows that mark its start. */
    private static final int START_ROWS = 16;

    /** They begin where the score reaches this share of what it settles at. */
    private static final double NEARLY = 0.9;

    private TrainingSay() {}

    /**
     * @param scores against the table, which are raised
     * @param own against the training rows alone, like the curves
     */
    static void raise(double[] scores, double[] own, List<Curve> curves) {
        float[] level = new float[scores.length];
        curves.stream()
                .filter(curve -> curve.measure().equals(LevelEvidence.LEVEL))
                .forEach(curve -> curve.windows().raise(level, curve.values(), false));
        BitSet starts = starts(own);
        for (int row = 0; row < scores.length; row++) {
            if (Double.isNaN(scores[row])) {
                scores[row] = own[row];
            } else if (own[row] > THRESHOLD && (own[row] > DECISIVE || level[row] > NEW_LEVEL || starts.get(row))) {
                // Below what both references find abnormal.
                scores[row] = Math.max(scores[row], THRESHOLD + Math.log10(own[row] / THRESHOLD));
            }
        }
    }

    private static BitSet starts(double[] own) {
        int[] flagged = new int[own.length + 1];
        for (int row = 0; row < own.length; row++) {
            flagged[row + 1] = flagged[row] + (own[row] > THRESHOLD ? 1 : 0);
        }
        int span = Math.max(START_ROWS, own.length / LASTING_ONE_IN);
        BitSet starts = new BitSet();
        for (int row = 0; row + span <= own.length; row++) {
            int after = flagged[row + span] - flagged[row];
            int before = flagged[row] - flagged[Math.max(0, row - span)];
            if (flagged[row + START_ROWS] - flagged[row] > START_ROWS / 2
                    && own[row] > THRESHOLD
                    && 4 * after > 3 * span
                    && 4 * before < span) {
                // Long windows flag the rows before a change too, but less than those in it.
                double full = Quantiles.median(Arrays.copyOfRange(own, row, row + span));
                int first = IntStream.range(row, row + span)
                        .filter(later -> Arrays.stream(own, later, Math.min(own.length, later + START_ROWS))
                                .allMatch(score -> score >= NEARLY * full))
                        .findFirst()
                        .orElse(row);
                starts.set(first, Math.min(own.length, first + START_ROWS));
                row += span;
            }
        }
        return starts;
    }
}
