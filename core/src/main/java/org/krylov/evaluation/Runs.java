package org.krylov.evaluation;

import java.util.stream.IntStream;

/** The runs of true values in a series of flags or labels, each by its first and last row. */
final class Runs {
    private final int[] first;
    private final int[] last;

    Runs(boolean[] flags) {
        int n = flags.length;
        first = IntStream.range(0, n)
                .filter(row -> flags[row] && (row == 0 || !flags[row - 1]))
                .toArray();
        last = IntStream.range(0, n)
                .filter(row -> flags[row] && (row == n - 1 || !flags[row + 1]))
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
}
