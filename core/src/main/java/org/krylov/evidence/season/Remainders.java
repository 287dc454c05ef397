package org.krylov.evidence.season;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.evidence.Signal;
import org.krylov.math.Quantiles;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * What is left of each row once trend and season are taken off, with the row itself left out of both.
 *
 * <p>A row is compared with the same phase of each of the nearest other cycles. Each difference has its own median over
 * the cycle around taken off, which is the trend between the two. The remainder is the median of what is left, so a
 * fault in another cycle does not echo.
 *
 * @param power 1 to take the signal as it is; 0.5 or 0 for the root or the logarithm, where its swings grow with it
 * @param lowest in the signal's own unit: readings below it count as this, unless the power is 1
 */
record Remainders(int period, double power, double lowest) {
    /** The cycles on either side; live, one more before. */
    static final int CYCLES = 3;

    /** The trend is the median of about so many differences, and is found this many times in a cycle. */
    private static final int TREND_SAMPLE = 15;

    private static final int TRENDS_PER_CYCLE = 4;
    private static final int SHORTEST_TREND = 21;

    /** A curved scale must make the changes this much likelier for each row. */
    private static final double BETTER = 0.97;

    /** A reading of 0 counts as this share of the lowest normal one. */
    private static final double ZERO_SHARE = 0.1;

    private static final int SAMPLE = 4_096;

    /** On the scale on which the change from cycle to cycle is most even. */
    static Remainders of(Signal normal, int period) {
        double[] all = normal.series().channel(0);
        double[] readings = Arrays.copyOfRange(all, Math.max(0, all.length - period - SAMPLE), all.length);
        double least =
                Arrays.stream(all).filter(value -> !Double.isNaN(value)).min().orElse(0);
        Remainders best = new Remainders(period, 1, 0);
        double bestChange = BETTER * best.meanChange(readings);
        for (double power : least > 0 ? new double[] {0.5, 0} : least == 0 ? new double[] {0.5} : new double[0]) {
            Remainders curved = new Remainders(period, power, ZERO_SHARE * least);
            double change = curved.meanChange(readings);
            if (change < bestChange) {
                best = curved;
                bestChange = change;
            }
        }
        return best;
    }

    /** Less its trend and its largest, and in the signal's own unit by the scale's mean slope, as Box and Cox do. */
    private double meanChange(double[] readings) {
        double[] changes = new double[readings.length - period];
        Arrays.setAll(changes, row -> curved(readings[row + period]) - curved(readings[row]));
        double trend = Quantiles.median(changes);
        Arrays.setAll(changes, row -> Math.abs(changes[row] - trend));
        double largest = Quantiles.ofKnown(changes, 0.95);
        double mean =
                Arrays.stream(changes).filter(size -> size <= largest).average().orElse(Double.NaN);
        double logLevel = power == 1
                ? 0
                : Arrays.stream(readings)
                        .filter(value -> value > 0)
                        .map(Math::log)
                        .average()
                        .orElse(0);
        return mean * Math.exp((1 - power) * logLevel);
    }

    private double curved(double reading) {
        return power == 1
                ? reading
                : power == 0 ? Math.log(Math.max(reading, lowest)) : 2 * Math.sqrt(Math.max(reading, lowest));
    }

    /** The signal on the remainders' scale. */
    double[] scaled(Signal signal) {
        return power == 1
                ? signal.values()
                : Arrays.stream(signal.series().channel(0)).map(this::curved).toArray();
    }

    /** The rows on either side of a row on which its remainder can depend. */
    int reach() {
        return (CYCLES + 1) * period + trendRows() + spacing();
    }

    /** NaN where fewer than two other cycles have a value. */
    double[] of(Signal signal, Alignment alignment) {
        double[] values = scaled(signal);
        double[] remainders = new double[values.length];
        int[] lags = IntStream.rangeClosed(
                        alignment == Alignment.LIVE ? -CYCLES - 1 : -CYCLES, alignment == Alignment.LIVE ? -1 : CYCLES)
                .filter(cycles -> cycles != 0)
                .map(cycles -> cycles * period)
                .toArray();
        double[] trends = new double[lags.length];
        double[] sorted = new double[2 * TREND_SAMPLE + 1];
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            int end = series.end(stretch);
            for (int block = start - Math.floorMod(series.origin(stretch), spacing());
                    block < end;
                    block += spacing()) {
                int first = alignment == Alignment.LIVE ? block - trendRows() : block + (spacing() - trendRows()) / 2;
                for (int k = 0; k < lags.length; k++) {
                    int lowest = Math.max(start, start - lags[k]);
                    int highest = Math.min(end, end - lags[k]);
                    // Near an end, the rows that give the trend move inwards.
                    int from = alignment == Alignment.LIVE
                            ? first
                            : Math.max(lowest, Math.min(first, highest - trendRows()));
                    trends[k] = trend(
                            values, lags[k], Math.max(lowest, from), Math.min(highest, from + trendRows()), sorted);
                }
                for (int row = Math.max(start, block); row < Math.min(end, block + spacing()); row++) {
                    int count = 0;
                    for (int k = 0; k < lags.length; k++) {
                        if (row + lags[k] >= start && row + lags[k] < end) {
                            count = insert(sorted, count, values[row] - values[row + lags[k]] - trends[k]);
                        }
                    }
                    remainders[row] = middle(sorted, count);
                }
            }
        }
        return remainders;
    }

    private double trend(double[] values, int lag, int from, int to, double[] sorted) {
        int count = 0;
        for (int row = from, stride = Math.max(1, trendRows() / TREND_SAMPLE); row < to; row += stride) {
            count = insert(sorted, count, values[row] - values[row + lag]);
        }
        return count < CYCLES ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    /** Of two, the one nearer to 0, for either cycle may be the odd one. */
    private static double middle(double[] sorted, int count) {
        if (count == 2) {
            return sorted[0] > 0 ? sorted[0] : Math.min(0, sorted[1]);
        }
        return count < 2 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    /** Adds a value, unless it is NaN, to the first so many rising ones, and returns their new number. */
    private static int insert(double[] sorted, int count, double value) {
        if (Double.isNaN(value)) {
            return count;
        }
        int at = count;
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = value;
        return count + 1;
    }

    private int trendRows() {
        return Math.max(SHORTEST_TREND, period);
    }

    private int spacing() {
        return trendRows() / TRENDS_PER_CYCLE;
    }
}
