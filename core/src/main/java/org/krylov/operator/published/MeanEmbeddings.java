package org.krylov.operator.published;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.Limits;

/**
 * The mean kernel embeddings μ<sub>t</sub>, held as the training states that they average.
 *
 * @param scale the kernel's c
 * @param states by mean, sample and coordinate
 */
record MeanEmbeddings(Kernel kernel, double scale, int signals, double[][][] states) {
    int count() {
        return states.length;
    }

    int samples() {
        return states[0].length;
    }

    int width() {
        return states[0][0].length;
    }

    MeanEmbeddings leading(int count) {
        return new MeanEmbeddings(kernel, scale, signals, Arrays.copyOf(states, count));
    }

    /** The inner products of the means. */
    DMatrixRMaj gram(Monitor monitor) {
        int total = count() * samples();
        int size = Batch.rows(this);
        List<double[][]> parts = Parallel.map((total + size - 1) / size, monitor, piece -> {
            monitor.progress((double) piece * size / total, "Comparing the normal states");
            return gramRows(piece * size, Math.min(size, total - piece * size), monitor);
        });
        DMatrixRMaj gram = new DMatrixRMaj(count(), count());
        for (int piece = 0; piece < parts.size(); piece++) {
            for (int k = 0; k < parts.get(piece).length; k++) {
                int s = piece * size / samples() + k;
                for (int t = s; t < count(); t++) {
                    gram.add(s, t, parts.get(piece)[k][t]);
                    gram.set(t, s, gram.get(s, t));
                }
            }
        }
        return gram;
    }

    /** What so many training states add to the Gram matrix's upper triangle, from the row of the first one's mean on. */
    private double[][] gramRows(int from, int rows, Monitor monitor) {
        Batch batch = new Batch(this, rows);
        for (int i = 0; i < rows; i++) {
            batch.set(i, states[(from + i) / samples()][(from + i) % samples()]);
        }
        int first = from / samples();
        double[][] sums = new double[(from + rows - 1) / samples() - first + 1][count()];
        for (int t = first; t < count(); t++) {
            int upper = Math.min(rows, (t + 1) * samples() - from);
            double[] mean = batch.meanKernel(t, upper, monitor);
            for (int i = 0; i < upper; i++) {
                sums[(from + i) / samples() - first][t] += mean[i] / samples();
            }
        }
        return sums;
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

    static MeanEmbeddings read(Decoder in, int signals, int window) {
        Kernel kernel = in.flag() ? Kernel.GAUSSIAN : Kernel.LAPLACIAN;
        double scale = in.positive();
        Decoder.require(scale <= Choices.LARGEST_SCALE && signals <= Limits.SIGNALS);
        double[][][] states = new double[in.integer(1, Limits.DIMENSION + 1)][][];
        int samples = in.integer(1, Limits.SAMPLES);
        for (int t = 0; t < states.length; t++) {
            states[t] = new double[samples][];
            Arrays.setAll(states[t], sample -> Operator.bounded(in.numbers(signals * window)));
        }
        return new MeanEmbeddings(kernel, scale, signals, states);
    }
}
