package org.krylov.detector.published;

import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.math.Quantiles;
import org.krylov.operator.published.Steps;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.state.Embedding;

/**
 * Turns one kind of evidence into calibrated scores. Live, a row has the evidence of the step into it. Centred, it has
 * the mean of all steps that involve it, which peaks on the row that disturbed them.
 *
 * @param usual the median evidence of normal rows
 */
record EvidenceCalibration(double usual, Calibration centred, Calibration live) {
    // Evidence is wild if it is twice what four steps in five stay below, and if only a few windows have it.
    private static final double WILD_FACTOR = 2;
    private static final double TAME_SHARE = 0.8;
    private static final int MOST_WILD_WINDOWS = 5;
    private static final double MOST_WILD_SHARE = 0.01;

    private static final double LEAST_RISE = 0.01;
    private static final int PARTS = 6;
    private static final double SHORTEST_MEMORY = 2;
    private static final double LONGEST_MEMORY_WINDOWS = 4;

    /** @param heldOut the evidence of consecutive normal rows that the operator did not see; not all of it NaN */
    static EvidenceCalibration of(List<double[]> heldOut, Embedding embedding, Monitor monitor) {
        double tame = highestTame(Steps.present(heldOut), embedding);
        List<double[]> centred = heldOut.stream()
                .map(part -> Arrays.stream(part)
                        .map(value -> value > tame ? Double.NaN : value)
                        .toArray())
                .toList();
        double[] live = Steps.present(centred);
        double usual = Quantiles.of(live, 0.5);
        centred.forEach(evidence -> centre(evidence, 0, evidence.length, usual, embedding, monitor));
        return new EvidenceCalibration(
                usual, calibration(Steps.present(centred), embedding), calibration(live, embedding));
    }

    private static Calibration calibration(double[] evidence, Embedding embedding) {
        double steps = Math.min(
                Math.max(memory(evidence), SHORTEST_MEMORY), LONGEST_MEMORY_WINDOWS * (embedding.span() + 1.0));
        return Calibration.of(evidence, Math.max(1, evidence.length / steps), LEAST_RISE);
    }

    /**
     * How many consecutive steps are worth one independent step, from how far the means of a few long parts differ.
     * A cycle's parts are alike, so its quantiles can be trusted much further out than those of a slow drift.
     */
    private static double memory(double[] evidence) {
        int length = evidence.length / PARTS;
        double variance = length < 2 ? 0 : variance(evidence);
        if (variance == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double[] means = new double[PARTS];
        Arrays.setAll(
                means,
                part -> Arrays.stream(evidence, part * length, (part + 1) * length)
                                .sum()
                        / length);
        return length * variance(means) / variance;
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }

    /**
     * Wild steps must not set the threshold, or they would hide every plainer anomaly. The rule of
     * {@link org.krylov.math.WildValues} would miss them: evidence grows only with the root of a logarithm, and one wild
     * value raises a whole window of steps.
     */
    private static double highestTame(double[] evidence, Embedding embedding) {
        double fence = WILD_FACTOR * Quantiles.of(evidence, TAME_SHARE);
        long wild = Arrays.stream(evidence).filter(value -> value > fence).count();
        boolean few = wild <= Math.max(MOST_WILD_WINDOWS * (embedding.span() + 1.0), MOST_WILD_SHARE * evidence.length);
        return few ? fence : Double.POSITIVE_INFINITY;
    }

    /** Replaces the evidence of one stretch by its scores. */
    void score(double[] evidence, int from, int to, Alignment alignment, Embedding embedding, Monitor monitor) {
        if (alignment == Alignment.CENTRED) {
            centre(evidence, from, to, usual, embedding, monitor);
        }
        Calibration calibration = alignment == Alignment.CENTRED ? centred : live;
        for (int row = from; row < to; row++) {
            evidence[row] = calibration.apply(evidence[row]);
        }
    }

    private static void centre(
            double[] evidence, int from, int to, double usual, Embedding embedding, Monitor monitor) {
        int full = 2 * embedding.window();
        for (int row = from; row < to; row++) {
            monitor.checkCancelled();
            double sum = 0;
            int count = 0;
            // Each state that holds the row is in two steps: the one into it and the one out of it.
            for (int k = 0; k < full; k++) {
                long step = row + (long) (k / 2) * embedding.interval() + k % 2;
                if (step < to && !Double.isNaN(evidence[(int) step])) {
                    sum += evidence[(int) step];
                    count++;
                }
            }
            // A mean of fewer steps is drawn to the usual level, so that the peak stays in place near a stretch's ends.
            double trust = count == full ? 1 : Math.sqrt(Math.sqrt((double) count / full));
            evidence[row] = trust * sum / count + (1 - trust) * usual;
        }
    }

    void write(Encoder out) {
        out.number(usual);
        centred.write(out);
        live.write(out);
    }

    static EvidenceCalibration read(Decoder in) {
        double usual = in.number();
        Decoder.require(usual >= 0);
        return new EvidenceCalibration(usual, Calibration.read(in), Calibration.read(in));
    }
}
