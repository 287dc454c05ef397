package org.krylov.detector.standard;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The single rows of a stretch that are wrong. They set a fault's edges more exactly than any window. */
record WrongRows(float[] values, int start, int end) {
    /** A row is wrong from this value on. */
    private static final double WRONG = 3;

    /** Below this share of a neighbour's value, it is only an echo. */
    private static final double ECHO = 0.15;

    /** The shortest windows place an edge to within so many rows. */
    private static final int RESOLUTION = 8;

    /** The rows on either side from which a row is predicted. */
    private static final int NEIGHBOURS = 4;

    /** Live, the shortest windows hold a row for so long. */
    private static final int LINGERING = 20;

    /** A fault that shows row by row is trusted to place an edge so far from where the windows have it. */
    private static final int FAR = 96;

    /** The rows on either side of a row on which its verdict can depend. */
    static final int REACH = FAR + 2 * RESOLUTION;

    /** Where these rows are exact, a rougher curve's rows next to a wrong one are only its echo. Returns those. */
    BitSet overrule(float[] rougher, boolean live) {
        BitSet echoes = new BitSet();
        for (int row = start; row < end; row++) {
            for (int near = live ? row : Math.max(start, row - NEIGHBOURS);
                    isWrong(row) && near <= Math.min(end - 1, row + NEIGHBOURS);
                    near++) {
                if (values[near] < WRONG && rougher[near] >= WRONG) {
                    rougher[near] = values[near];
                    echoes.set(near);
                }
            }
        }
        return echoes;
    }

    /**
     * Moves each edge inwards to the first wrong row, if there is one near it.
     *
     * @param sure the rows that the shortest windows are sure of, as in a freeze; an edge does not move far into those
     */
    void trim(BitSet beside, IntPredicate sure) {
        for (int first = beside.nextClearBit(start); first < end; ) {
            int next = beside.nextSetBit(first);
            int last = (next < 0 ? end : next) - 1;
            boolean brief = last - first < 2 * RESOLUTION;
            beside.set(first, first > start || brief ? edge(first, last, 1, sure) : first);
            beside.set((last < end - 1 || brief ? edge(last, first, -1, sure) : last) + 1, last + 1);
            first = beside.nextClearBit(last + 1);
        }
    }

    private int edge(int from, int limit, int direction, IntPredicate sure) {
        int rows = Math.abs(limit - from);
        double least = WRONG;
        for (int i = 0; i <= Math.min(rows, RESOLUTION); i++) {
            double echo = ECHO * values[from + i * direction];
            least = echo > least ? echo : least;
        }
        int firstSure = FAR;
        for (int i = 0; i <= Math.min(rows, FAR); i++) {
            int row = from + i * direction;
            firstSure = sure.test(row) ? Math.min(firstSure, i) : firstSure;
            if (values[row] >= least && (i <= RESOLUTION || startsRun(row, direction))) {
                return i - firstSure > RESOLUTION ? from + firstSure * direction : row;
            }
        }
        return from;
    }

    /** Marks the rows after a run of wrong rows has ended, and after a lone one from which the signal came straight back. */
    void endLive(double[] signal, BitSet beside) {
        int wrong = start - LINGERING - 1;
        int from = 0;
        int to = 0;
        for (int row = start; row < end; row++) {
            if (isWrong(row)) {
                boolean back = row > start
                        && row + 1 < end
                        && 2 * Math.abs(signal[row + 1] - signal[row - 1]) < Math.abs(signal[row] - signal[row - 1]);
                boolean lone = back && row - wrong > LINGERING;
                from = row + (lone ? 1 : RESOLUTION / 2);
                to = lone ? row + LINGERING : startsRun(row, -1) ? row + FAR : row;
                wrong = row;
            } else if (row >= from && row < to) {
                beside.set(row);
            }
        }
    }

    /** Whether most of the rows from this one on are wrong. */
    private boolean startsRun(int row, int direction) {
        int wrong = 0;
        for (int i = 0; i < RESOLUTION; i++) {
            wrong += isWrong(row + i * direction) ? 1 : 0;
        }
        return 2 * wrong > RESOLUTION;
    }

    private boolean isWrong(int row) {
        return row >= start && row < end && values[row] >= WRONG;
    }
}
