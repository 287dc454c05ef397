package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.List;
import org.krylov.detector.SeriesScores;

/** Joins the signals' scores: the highest, less the logarithm of the number of signals that had the chance. */
final class StrongestSignal {
    private StrongestSignal() {}

    static SeriesScores of(List<double[]> signals, boolean perSignal) {
        List<double[]> own = perSignal ? signals : List.of();
        if (signals.size() == 1) {
            return new SeriesScores(signals.get(0), new short[0], own, List.of());
        }
        double[] scores = new double[signals.get(0).length];
        short[] contributor = new short[scores.length];
        Arrays.fill(scores, Double.NaN);
        for (int signal = 0; signal < signals.size(); signal++) {
            double[] values = signals.get(signal);
            for (int row = 0; row < scores.length; row++) {
                if (values[row] > scores[row] || Double.isNaN(scores[row])) {
                    scores[row] = values[row];
                    contributor[row] = (short) signal;
                }
            }
        }
        double chances = Math.log10(signals.size());
        Arrays.setAll(scores, row -> Math.max(scores[row] - chances, scores[row] / signals.size()));
        return new SeriesScores(scores, contributor, own, List.of());
    }
}
