package org.krylov.detector.format1;

import java.util.BitSet;
import org.krylov.codec.Decoder;

/**
 * What a form's curve is like on normal rows that its operator has not seen.
 *
 * @param stillest the stillness from which on a step is too predictable
 * @param knee an excess grows linearly up to about this many deviations, and then with its logarithm
 */
record Baseline(double mean, double deviation, double stillest, double knee) {

    private static final double DEVIATIONS_PER_STILLNESS = 2;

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

    static Baseline read(Decoder in) {
        return new Baseline(in.number(), in.positive(), in.number(), in.positive());
    }
}
