package org.krylov.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One group's values in time order, one row a step. It is made of stretches, between which lie outages that no window
 * may span. The arrays are shared, not copied, and nobody writes to them.
 */
public final class Series {
    private final double[][] channels;
    private final int[] stretchStarts;
    private final List<ContextColumn> context;
    private final Optional<RowTimes> times;
    private final long[] origins;

    /**
     * @param channels one array per column, finite or NaN for missing
     * @param stretchStarts the first row of each stretch, rising from 0
     */
    public Series(double[][] channels, int[] stretchStarts) {
        this(channels, stretchStarts, List.of(), Optional.empty());
    }

    public Series(double[][] channels, int[] stretchStarts, List<ContextColumn> context, Optional<RowTimes> times) {
        this(
                channels,
                stretchStarts,
                context,
                times,
                Arrays.stream(stretchStarts).asLongStream().toArray());
    }

    private Series(
            double[][] channels,
            int[] stretchStarts,
            List<ContextColumn> context,
            Optional<RowTimes> times,
            long[] origins) {
        this.origins = origins;
        this.context = context;
        this.times = times;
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

    /** The context columns, in the order of their names. They are not among the channels. */
    public List<ContextColumn> context() {
        return context;
    }

    /** Empty unless the time is a date or a clock. */
    public Optional<RowTimes> times() {
        return times;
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

    /**
     * The number of the stretch's first row, on a count that goes on beyond this series. Windows that are judged at a stride
     * keep in step with it. It is only a phase, and may be below 0.
     */
    public long origin(int stretch) {
        return origins[stretch];
    }

    /** The same rows with one {@link #origin} for each stretch. */
    public Series withOrigins(long... others) {
        return new Series(channels, stretchStarts, context, times, others);
    }

    /** How many rows have a value. */
    public int knownRows() {
        return (int) IntStream.range(0, rows()).filter(row -> !isBlank(row)).count();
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
        return withChannels(Arrays.stream(chosen).mapToObj(this::channel).toArray(double[][]::new));
    }

    /** The same rows, with their context and times, and other channels. */
    public Series withChannels(double[]... others) {
        return new Series(others, stretchStarts, context, times, origins);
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
        return new Series(
                values,
                starts,
                context.stream().map(column -> column.slice(from, to)).toList(),
                times.map(all -> all.slice(from, to)),
                Arrays.stream(starts).mapToLong(start -> number(from + start)).toArray());
    }

    private long number(int row) {
        int found = Arrays.binarySearch(stretchStarts, row);
        int stretch = found < 0 ? -found - 2 : found;
        return origins[stretch] + row - stretchStarts[stretch];
    }
}
