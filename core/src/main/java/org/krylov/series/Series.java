package org.krylov.series;

import java.util.Arrays;

/**
 * One group's values in time order, one row a step. It is made of stretches, between which lie outages that no window
 * may span. The arrays are shared, not copied, and nobody writes to them.
 */
public final class Series {
    private final double[][] channels;
    private final int[] stretchStarts;

    /**
     * @param channels one array per column, finite or NaN for missing
     * @param stretchStarts the first row of each stretch, rising from 0
     */
    public Series(double[][] channels, int[] stretchStarts) {
        this.channels = channels;
        this.stretchStarts = stretchStarts;
    }

    /** A series without outages. */
    public static Series of(double[]... channels) {
        return new Series(channels, new int[] {0});
    }

    public int rows() {
        return channels[0].length;
    }

    public int channels() {
        return channels.length;
    }

    public double[] channel(int channel) {
        return channels[channel];
    }

    public int stretches() {
        return stretchStarts.length;
    }

    public int start(int stretch) {
        return stretchStarts[stretch];
    }

    /** The row after the stretch's last. */
    public int end(int stretch) {
        return stretch + 1 < stretchStarts.length ? stretchStarts[stretch + 1] : rows();
    }

    /** Whether the row has no value at all. */
    public boolean isBlank(int row) {
        for (double[] channel : channels) {
            if (!Double.isNaN(channel[row])) {
                return false;
            }
        }
        return true;
    }

    /** The same rows with these of its channels, in this order. */
    public Series select(int[] chosen) {
        return new Series(Arrays.stream(chosen).mapToObj(this::channel).toArray(double[][]::new), stretchStarts);
    }

    /** A copy of the rows from {@code from} up to, but without, {@code to}. */
    public Series slice(int from, int to) {
        double[][] values = new double[channels.length][];
        Arrays.setAll(values, channel -> Arrays.copyOfRange(channels[channel], from, to));
        int[] starts = Arrays.stream(stretchStarts)
                .filter(start -> start < to || start == 0)
                .map(start -> Math.max(start - from, 0))
                .distinct()
                .toArray();
        return new Series(values, starts);
    }
}
