package org.krylov.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.score.Decoder;
import org.krylov.score.Encoder;
import org.krylov.score.Quantiles;

/**
 * What a view's curve is like on normal rows that its operator has not seen.
 *
 * @param stillest the stillness from which on a step is too predictable
 */
record Baseline(double mean, double deviation, double stillest) {
    /** The highest values are cut to this quantile first, so that a few anomalies in training hide no others. */
    private static final double WINSORISED = Knob.of("wins", 0.99);

    private static final double LEAST_DEVIATION = Knob.of("minsd", 1e-3);
    /** An excess grows linearly up to about this many deviations, so that no one view drowns the others. */
    private static final double KNEE = Knob.of("knee", 4);
    

    private static final int SHORTEST_BLOCK = 64;
    private static final int MOST_BLOCKS = 32;
    private static final double CALMER_SHARE = Knob.of("calm", 0.6);

    /** What happens in the calmer blocks too, however brief, is at most this many deviations out. */
    private static final double USUAL_PEAK = Knob.of("peak", 3);
    private static final double WIDENING = Knob.of("widen", 0.6);

    /** The operator for fresh rows is not one of those that gave the baseline, so it always differs a little. */
    private static final double LEAST_WIDENING = Knob.of("lw", 0.08);

    private static final double STILLNESS_MARGIN = 1;
    private static final double DEVIATIONS_PER_STILLNESS = Knob.of("still", 2);

    /** Empty if no row has a value. */
    static Optional<Baseline> of(Curve heldOut) {
        return of( heldOut.abnormality(), heldOut.stillness());
    }

    /**
     * For a curve that may hold anomalies: the baseline of its calmer blocks. Whole blocks are dropped, not single rows,
     * so that spikes which are common stay normal.
     */
    static Optional<Baseline> ofCalmer(View view, Curve heldOut) {
        int block = Math.max(Math.max(SHORTEST_BLOCK, view.span()), heldOut.abnormality().length / MOST_BLOCKS);
        double[] calmer = calmer(heldOut.abnormality(), block);
        double usualPeak = Arrays.stream(calmer).filter(v -> !Double.isNaN(v)).max().orElse(0);
        return of(calmer, calmer(heldOut.stillness(), block))
                .map(calm -> new Baseline(
                        calm.mean, Math.max(calm.deviation, (usualPeak - calm.mean) / USUAL_PEAK), calm.stillest));
    }

    private static double[] calmer(double[] values, int block) {
        double[] peaks = new double[(values.length + block - 1) / block];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
            peaks[i / block] = values[i] > peaks[i / block] ? values[i] : peaks[i / block];
        }
        double[] known = Arrays.stream(peaks).filter(Double::isFinite).toArray();
        double limit = known.length == 0 ? 0 : Quantiles.of(known, CALMER_SHARE);
        return IntStream.range(0, values.length).filter(i -> peaks[i / block] <= limit).mapToDouble(i -> values[i]).toArray();
    }

    private static Optional<Baseline> of(double[] abnormality, double[] stillnesses) {
        double[] values = Arrays.stream(abnormality).filter(v -> !Double.isNaN(v)).toArray();
        if (values.length == 0) {
            return Optional.empty();
        }
        double highest = Quantiles.of(values, WINSORISED);
        double mean = 0;
        for (double value : values) {
            mean += Math.min(value, highest) / values.length;
        }
        double variance = 0;
        for (double value : values) {
            double gap = Math.min(value, highest) - mean;
            variance += gap * gap / values.length;
        }
        double stillest = Double.NEGATIVE_INFINITY;
        for (double stillness : stillnesses) {
            stillest = stillness > stillest ? stillness : stillest;
        }
        boolean watched = Double.isFinite(stillest);
        return Optional.of(new Baseline(
                mean, Math.sqrt(variance) + LEAST_DEVIATION, watched ? stillest + STILLNESS_MARGIN : Double.MAX_VALUE));
    }

    /** The baseline for fresh rows, which stray further from a mean and deviation than the few windows that gave them. */
    Baseline widened(double windows) {
        return new Baseline(mean, deviation * (1 + Math.max(LEAST_WIDENING, WIDENING / windows)), stillest);
    }

    /** By how much each row stands above the baseline; NaN where the curve has no value. */
    Excess excess(Curve curve) {
        double[] values = new double[curve.abnormality().length];
        BitSet frozen = new BitSet();
        for (int i = 0; i < values.length; i++) {
            double excess = (curve.abnormality()[i] - mean) / deviation;
            double stillness = DEVIATIONS_PER_STILLNESS * (curve.stillness()[i] - stillest);
            if (stillness > 0 && stillness > excess) {
                excess = stillness;
                frozen.set(i);
            }
            // A mean of fewer states strays further by chance.
            excess *= Math.sqrt(curve.coverage()[i]);
            values[i] = excess <= 0 ? 0 : KNEE * Math.log(1 + excess / KNEE);
        }
        return new Excess(values, frozen, curve.culprit());
    }

    void write(Encoder out) {
        out.number(mean).number(deviation).number(stillest);
    }

    static Baseline read(Decoder in) {
        return new Baseline(in.number(), in.positive(), in.number());
    }
}
