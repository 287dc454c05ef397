package org.krylov.operator.block;

import java.util.Arrays;
import org.krylov.math.RowLoops;

/** The kernel values of a tile's states with all landmarks, one array per landmark. */
final class KernelValues {
    /** A landmark this much further than the nearest is as near, so that rounding does not decide a tie. */
    private static final float TIE = 1e-4f;

    private final float[][] landmarks;
    private final float[][] values;
    private final float[] nearest;
    private final int[] cells;

    KernelValues(float[][] landmarks, StateTiles tiles) {
        this.landmarks = landmarks;
        values = tiles.take(landmarks.length);
        nearest = tiles.take(1)[0];
        cells = new int[tiles.capacity()];
    }

    /** The spare arrays that it takes from the tiles. */
    static int spares(float[][] landmarks) {
        return landmarks.length + 1;
    }

    /**
     * Computes them for the tile at hand. Each state's are divided by its largest, exp(−{@link #nearest}), so that those
     * of a far state do not underflow.
     */
    void compute(StateTiles tiles, boolean withCells) {
        int columns = tiles.columns();
        Arrays.fill(nearest, Float.MAX_VALUE);
        for (int j = 0; j < landmarks.length; j++) {
            RowLoops.distances(tiles.coordinates(), landmarks[j], values[j], columns);
            RowLoops.lower(nearest, values[j], columns);
        }
        for (int column = 0; withCells && column < columns; column++) {
            float near = nearest[column] * (1 + TIE) + TIE * TIE;
            int cell = 0;
            while (values[cell][column] > near) {
                cell++;
            }
            cells[column] = cell;
        }
        for (float[] ofLandmark : values) {
            RowLoops.decay(ofLandmark, nearest, 1, columns);
        }
    }

    float[][] values() {
        return values;
    }

    /** The squared distance to the nearest landmark. */
    float nearest(int column) {
        return nearest[column];
    }

    /** The nearest landmark. */
    int cell(int column) {
        return cells[column];
    }
}
