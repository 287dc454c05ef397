package org.krylov.evidence.season;

import java.util.Arrays;

/**
 * Sorts many short lists at once, one in each column. Batcher's merge exchange compares the same places whatever the
 * values, so its loops run across the columns, as vector instructions and with no branch to mispredict.
 */
final class SortedColumns {
    private final double[][] places;
    private final int[] counts;

    SortedColumns(int longest, int columns) {
        places = new double[longest][columns];
        counts = new int[columns];
    }

    void clear() {
        Arrays.fill(counts, 0);
        for (double[] place : places) {
            Arrays.fill(place, Double.POSITIVE_INFINITY);
        }
    }

    /** Adds a value to a column's list, unless it is NaN. */
    void add(int column, double value) {
        if (!Double.isNaN(value)) {
            places[counts[column]++][column] = value;
        }
    }

    void sort() {
        int top = Integer.highestOneBit(places.length - 1);
        for (int bit = top; bit > 0; bit /= 2) {
            exchange(bit, 0, bit);
            for (int span = top; span > bit; span /= 2) {
                exchange(bit, bit, span - bit);
            }
        }
    }

    private void exchange(int bit, int wanted, int gap) {
        for (int place = 0; place + gap < places.length; place++) {
            if ((place & bit) == wanted) {
                order(places[place], places[place + gap]);
            }
        }
    }

    private static void order(double[] lower, double[] higher) {
        for (int column = 0; column < lower.length; column++) {
            double a = lower[column];
            double b = higher[column];
            lower[column] = Math.min(a, b);
            higher[column] = Math.max(a, b);
        }
    }

    int count(int column) {
        return counts[column];
    }

    double get(int column, int place) {
        return places[place][column];
    }

    /** Of a sorted list that is not empty. */
    double median(int column) {
        return (places[(counts[column] - 1) / 2][column] + places[counts[column] / 2][column]) / 2;
    }
}
