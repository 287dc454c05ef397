package org.krylov.block;

import org.krylov.state.SignalScale;

/**
 * Walks over a piece's states a tile at a time, one array per coordinate. States a step apart stand side by side, so a
 * state's successor is in the next column whatever the step.
 */
final class Sweep {
    /** Long enough for the vector loops, short enough for a tile's kernel values to stay in the cache. */
    private static final int TILE = 1024;

    private static final int MOST_COORDINATES = 1 << 22;

    private final View.Reader reader;
    private final Frame frame;
    private final int step;
    private final int overlap;
    private final int[] rows;
    private final double[] state;
    private final float[][] coordinates;
    private final boolean[] present;
    private int start;
    private int columns;

    /**
     * @param piece rows none of which lies before the view's first
     * @param overlap how many columns of a tile the next one repeats
     */
    Sweep(View view, SignalScale scale, Frame frame, Piece piece, int overlap) {
        this.frame = frame;
        this.overlap = overlap;
        reader = view.open(piece, scale);
        step = view.step();
        rows = new int[piece.rows()];
        int column = 0;
        for (int phase = 0; phase < step && phase < rows.length; phase++) {
            for (int row = phase; row < rows.length; row += step) {
                rows[column++] = piece.from() + row;
            }
        }
        state = new double[view.width()];
        int widest = Math.max(overlap + 1, Math.min(TILE, MOST_COORDINATES / state.length));
        present = new boolean[Math.min(rows.length, widest)];
        coordinates = new float[state.length][present.length];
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
