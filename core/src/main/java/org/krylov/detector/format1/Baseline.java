package org.krylov.detector.format1;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/**
 * What a view's curve is like on normal rows that its operator has not seen.
 *
 * @param stillest the stillness from which on a step is too predictable
 * @param knee an excess grows linearly up to about this many deviations, and then with its logarithm
 */
record Baseline(double mean, double deviation, double stillest, double knee) {
    /** The highest values are cut to this quantile first, so that a few anomalies in training hide no others. */
    private static final double WINSORISED = 0.99;

    private static final double LEAST_DEVIATION = 1e-3;
    /** Low enough that no one view drowns the others. */
    private static final double KNEE = 4;

    /** The share by which a deviation from a single window is widened. */
    private static final double WIDENING = 0.6;

    /** The operator for fresh rows is not one of those that gave the baseline, so it always differs a little. */
    private static final double LEAST_WIDENING = 0.1;

    private static final double CONSTANT_DEVIATION = 4;
    private static final double CONSTANT_KNEE = 100;

    private static final double STILLNESS_MARGIN = 1;
    private static final double DEVIATIONS_PER_STILLNESS = 2;

    /** Empty if no row has a value. */
    static Optional<Baseline> of(Curve heldOut) {
        return of(heldOut.abnormality(), heldOut.stillness());
    }

    static Optional<Baseline> of(double[] abnormality, double[] stillnesses) {
        double[] values =
                Arrays.stream(abnormality).filter(v -> !Double.isNaN(v)).toArray();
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
                mean,
                Math.sqrt(variance) + LEAST_DEVIATION,
                watched ? stillest + STILLNESS_MARGIN : Double.MAX_VALUE,
                KNEE));
    }

    /** The baseline for fresh rows, which stray further from a mean and deviation than the few windows that gave them. */
    Baseline widened(double windows) {
        return new Baseline(mean, deviation * (1 + Math.max(LEAST_WIDENING, WIDENING / windows)), stillest, knee);
    }

    /**
     * For a signal that never moved. Any change lies so far out that its abnormality is a logarithm already, about 200 for
     * one row and growing with the root of their number. A second logarithm would make a blip equal to a lasting change.
     */
    Baseline ofConstant() {
        return new Baseline(mean, CONSTANT_DEVIATION, stillest, CONSTANT_KNEE);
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
            values[i] = excess <= 0 ? 0 : knee * Math.log(1 + excess / knee);
        }
        return new Excess(values, frozen, curve.culprit());
    }

    void write(Encoder out) {
        out.number(mean).number(deviation).number(stillest).number(knee);
    }

    static Baseline read(Decoder in) {
        return new Baseline(in.number(), in.positive(), in.number(), in.positive());
    }
}
