package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One signal's past, scaled, up to its last value. Short runs of missing values are bridged by a straight line; long
 * ones part the series as outages do.
 *
 * @param values NaN only within a long run of missing values
 * @param known whether a row's value was measured
 * @param reach how many rows up to and including each follow each other without a break; 0 where the value is NaN
 * @param clock each row's distance from the first in steps, in which an outage counts for as long as it lasted
 */
record History(double[] values, boolean[] known, int[] reach, long[] clock) {
    private static final int LONGEST_BRIDGE = 8;

    /** A bridge may also be this many times as long as the mean distance between values. */
    private static final int BRIDGE_IN_SPACINGS = 3;

    /** Takes values that are NaN where missing. A jump of the clock is an outage. */
    static History of(double[] measured, long[] clock) {
        int rows = measured.length;
        long count = Arrays.stream(measured).filter(Double::isFinite).count();
        long longestBridge = Math.max(LONGEST_BRIDGE, BRIDGE_IN_SPACINGS * rows / count);
        double[] values = measured.clone();
        boolean[] known = new boolean[rows];
        int[] reach = new int[rows];
        int last = -1;
        for (int row = 0; row < rows; row++) {
            if (Double.isNaN(measured[row])) {
                continue;
            }
            known[row] = true;
            reach[row] = 1;
            if (last >= 0 && row - last - 1 <= longestBridge && clock[row] - clock[last] == row - last) {
                for (int between = last + 1; between <= row; between++) {
                    values[between] = measured[row] + (measured[last] - measured[row]) * (row - between) / (row - last);
                    reach[between] = reach[between - 1] + 1;
                }
            }
            last = row;
        }
        return new History(values, known, reach, clock);
    }

    int rows() {
        return values.length;
    }

    /** Whether a window of so many rows ends at this row, and so many steps follow it without a break. */
    boolean holds(int row, int window, int steps) {
        return row + steps < rows() && reach[row + steps] >= window + steps;
    }

    /** The same rows with other values. */
    History with(double[] others) {
        return new History(others, known, reach, clock);
    }

    /** Copies of the unbroken stretches within the rows from {@code from} up to, but without, {@code to}. */
    List<double[]> stretches(int from, int to) {
        List<double[]> stretches = new ArrayList<>();
        for (int end = to; end > from; end -= Math.max(1, reach[end - 1])) {
            if (reach[end - 1] > 0) {
                stretches.add(Arrays.copyOfRange(values, Math.max(from, end - reach[end - 1]), end));
            }
        }
        return stretches;
    }
}
