package org.krylov.evidence.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;

/**
 * For counts that are mostly zero, where any shape is chance. Sales come at random and have an exponential tail of sizes.
 * An ordinary sale is no anomaly; a huge one is, and so is a window with far more or far fewer sales than usual.
 *
 * @param rate the share of rows with a sale
 * @param smallest the smallest sale, in the signal's own unit
 * @param excess the mean by which a sale exceeds the smallest
 */
public record DemandEvidence(double rate, double smallest, double excess) implements Evidence {
    private static final Measure SALE = new Measure("sale", 1);
    private static final Measure SALES = new Measure("sales", 1);
    private static final int[] SIZES = {16, 64, 256};
    private static final double MOST_RATE = 0.5;
    private static final int FEWEST_SALES = 5;

    /** Where a row with a value is followed by another much more often than this, a machine is on, and nothing is sold. */
    private static final double MOST_PERSISTENCE = 0.3;

    /** A sale counts for at most this many ninth deciles, so that a huge one does not excuse itself. */
    private static final double CUT = 2;

    /** The share of the smallest sale by which sizes are always taken to vary. */
    private static final double LEAST_EXCESS = 0.5;

    /** Empty unless the signal is such a count. */
    public static Optional<Learnt> fit(Training training) {
        double[] readings = training.normal().series().channel(0);
        int known = 0;
        int pairs = 0;
        for (int row = 0; row < readings.length; row++) {
            if (readings[row] < 0 || Math.abs(readings[row] - Math.rint(readings[row])) > 0) {
                return Optional.empty();
            }
            known += Double.isNaN(readings[row]) ? 0 : 1;
            pairs += row > 0 && readings[row] > 0 && readings[row - 1] > 0 ? 1 : 0;
        }
        double[] sales = Arrays.stream(readings).filter(value -> value > 0).toArray();
        double rate = (double) sales.length / known;
        if (sales.length < FEWEST_SALES
                || rate > MOST_RATE
                || (double) pairs / sales.length - rate > MOST_PERSISTENCE) {
            return Optional.empty();
        }
        double smallest = Arrays.stream(sales).min().orElseThrow();
        double largest = CUT * Quantiles.of(sales, 0.9);
        double mean = Arrays.stream(sales)
                .map(sale -> Math.min(sale, largest))
                .average()
                .orElseThrow();
        double excess = Math.max(mean - smallest, LEAST_EXCESS * smallest) * (1 + 1 / Math.sqrt(sales.length));
        return Optional.of(Learnt.of(new DemandEvidence(rate, smallest, excess), training));
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        double[] readings = signal.series().channel(0);
        float[] sizes = new float[readings.length];
        double[] sold = new double[readings.length];
        for (int row = 0; row < readings.length; row++) {
            // A count below zero is as odd as a sale of that size, and more.
            double beyond = readings[row] < 0 ? smallest - readings[row] : Math.max(0, readings[row] - smallest);
            sizes[row] = readings[row] == 0
                    ? 0
                    : (float) Math.min(Float.MAX_VALUE, Math.sqrt(2 * (beyond / excess - Math.log(rate))));
            sold[row] = Math.abs(Math.signum(readings[row]));
        }
        List<Curve> curves = new ArrayList<>(List.of(new Curve(SALE, Windows.ofRows(signal.series()), sizes)));
        for (int size : SIZES) {
            Windows windows = Windows.of(signal.series(), size, alignment);
            float[] shares = windows.means(sold);
            for (int window = 0; window < shares.length; window++) {
                shares[window] = (float) Math.sqrt(2
                        * size
                        * Math.max(0, divergence(shares[window], rate) + divergence(1 - shares[window], 1 - rate)));
            }
            curves.add(new Curve(SALES, windows, shares));
        }
        return curves;
    }

    /** One term of the binomial deviance, whose root is about normal. */
    private static double divergence(double share, double usual) {
        return share == 0 ? 0 : share * Math.log(share / usual);
    }

    @Override
    public int longestWindow() {
        return SIZES[SIZES.length - 1];
    }

    @Override
    public String description() {
        return "counts that are mostly zero";
    }

    @Override
    public void write(Encoder out) {
        out.number(rate).number(smallest).number(excess);
    }

    public static Evidence read(Decoder in) {
        DemandEvidence evidence = new DemandEvidence(in.positive(), in.positive(), in.positive());
        Decoder.require(evidence.rate <= MOST_RATE);
        return evidence;
    }
}
