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

    /** The medians that are found together. */
    private static final int TILE = 254;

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
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            Stretch rows = new Stretch(
                    values, start, series.end(stretch), start - Math.floorMod(series.origin(stretch), spacing()));
            double[][] trends = new double[lags.length][];
            Arrays.setAll(trends, k -> trends(rows, lags[k], alignment));
            subtract(rows, lags, trends, remainders);
        }
        return remainders;
    }

    /** @param firstBlock where the block of rows starts that holds the first one; a block's rows share their trends */
    private record Stretch(double[] values, int start, int end, int firstBlock) {}

    /** For each block, the median of the differences over a lag. */
    private double[] trends(Stretch rows, int lag, Alignment alignment) {
        int span = trendRows();
        int stride = Math.max(1, span / TREND_SAMPLE);
        int lowest = Math.max(rows.start, rows.start - lag);
        int highest = Math.min(rows.end, rows.end - lag);
        double[] trends = new double[(rows.end - rows.firstBlock + spacing() - 1) / spacing()];
        SortedColumns sorted = new SortedColumns((span + stride - 1) / stride, Math.min(TILE, trends.length));
        for (int done = 0; done < trends.length; done += TILE) {
            int columns = Math.min(TILE, trends.length - done);
            sorted.clear();
            for (int column = 0; column < columns; column++) {
                int block = rows.firstBlock + (done + column) * spacing();
                // Near an end, the rows that give the trend move inwards.
                int from = alignment == Alignment.LIVE
                        ? block - span
                        : Math.max(lowest, Math.min(block + (spacing() - span) / 2, highest - span));
                for (int row = Math.max(lowest, from), to = Math.min(highest, from + span); row < to; row += stride) {
                    sorted.add(column, rows.values[row] - rows.values[row + lag]);
                }
            }
            sorted.sort();
            for (int column = 0; column < columns; column++) {
                trends[done + column] = sorted.count(column) < CYCLES ? Double.NaN : sorted.median(column);
            }
        }
        return trends;
    }

    private void subtract(Stretch rows, int[] lags, double[][] trends, double[] remainders) {
        SortedColumns sorted = new SortedColumns(lags.length, Math.min(TILE, rows.end - rows.start));

        for (int first = rows.start; first < rows.end; first += TILE) {
            int end = Math.min(rows.end, first + TILE);
            sorted.clear();
            for (int k = 0; k < lags.length; k++) {
                addDifferences(rows, first, end, lags[k], trends[k], sorted);
            }
            sorted.sort();
            for (int row = first; row < end; row++) {
                remainders[row] = middle(sorted, row - first);
            }
        }
    }

    /** Over one lag and less their trend, with a column for each row from the first on. */
    private void addDifferences(Stretch rows, int first, int end, int lag, double[] trends, SortedColumns sorted) {
        int spacing = spacing();
        int from = Math.max(first, rows.start - lag);
        int block = (from - rows.firstBlock) / spacing;
        int left = rows.firstBlock + (block + 1) * spacing - from;
        for (int row = from, to = Math.min(end, rows.end - lag); row < to; row++) {
            sorted.add(row - first, rows.values[row] - rows.values[row + lag] - trends[block]);
            if (--left == 0) {
                block++;
                left = spacing;
            }
        }
    }

    /** Of two, the one nearer to 0, for either cycle may be the odd one. */
    private static double middle(SortedColumns sorted, int column) {
        if (sorted.count(column) == 2) {
            return sorted.get(column, 0) > 0 ? sorted.get(column, 0) : Math.min(0, sorted.get(column, 1));
        }
        return sorted.count(column) < 2 ? Double.NaN : sorted.median(column);
    }

    private int trendRows() {
        return Math.max(SHORTEST_TREND, period);
    }

    private int spacing() {
        return trendRows() / TRENDS_PER_CYCLE;
    }
}
