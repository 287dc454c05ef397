package org.krylov.operator.published;

import java.util.Arrays;
import org.krylov.math.Vectors;
import org.krylov.run.Monitor;

/** States that are compared with the training states together: one array per coordinate, one element per state. */
final class Batch {
    /**
     * With its header, an array this long fills whole cache lines. So arrays that are allocated together start at the
     * same place in a line, and no vector load straddles two. Those of a usual window fit the first-level cache.
     */
    private static final int ROWS = 318;

    private static final int MOST_VALUES = 1 << 20;
    private static final int WORK_ARRAYS = 3;

    /** A state whose kernel values sum to less is measured again from its nearest training state. */
    private static final double FAINT = 1e-30;

    private static final double[][] UNWANTED = {};

    private final MeanEmbeddings means;
    private final double[][] coordinates;
    private final double[][] kernels;
    private final double[] distances;
    private final double[] scratch;
    private final double[] offsets;

    /**
     * The last index of each array is the state.
     *
     * @param means m<sub>t</sub>(x) · exp(exponent)
     * @param nearest per signal, the distance to the nearest training state in it alone; empty with one signal
     */
    record Values(double[][] means, double[] exponents, double[][] nearest) {}

    Batch(MeanEmbeddings means, int rows) {
        this.means = means;
        int width = means.width();
        double[][] arrays = new double[width + WORK_ARRAYS + means.count()][rows];
        coordinates = Arrays.copyOf(arrays, width);
        distances = arrays[width];
        scratch = arrays[width + 1];
        offsets = arrays[width + 2];
        kernels = Arrays.copyOfRange(arrays, width + WORK_ARRAYS, arrays.length);
    }

    /** How many states to put in one batch. */
    static int rows(MeanEmbeddings means) {
        return Math.max(2, Math.min(ROWS, MOST_VALUES / means.width()));
    }

    /** For the caller to fill. */
    double[][] coordinates() {
        return coordinates;
    }

    void set(int row, double[] state) {
        for (int k = 0; k < state.length; k++) {
            coordinates[k][row] = state[k];
        }
    }

    /** m<sub>t</sub> of the first so many states, in which underflow is of no concern. */
    double[] meanKernel(int t, int rows, Monitor monitor) {
        return meanKernel(t, rows, UNWANTED, monitor);
    }

    Values evaluate(Monitor monitor) {
        int rows = offsets.length;
        double[][] nearest = new double[means.signals() > 1 ? means.signals() : 0][];
        Arrays.setAll(nearest, signal -> Vectors.filled(rows, Double.POSITIVE_INFINITY));
        double[] sums = new double[rows];
        for (int t = 0; t < kernels.length; t++) {
            Vectors.addScaled(sums, 1, meanKernel(t, rows, nearest, monitor));
        }
        if (Arrays.stream(sums).anyMatch(sum -> sum < FAINT)) {
            double[] least = leastDistances(monitor);
            Arrays.setAll(offsets, i -> sums[i] < FAINT ? least[i] : 0);
            for (int t = 0; t < kernels.length; t++) {
                meanKernel(t, rows, UNWANTED, monitor);
            }
        }
        return new Values(
                kernels,
                Arrays.stream(offsets).map(offset -> offset * means.scale()).toArray(),
                nearest);
    }

    private double[] meanKernel(int t, int rows, double[][] nearest, Monitor monitor) {
        double[] mean = kernels[t];
        Arrays.fill(mean, 0);
        for (double[] state : means.states()[t]) {
            monitor.checkCancelled();
            measure(state, rows, nearest);
            KernelLoops.addDecay(distances, offsets, means.scale(), mean, scratch, rows);
        }
        double samples = means.samples();
        for (int i = 0; i < rows; i++) {
            mean[i] /= samples;
        }
        return mean;
    }

    private double[] leastDistances(Monitor monitor) {
        double[] least = Vectors.filled(offsets.length, Double.POSITIVE_INFINITY);
        for (double[][] mean : means.states()) {
            for (double[] state : mean) {
                monitor.checkCancelled();
                measure(state, least.length, UNWANTED);
                KernelLoops.lower(least, distances, least.length);
            }
        }
        return least;
    }

    /** Sets the distances to one training state. */
    private void measure(double[] state, int rows, double[][] nearest) {
        int window = state.length / means.signals();
        for (int signal = 0; signal < means.signals(); signal++) {
            double[] part = signal == 0 ? distances : scratch;
            KernelLoops.distances(
                    means.kernel(), coordinates, state, signal * window, (signal + 1) * window, part, rows);
            if (nearest.length > 0) {
                KernelLoops.lower(nearest[signal], part, rows);
            }
            if (signal > 0) {
                Vectors.addScaled(distances, 1, part, rows);
            }
        }
    }
}
