package org.krylov.detector.format1;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;

/**
 * The baseline of a curve that may hold anomalies. Whole blocks of rows are dropped, not single rows, so that what
 * happens all the time stays normal, however brief it is: a daily start-up, or the spikes of a heavy tail.
 */
final class CalmerBlocks {
    private static final int SHORTEST_BLOCK = 64;
    private static final int MOST_BLOCKS = 32;
    private static final double CALMER_SHARE = 0.6;

    /** What happens in the calmer blocks too is at most this many deviations out. */
    private static final double USUAL_PEAK = 3;

    private CalmerBlocks() {}

    static Optional<Baseline> baseline(View view, Curve heldOut) {
        int block = Math.max(Math.max(SHORTEST_BLOCK, view.span()), heldOut.abnormality().length / MOST_BLOCKS);
        double[] calmer = calmer(heldOut.abnormality(), block);
        double usualPeak =
                Arrays.stream(calmer).filter(v -> !Double.isNaN(v)).max().orElse(0);
        return Baseline.of(calmer, calmer(heldOut.stillness(), block))
                .map(calm -> new Baseline(
                        calm.mean(),
                        Math.max(calm.deviation(), (usualPeak - calm.mean()) / USUAL_PEAK),
                        calm.stillest(),
                        calm.knee()));
    }

    private static double[] calmer(double[] values, int block) {
        double[] peaks = new double[(values.length + block - 1) / block];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
            peaks[i / block] = values[i] > peaks[i / block] ? values[i] : peaks[i / block];
        }
        double[] known = Arrays.stream(peaks).filter(Double::isFinite).toArray();
        double limit = known.length == 0 ? 0 : Quantiles.of(known, CALMER_SHARE);
        return IntStream.range(0, values.length)
                .filter(i -> peaks[i / block] <= limit)
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
