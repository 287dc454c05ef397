package org.krylov.block;

import org.krylov.operator.KernelBasis;
import org.krylov.operator.ShiftInvert;
import org.krylov.run.Monitor;

/** Sums the kernel values of each cell's states and of their successors, in one pass over any number of rows. */
final class CellSums {
    private final float[][] landmarks;
    private final int depth;
    private final long[] counts;
    /** By step, landmark and cell. One cell more takes the states that start no whole chain. */
    private final double[][][] sums;

    CellSums(float[][] landmarks, int depth) {
        this.landmarks = landmarks;
        this.depth = depth;
        counts = new long[landmarks.length + 1];
        sums = new double[depth + 1][landmarks.length][counts.length];
    }

    /** @param sweep one whose tiles overlap by the depth */
    void add(Sweep sweep, Monitor monitor) {
        KernelValues kernel = new KernelValues(landmarks, sweep.capacity());
        int[] cells = new int[sweep.capacity()];
        float[] weights = new float[sweep.capacity()];
        while (sweep.next()) {
            monitor.checkCancelled();
            kernel.compute(sweep, true);
            int starts = sweep.columns() - depth;
            for (int column = 0; column < starts; column++) {
                cells[column] = startsChain(sweep, column) ? kernel.cell(column) : landmarks.length;
                counts[cells[column]]++;
            }
            for (int column = 0; column < sweep.columns(); column++) {
                weights[column] = (float) Math.exp(-kernel.nearest(column));
            }
            for (int j = 0; j < landmarks.length; j++) {
                float[] values = kernel.values()[j];
                for (int step = 0; step <= depth; step++) {
                    double[] sum = sums[step][j];
                    for (int column = 0; column < starts; column++) {
                        sum[cells[column]] += values[column + step] * weights[column + step];
                    }
                }
            }
        }
    }

    private boolean startsChain(Sweep sweep, int column) {
        for (int step = 1; step <= depth; step++) {
            if (!sweep.follows(column + step)) {
                return false;
            }
        }
        return sweep.isPresent(column + depth);
    }

    /** Each mean embedding with its push-forward, in the basis' coordinates. */
    ShiftInvert project(KernelBasis basis) {
        int rank = landmarks.length;
        double[][][] means = new double[depth + 1][rank][rank];
        for (int i = 0; i < rank; i++) {
            double[] weights = basis.whitening(i);
            for (int step = 0; step <= depth; step++) {
                double[] coordinate = new double[rank];
                for (int j = 0; j <= i; j++) {
                    ShiftInvert.addScaled(coordinate, weights[j], sums[step][j]);
                }
                for (int cell = 0; cell < rank; cell++) {
                    means[step][cell][i] = coordinate[cell] / counts[cell];
                }
            }
        }
        ShiftInvert projection = new ShiftInvert(rank);
        for (int cell = 0; cell < rank; cell++) {
            for (int step = 0; step < depth && counts[cell] > 0; step++) {
                projection.add(means[step][cell], means[step + 1][cell], counts[cell]);
            }
        }
        return projection;
    }
}
