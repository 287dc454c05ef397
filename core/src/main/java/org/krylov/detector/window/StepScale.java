package org.krylov.detector.window;

import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;

/**
 * Turns the averaged steps of one alignment into scores.
 *
 * @param stillest the stillness from which on a step is too predictable
 */
record StepScale(double stillest, Calibration calibration) {
    private static final double STILLNESS_MARGIN = 1;
    private static final double DEVIATIONS_PER_STILLNESS = 2;

    /** Noise rises by about 0.6 deviations a decade, and nothing is taken to be much calmer. */
    private static final double LEAST_RISE = 0.4;

    private static final double LEAST_DEVIATION = 1e-3;

    /** From normal rows that the operator has not seen, at least one of which has an abnormality. */
    static StepScale of(double[] abnormality, double[] stillness, int span) {
        double[] known = Quantiles.known(abnormality);
        double deviation = Spread.of(List.of(known)).deviation() + LEAST_DEVIATION;
        double stillest = Arrays.stream(Quantiles.known(stillness)).max().orElse(Double.MAX_VALUE);
        Calibration calibration = Calibration.of(known, (double) known.length / span, LEAST_RISE * deviation);
        return new StepScale(stillest + STILLNESS_MARGIN, calibration);
    }

    double score(double abnormality, double stillness) {
        double frozen = DEVIATIONS_PER_STILLNESS * (stillness - stillest);
        double score = calibration.apply(abnormality);
        return frozen > score ? frozen : score;
    }

    void write(Encoder out) {
        calibration.write(out.number(stillest));
    }

    static StepScale read(Decoder in) {
        return new StepScale(in.number(), Calibration.read(in));
    }
}
