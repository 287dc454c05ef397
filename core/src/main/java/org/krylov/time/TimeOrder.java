package org.krylov.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;

/** Puts one group's rows in time order. Equal times keep their order, and so does an hour that a clock repeats. */
public final class TimeOrder {
    private static final int CHECK_EVERY = 1 << 16;
    private static final int NEAR_ROWS = 15;
    private static final int FEWEST_ROWS_A_DAY = 4;

    private final TimeAxis axis;
    private long[] keys;
    private int[] order = {};
    private int rows;
    private boolean changed;

    /** @param keys the rows' times in the table's order; the array is spoilt */
    public TimeOrder(long[] keys, TimeAxis axis, Monitor monitor) {
        this.keys = keys;
        this.axis = axis;
        rows = keys.length;
        if (Arrays.stream(keys).anyMatch(key -> key == TimeAxis.MISSING)) {
            moveMissingToEnd();
        }
        if (stepsBack() == 0 || passMidnights() || isClockSetBack()) {
            return;
        }
        startMoving();
        reverse();
        if (!isClockSetBack()) {
            reverse();
            sort(monitor);
        }
    }

    /** The rows that have a time. Those that have none follow them. */
    public int rows() {
        return rows;
    }

    /** The times in the new order. */
    public long[] keys() {
        return keys;
    }

    /** Whether {@link #keys} differs from the times as they were given. */
    public boolean isChanged() {
        return changed;
    }

    /** For each new position the old one; empty if no row has moved. */
    public Optional<int[]> order() {
        return order.length == 0 ? Optional.empty() : Optional.of(order);
    }

    private void startMoving() {
        changed = true;
        if (order.length == 0) {
            order = new int[keys.length];
            Arrays.setAll(order, row -> row);
        }
    }

    private void moveMissingToEnd() {
        startMoving();
        rows = (int) Arrays.stream(keys).filter(key -> key != TimeAxis.MISSING).count();
        int timed = 0;
        int untimed = rows;
        for (int row = 0; row < keys.length; row++) {
            if (keys[row] == TimeAxis.MISSING) {
                order[untimed++] = row;
            } else {
                order[timed] = row;
                keys[timed++] = keys[row];
            }
        }
        Arrays.fill(keys, rows, keys.length, TimeAxis.MISSING);
    }

    private int stepsBack() {
        int back = 0;
        for (int row = 1; row < rows; row++) {
            back += keys[row] < keys[row - 1] ? 1 : 0;
        }
        return back;
    }

    /** Times of day that rise, but for a long step back now and then, run over several days. */
    private boolean passMidnights() {
        if (axis != TimeAxis.TIME || stepsBack() > rows / FEWEST_ROWS_A_DAY) {
            return false;
        }
        for (int row = 1; row < rows; row++) {
            if (keys[row] < keys[row - 1] && keys[row - 1] - keys[row] <= TimeAxis.HOUR) {
                return false;
            }
        }
        long days = 0;
        for (int row = 1; row < rows; row++) {
            days += keys[row] + days < keys[row - 1] ? TimeAxis.DAY : 0;
            keys[row] += days;
        }
        changed = true;
        return true;
    }

    /** Whether the rows are in order but for a rare step back of at most an hour, after which that time is run again. */
    private boolean isClockSetBack() {
        // Zoned times too, since some loggers write one abbreviation, such as CET, all year.
        if (!axis.isCalendar() || axis == TimeAxis.DATE) {
            return false;
        }
        int back = stepsBack();
        if (back == 0 || back > 2 + (keys[rows - 1] - keys[0]) / TimeAxis.DAY) {
            return false;
        }
        for (int row = 1; row < rows; row++) {
            if (keys[row] < keys[row - 1] && (keys[row - 1] - keys[row] > TimeAxis.HOUR || !isRunTwice(row))) {
                return false;
            }
        }
        return true;
    }

    /** Rows that are merely misplaced fill a hole. After a clock is set back, the time has more rows than it can hold. */
    private boolean isRunTwice(int row) {
        long earliest = keys[row];
        long latest = keys[row - 1];
        int first = row - 1;
        while (first > 0 && keys[first - 1] >= earliest && keys[first - 1] <= latest) {
            first--;
        }
        int last = row;
        while (last + 1 < rows && keys[last + 1] >= earliest && keys[last + 1] <= latest) {
            last++;
        }
        long[] near = IntStream.range(Math.max(1, row - NEAR_ROWS), Math.min(rows, row + NEAR_ROWS))
                .mapToLong(i -> keys[i] - keys[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return near.length > 0 && last - first >= Math.rint((double) (latest - earliest) / near[near.length / 2]) + 1;
    }

    private void reverse() {
        for (int low = 0; low < rows / 2; low++) {
            int high = rows - 1 - low;
            long key = keys[low];
            keys[low] = keys[high];
            keys[high] = key;
            int position = order[low];
            order[low] = order[high];
            order[high] = position;
        }
    }

    /** A merge sort, because the JDK sorts no primitive keys together with their positions, and cannot be cancelled. */
    private void sort(Monitor monitor) {
        long[] mergedKeys = keys.clone();
        int[] mergedOrder = order.clone();
        for (long width = 1; width < rows; width *= 2) {
            for (long from = 0; from < rows; from += 2 * width) {
                if (from % CHECK_EVERY == 0) {
                    monitor.checkCancelled();
                }
                int middle = (int) Math.min(rows, from + width);
                merge((int) from, middle, (int) Math.min(rows, from + 2 * width), mergedKeys, mergedOrder);
            }
            long[] spareKeys = keys;
            keys = mergedKeys;
            mergedKeys = spareKeys;
            int[] spareOrder = order;
            order = mergedOrder;
            mergedOrder = spareOrder;
        }
    }

    private void merge(int from, int middle, int to, long[] mergedKeys, int[] mergedOrder) {
        int left = from;
        int right = middle;
        for (int next = from; next < to; next++) {
            int taken = right == to || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
            mergedKeys[next] = keys[taken];
            mergedOrder[next] = order[taken];
        }
    }
}
