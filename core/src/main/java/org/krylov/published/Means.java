package org.krylov.published;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.score.Decoder;
import org.krylov.score.Encoder;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.Limits;

/**
 * The mean kernel embeddings μ<sub>t</sub>, held as the training states that they average.
 *
 * @param scale the kernel's c
 * @param states by mean, sample and coordinate
 */
record Means(Kernel kernel, double scale, int signals, double[][][] states) {
    private static final int BLOCK_ROWS = 512;
    private static final int BLOCK_VALUES = 1 << 20;

    /** A state whose kernel values sum to less is measured again from its nearest training state. */
    private static final double FAINT = 1e-30;

    /**
     * The kernel values of a block of states; the last index of each array is the state.
     *
     * @param means m<sub>t</sub>(x) · exp(exponent)
     * @param nearest per signal, the distance to the nearest training state in it alone; empty with one signal
     */
    record Values(double[][] means, double[] exponents, double[][] nearest) {}

    int count() {
        return states.length;
    }

    int samples() {
        return states[0].length;
    }

    int width() {
        return states[0][0].length;
    }

    /** How many states to evaluate at once. */
    int blockRows() {
        return Math.max(2, Math.min(BLOCK_ROWS, BLOCK_VALUES / width()));
    }

    Means leading(int count) {
        return new Means(kernel, scale, signals, Arrays.copyOf(states, count));
    }

    /** The inner products of the means. */
    DMatrixRMaj gram(Monitor monitor) {
        int total = count() * samples();
        int size = blockRows();
        DMatrixRMaj gram = new DMatrixRMaj(count(), count());
        List<double[][]> blocks = Parallel.map((total + size - 1) / size, monitor, piece -> {
            monitor.progress((double) piece * size / total, "Comparing the training states");
            return gramRows(piece * size, Math.min(size, total - piece * size), monitor);
        });
        for (int piece = 0; piece < blocks.size(); piece++) {
            for (int k = 0; k < blocks.get(piece).length; k++) {
                int s = piece * size / samples() + k;
                for (int t = 0; t < count(); t++) {
                    gram.add(s, t, blocks.get(piece)[k][t] / 2);
                    gram.add(t, s, blocks.get(piece)[k][t] / 2);
                }
            }
        }
        return gram;
    }

    /** What so many training states add to the Gram matrix, from the row of the first one's mean on. */
    private double[][] gramRows(int from, int rows, Monitor monitor) {
        double[][] block = new double[width()][rows];
        for (int i = 0; i < rows; i++) {
            double[] state = states[(from + i) / samples()][(from + i) % samples()];
            for (int k = 0; k < state.length; k++) {
                block[k][i] = state[k];
            }
        }
        double[][] means = meanKernels(block, new double[rows], new double[0][], monitor);
        int first = from / samples();
        double[][] sums = new double[(from + rows - 1) / samples() - first + 1][count()];
        for (int t = 0; t < count(); t++) {
            for (int i = 0; i < rows; i++) {
                sums[(from + i) / samples() - first][t] += means[t][i] / samples();
            }
        }
        return sums;
    }

    /** @param block one array per coordinate, one element per state */
    Values evaluate(double[][] block, Monitor monitor) {
        int rows = block[0].length;
        double[][] nearest = new double[signals > 1 ? signals : 0][];
        Arrays.setAll(nearest, signal -> far(rows));
        double[] offsets = new double[rows];
        double[][] means = meanKernels(block, offsets, nearest, monitor);
        double[] sums = new double[rows];
        for (double[] mean : means) {
            KernelLoops.addScaled(mean, 1, sums, rows);
        }
        if (Arrays.stream(sums).anyMatch(sum -> sum < FAINT)) {
            double[] least = leastDistances(block, monitor);
            Arrays.setAll(offsets, i -> sums[i] < FAINT ? least[i] : 0);
            means = meanKernels(block, offsets, new double[0][], monitor);
            Arrays.setAll(offsets, i -> offsets[i] * scale);
        }
        return new Values(means, offsets, nearest);
    }

    private double[][] meanKernels(double[][] block, double[] offsets, double[][] nearest, Monitor monitor) {
        int rows = offsets.length;
        double[][] means = new double[count()][rows];
        double[] distances = new double[rows];
        double[] scratch = new double[rows];
        for (int t = 0; t < count(); t++) {
            double[] mean = means[t];
            for (double[] state : states[t]) {
                monitor.checkCancelled();
                distances(block, state, distances, scratch, nearest);
                KernelLoops.addDecay(distances, offsets, scale, mean, scratch, rows);
            }
            double samples = samples();
            for (int i = 0; i < rows; i++) {
                mean[i] /= samples;
            }
        }
        return means;
    }

    private double[] leastDistances(double[][] block, Monitor monitor) {
        int rows = block[0].length;
        double[] least = far(rows);
        double[] distances = new double[rows];
        double[] scratch = new double[rows];
        double[][] unwanted = new double[0][];
        for (double[][] mean : states) {
            for (double[] state : mean) {
                monitor.checkCancelled();
                distances(block, state, distances, scratch, unwanted);
                KernelLoops.lower(least, distances, rows);
            }
        }
        return least;
    }

    private void distances(double[][] block, double[] state, double[] out, double[] scratch, double[][] nearest) {
        int window = state.length / signals;
        for (int signal = 0; signal < signals; signal++) {
            double[] part = signal == 0 ? out : scratch;
            KernelLoops.distances(kernel, block, state, signal * window, (signal + 1) * window, part, out.length);
            if (nearest.length > 0) {
                KernelLoops.lower(nearest[signal], part, out.length);
            }
            if (signal > 0) {
                KernelLoops.addScaled(part, 1, out, out.length);
            }
        }
    }

    private static double[] far(int rows) {
        double[] distances = new double[rows];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        return distances;
    }

    /** Fills a state's NaN values from the training state that is nearest in the others, so they add no distance. */
    void complete(double[] state) {
        double[] best = states[0][0];
        double least = Double.POSITIVE_INFINITY;
        for (double[][] mean : states) {
            for (double[] candidate : mean) {
                double distance = distance(kernel, state, candidate);
                if (distance < least) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        for (int k = 0; k < state.length; k++) {
            state[k] = Double.isNaN(state[k]) ? best[k] : state[k];
        }
    }

    /** What the kernel multiplies by −c, over the coordinates that both states have. */
    static double distance(Kernel kernel, double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            double gap = Math.abs(a[k] - b[k]);
            if (gap > 0) {
                sum += kernel == Kernel.GAUSSIAN ? gap * gap : gap;
            }
        }
        return sum;
    }

    void write(Encoder out) {
        out.flag(kernel == Kernel.GAUSSIAN).number(scale).integer(count()).integer(samples());
        for (double[][] mean : states) {
            for (double[] state : mean) {
                out.numbers(state);
            }
        }
    }

    static Means read(Decoder in, int signals, int window) {
        Kernel kernel = in.flag() ? Kernel.GAUSSIAN : Kernel.LAPLACIAN;
        double scale = in.positive();
        Decoder.require(scale <= Choices.LARGEST_SCALE && signals <= Limits.SIGNALS);
        double[][][] states = new double[in.integer(1, Limits.DIMENSION + 1)][][];
        int samples = in.integer(1, Limits.SAMPLES);
        for (int t = 0; t < states.length; t++) {
            states[t] = new double[samples][];
            Arrays.setAll(states[t], sample -> Operator.bounded(in.numbers(signals * window)));
        }
        return new Means(kernel, scale, signals, states);
    }
}
