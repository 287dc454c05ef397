package org.krylov.operator.block;

import java.util.stream.IntStream;
import org.krylov.math.RowLoops;
import org.krylov.math.Vectors;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.ShiftInvert;
import org.krylov.run.Monitor;

/** Sums the kernel values of each cell's states and of their successors, in one pass over any number of rows. */
final class CellSums {
    /** The push-forwards of each start measure: the paper's S. */
    static final int DEPTH = 2;

    private final float[][] landmarks;
    private final long[] counts;

    /** By step, landmark and cell. */
    private final double[][][] sums;

    CellSums(float[][] landmarks) {
        this.landmarks = landmarks;
        counts = new long[landmarks.length];
        sums = new double[DEPTH + 1][landmarks.length][landmarks.length];
    }

    /** @param tiles overlapping by the depth */
    void add(StateTiles tiles, Monitor monitor) {
        KernelValues kernel = new KernelValues(landmarks, tiles);
        float[] weights = new float[tiles.capacity()];
        int[] starts = new int[tiles.capacity()];
        while (tiles.next()) {
            monitor.checkCancelled();
            kernel.compute(tiles, true);
            for (int column = 0; column < tiles.columns(); column++) {
                weights[column] = (float) Math.exp(-kernel.nearest(column));
            }
            int[] ends = sortByCell(tiles, kernel, starts);
            for (int j = 0; j < landmarks.length; j++) {
                RowLoops.scale(kernel.values()[j], weights, tiles.columns());
                add(j, kernel.values()[j], starts, ends);
            }
        }
    }

    /** Lists the columns that start a whole chain, cell by cell, and returns where each cell's end. */
    private int[] sortByCell(StateTiles tiles, KernelValues kernel, int[] starts) {
        int[] chains = IntStream.range(0, tiles.columns() - DEPTH)
                .filter(column -> startsChain(tiles, column))
                .toArray();
        int[] next = new int[landmarks.length + 1];
        for (int column : chains) {
            next[kernel.cell(column) + 1]++;
            counts[kernel.cell(column)]++;
        }
        for (int cell = 1; cell < next.length; cell++) {
            next[cell] += next[cell - 1];
        }
        for (int column : chains) {
            starts[next[kernel.cell(column)]++] = column;
        }
        return next;
    }

    private void add(int landmark, float[] values, int[] starts, int[] ends) {
        int at = 0;
        for (int cell = 0; cell < landmarks.length; cell++) {
            double start = 0;
            double next = 0;
            double last = 0;
            for (; at < ends[cell]; at++) {
                start += values[starts[at]];
                next += values[starts[at] + 1];
                last += values[starts[at] + DEPTH];
            }
            sums[0][landmark][cell] += start;
            sums[1][landmark][cell] += next;
            sums[DEPTH][landmark][cell] += last;
        }
    }

    private static boolean startsChain(StateTiles tiles, int column) {
        for (int step = 1; step <= DEPTH; step++) {
            if (!tiles.follows(column + step)) {
                return false;
            }
        }
        return tiles.isPresent(column + DEPTH);
    }

    /** Each mean embedding with its push-forward, in the basis' coordinates. */
    ShiftInvert project(KernelBasis basis) {
        int rank = landmarks.length;
        double[][][] means = new double[DEPTH + 1][rank][rank];
        for (int i = 0; i < rank; i++) {
            double[] weights = basis.whitening(i);
            for (int step = 0; step <= DEPTH; step++) {
                double[] coordinate = new double[rank];
                for (int j = 0; j <= i; j++) {
                    Vectors.addScaled(coordinate, weights[j], sums[step][j]);
                }
                for (int cell = 0; cell < rank; cell++) {
                    means[step][cell][i] = coordinate[cell] / counts[cell];
                }
            }
        }
        ShiftInvert projection = new ShiftInvert(rank);
        for (int cell = 0; cell < rank; cell++) {
            for (int step = 0; step < DEPTH && counts[cell] > 0; step++) {
                projection.add(means[step][cell], means[step + 1][cell], counts[cell]);
            }
        }
        return projection;
    }
}
