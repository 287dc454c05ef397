package org.krylov.detector.standard;

import java.util.Arrays;
import org.krylov.evidence.Signal;
import org.krylov.evidence.SignalTraits;
import org.krylov.math.MovingMeans;
import org.krylov.math.Quantiles;
import org.krylov.settings.ScoreSettings;

/**
 * A signal that drifts has no usual level to return to, so its windows see only the moment of a shift. This keeps the rows
 * after a sudden step flagged until another step takes it back.
 */
final class LastingSteps {
    private static final int WINDOW = 32;

    /** A step is this many times the ninth decile of the training rows' own. */
    private static final double STEP = 3;

    private LastingSteps() {}

    /** @param scores centred ones, which flag the steps themselves */
    static void raise(double[] scores, Signal signal, int trainingRows) {
        int period = SignalTraits.of(signal, new int[0]).period();
        int size = period == 0 ? WINDOW : (WINDOW + period - 1) / period * period;
        double[] means = MovingMeans.trailing(signal.values(), size, size / 2);
        double[] steps = new double[scores.length];
        Arrays.setAll(steps, row -> step(means, row, size));
        double[] sizes = Arrays.stream(steps, 0, trainingRows > 2 * size ? trainingRows : steps.length)
                .map(Math::abs)
                .toArray();
        double least = STEP * Quantiles.ofKnown(sizes, 0.9);
        double threshold = ScoreSettings.DEFAULT.threshold();
        double offset = 0;
        for (int row = trainingRows; row < scores.length; row++) {
            if (scores[row] > threshold && Math.abs(steps[row]) > least && isPeak(steps, scores, row, 2 * size)) {
                boolean back = Math.abs(offset + steps[row]) < Math.max(least, Math.abs(offset) / 2);
                offset = back ? 0 : offset + steps[row];
            }
            if (offset != 0) {
                scores[row] = Math.max(scores[row], threshold + Math.log(Math.abs(offset) / least));
            }
        }
    }

    /** The lesser of the rises over one window and over three, each less the drift; 0 if they differ in sign. */
    private static double step(double[] means, int row, int size) {
        if (row < 2 * size || row + 2 * size > means.length) {
            return Double.NaN;
        }
        double earlier = means[row - 1] - means[row - 1 - size];
        double later = means[row - 1 + 2 * size] - means[row - 1 + size];
        double rise = means[row - 1 + size] - means[row - 1];
        double first = rise - earlier;
        double second = rise - later;
        double lasting = means[row - 1 + 2 * size]
                - means[row - 1 - size]
                - 3 * (Math.abs(earlier) < Math.abs(later) ? earlier : later);
        return first * second <= 0 || first * lasting <= 0
                ? 0
                : Math.copySign(Math.min(Math.abs(lasting), Math.min(Math.abs(first), Math.abs(second))), first);
    }

    private static boolean isPeak(double[] steps, double[] scores, int row, int around) {
        for (int other = Math.max(0, row - around); other < Math.min(steps.length, row + around); other++) {
            if (scores[other] > ScoreSettings.DEFAULT.threshold() && Math.abs(steps[other]) > Math.abs(steps[row])) {
                return false;
            }
        }
        return true;
    }
}
