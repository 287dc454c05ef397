package org.krylov.operator.block;

import java.util.Arrays;

/**
 * Walks over a run's states a tile at a time, one array per coordinate. States a step apart stand side by side, so a
 * state's successor is in the next column whatever the step.
 */
final class StateTiles {
    /** Long enough for the vector loops, short enough for a tile's kernel values to stay in the cache. */
    private static final int TILE = 1024;

    // In floats. Arrays that fill whole cache lines, header and all, and are made together, share their alignment. Then
    // no vector load straddles two lines.
    private static final int CACHE_LINE = 16;
    private static final int ARRAY_HEADER = 4;

    private static final int MOST_COORDINATES = 1 << 22;

    private final StateRun.Reader reader;
    private final KernelFrame frame;
    private final int step;
    private final int overlap;
    private final int[] rows;
    private final double[] state;
    private final float[][] room;
    private final float[][] coordinates;
    private final boolean[] present;
    private int taken;
    private int start;
    private int columns;

    /**
     * @param overlap how many columns of a tile the next one repeats
     * @param spares how many arrays to make for the caller's own work
     */
    StateTiles(StateRun states, KernelFrame frame, int overlap, int spares) {
        this.frame = frame;
        this.overlap = overlap;
        reader = states.reader();
        step = states.step();
        rows = states.rows();
        state = new double[states.width()];
        int widest = Math.max(overlap + 1, Math.min(TILE, MOST_COORDINATES / state.length));
        present = new boolean[Math.min(rows.length, widest)];
        int lines = (present.length + ARRAY_HEADER + CACHE_LINE - 1) / CACHE_LINE;
        room = new float[state.length + spares][lines * CACHE_LINE - ARRAY_HEADER];
        coordinates = take(state.length);
    }

    /** Moves to the next tile, if there is one. */
    boolean next() {
        if (start + columns == rows.length) {
            return false;
        }
        start += Math.max(0, columns - overlap);
        columns = Math.min(present.length, rows.length - start);
        for (int column = 0; column < columns; column++) {
            present[column] = reader.read(row(column), state);
            if (present[column]) {
                frame.place(state, coordinates, column);
            }
        }
        return true;
    }

    /** Hands out spare arrays, each with room for a tile. */
    float[][] take(int arrays) {
        taken += arrays;
        return Arrays.copyOfRange(room, taken - arrays, taken);
    }

    /** The most columns that a tile has. */
    int capacity() {
        return present.length;
    }

    int columns() {
        return columns;
    }

    /** The first column that no earlier tile held. */
    int firstFresh() {
        return start == 0 ? 0 : overlap;
    }

    float[][] coordinates() {
        return coordinates;
    }

    int row(int column) {
        return rows[start + column];
    }

    /** Whether the column holds a state. If not, its coordinates mean nothing. */
    boolean isPresent(int column) {
        return present[column];
    }

    /** Whether the column before this one holds the state one step earlier. */
    boolean follows(int column) {
        return column > 0 && present[column - 1] && row(column) == row(column - 1) + step;
    }
}
