package org.krylov.evaluation;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The runs of true values in a series of flags or labels, each by its first and last row. */
final class Runs {
    private final int[] first;
    private final int[] last;

    /** @param breaks the rows at which a new run starts in any case */
    Runs(boolean[] flags, BitSet breaks) {
        int n = flags.length;
        first = IntStream.range(0, n)
                .filter(row -> flags[row] && (row == 0 || !flags[row - 1] || breaks.get(row)))
                .toArray();
        last = IntStream.range(0, n)
                .filter(row -> flags[row] && (row == n - 1 || !flags[row + 1] || breaks.get(row + 1)))
                .toArray();
    }

    int count() {
        return first.length;
    }

    int first(int run) {
        return first[run];
    }

    int last(int run) {
        return last[run];
    }

    /** How many of the run's rows come before the first that is marked; -1 if none is. */
    int firstIn(int run, boolean[] marks) {
        for (int row = first[run]; row <= last[run]; row++) {
            if (marks[row]) {
                return row - first[run];
            }
        }
        return -1;
    }
}
