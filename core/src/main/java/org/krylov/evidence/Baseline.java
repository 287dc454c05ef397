package org.krylov.evidence;

import java.util.Arrays;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/** The usual value of a distance over windows, and its deviation. */
public record Baseline(double mean, double deviation) {
    /** A distance counts for at most so many spreads of the bulk, so that a few faults hide no others. */
    private static final double CUT = 40;

    private static final double BULK_CUT = 3;

    /** Up to this quantile nothing is cut, for what is that frequent is no fault. */
    private static final double NEVER_CUT = 0.9;

    /** A distance is never known better than to this share of its usual size. */
    private static final double LEAST_SHARE = 0.05;

    /** The share by which a deviation from a single window is widened. */
    private static final double WIDENING = 6;

    /**
     * @param distances none below 0; NaN where there is none
     * @param least the deviation below which a difference means nothing
     */
    public static Baseline of(float[] distances, double least) {
        return of(distances, least, CUT, NEVER_CUT);
    }

    /** From the bulk alone, for rows among which there may be many faults. */
    public static Baseline ofBulk(float[] distances, double least) {
        return of(distances, least, BULK_CUT, 0.5);
    }

    private static Baseline of(float[] distances, double least, double spreads, double uncut) {
        double[] known = new double[distances.length];
        int count = 0;
        for (float distance : distances) {
            known[count] = distance;
            count += Float.isNaN(distance) ? 0 : 1;
        }
        if (count == 0) {
            return new Baseline(0, Double.MAX_VALUE);
        }
        known = Arrays.copyOf(known, count);
        double[] quantiles = Quantiles.ofEach(known, 0.5, 0.75, uncut);
        double median = quantiles[0];
        double highest = median + spreads * (quantiles[1] - median + LEAST_SHARE * median + least);
        highest = Math.max(highest, quantiles[2]);
        double sum = 0;
        double squares = 0;
        for (double distance : known) {
            double cut = Math.min(distance, highest) - median;
            sum += cut;
            squares += cut * cut;
        }
        double mean = median + sum / count;
        double deviation = Math.sqrt(Math.max(0, squares / count - sum * sum / count / count));
        return new Baseline(mean, (deviation + LEAST_SHARE * mean + least) * (1 + WIDENING * Windows.OVERLAP / count));
    }

    /** Turns distances into deviations above the mean, in place. */
    public float[] standardise(float[] distances) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = (float) ((distances[i] - mean) / deviation);
        }
        return distances;
    }

    public void write(Encoder out) {
        out.number(mean).number(deviation);
    }

    public static Baseline read(Decoder in) {
        return new Baseline(in.number(), in.positive());
    }
}
