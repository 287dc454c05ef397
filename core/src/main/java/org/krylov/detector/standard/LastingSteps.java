package org.krylov.detector.standard;

import java.util.stream.IntStream;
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
    private static final double THRESHOLD = ScoreSettings.DEFAULT.threshold();

    /** A step is measured between the medians of so many rows on either side of it. */
    private static final int SIDE = 16;

    /** It is this many times the ninth decile of the table's steps. */
    private static final double STEP = 4;

    // The drift must go on through the table: so many of its blocks move the same way.
    private static final int BLOCKS = 12;
    private static final double STEADY = 0.8;

    private LastingSteps() {}

    /** @param scores centred ones, which flag the steps themselves */
    static void raise(double[] scores, Signal signal, int trainingRows) {
        double[] values = signal.values();
        int period = SignalTraits.of(signal, new int[0]).period();
        if (!isSteady(values, Math.max(1, period))) {
            return;
        }
        double least = STEP
                * Quantiles.ofKnown(
                        IntStream.range(0, values.length / SIDE)
                                .mapToDouble(i -> Math.abs(step(values, i * SIDE, period)))
                                .toArray(),
                        0.9);
        double offset = 0;
        int lastStep = Integer.MIN_VALUE / 2;
        for (int row = trainingRows; row < scores.length; row++) {
            double step = scores[row] > THRESHOLD && row > lastStep + SIDE ? step(values, row, period) : 0;
            // A cycle later the step comes back in the differences, where it is no step of the signal.
            boolean echo = period > 0 && Math.abs(row - lastStep - period) <= SIDE;
            if (Math.abs(step) > least && !echo) {
                offset = Math.abs(offset + step) < Math.max(least, Math.abs(offset) / 2) ? 0 : offset + step;
                lastStep = row;
            }
            if (offset != 0) {
                scores[row] = Math.max(scores[row], THRESHOLD + Math.log10(Math.abs(offset) / least));
            }
        }
    }

    private static boolean isSteady(double[] values, int cycle) {
        int size = Math.max(cycle, values.length / BLOCKS / cycle * cycle);
        double[] means = MovingMeans.ofBlocks(values, size);
        double direction = IntStream.range(1, means.length)
                .mapToDouble(block -> Math.signum(means[block] - means[block - 1]))
                .filter(sign -> !Double.isNaN(sign))
                .average()
                .orElse(0);
        return Math.abs(direction) >= 2 * STEADY - 1;
    }

    /** The change of the median across a row, of the values less those a cycle earlier; NaN near the ends. */
    private static double step(double[] values, int row, int period) {
        int side = period == 0 ? SIDE : Math.min(SIDE, period);
        if (row - side - period < 0 || row + side > values.length) {
            return Double.NaN;
        }
        return median(values, row, side, period) - median(values, row - side, side, period);
    }

    private static double median(double[] values, int from, int rows, int period) {
        return Quantiles.median(IntStream.range(from, from + rows)
                .mapToDouble(row -> values[row] - (period == 0 ? 0 : values[row - period]))
                .toArray());
    }
}
