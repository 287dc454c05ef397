package org.krylov.series;

import java.util.Arrays;
import org.krylov.time.TimeAxis;

/**
 * The last rows of a group as they were recorded, which a model remembers so that later rows can go on from them.
 *
 * @param times the keys on {@code axis}; 0 where the table had no time
 * @param offsets how far each row's local time is ahead of its key, which only a zone makes it
 * @param columns the signals in the order of {@link Roles#signals}, then the context; NaN for missing
 * @param position how many steps the last row lies after the first one that was ever learnt from
 */
public record RecentRows(TimeAxis axis, long[] times, long[] offsets, double[][] columns, long position) {
    /** Of a group that the model has not seen, or in a model of format 1. */
    public static final RecentRows NONE = new RecentRows(TimeAxis.ROWS, new long[0], new long[0], new double[0][], -1);

    public int rows() {
        return times.length;
    }

    /** The first so many rows. */
    public RecentRows head(int rows) {
        return new RecentRows(
                axis,
                Arrays.copyOf(times, rows),
                Arrays.copyOf(offsets, rows),
                Arrays.stream(columns)
                        .map(values -> Arrays.copyOf(values, rows))
                        .toArray(double[][]::new),
                position - (rows() - rows));
    }

    /** With keys that compare with those of the other axis; none if the two kinds of time have no common order. */
    public RecentRows on(TimeAxis other) {
        if (axis == other || (axis.isLocalDate() && other.isLocalDate())) {
            return this;
        }
        if (!isNumber(axis) || !isNumber(other)) {
            return NONE;
        }
        long[] keys = Arrays.stream(times)
                .map(key -> other == TimeAxis.NUMBER ? TimeAxis.key((double) key) : (long) Math.floor(axis.value(key)))
                .toArray();
        return new RecentRows(other, keys, offsets, columns, position);
    }

    private static boolean isNumber(TimeAxis axis) {
        return axis == TimeAxis.INTEGER || axis == TimeAxis.NUMBER;
    }
}
