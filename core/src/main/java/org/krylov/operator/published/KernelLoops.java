package org.krylov.operator.published;

import java.util.Arrays;
import org.krylov.settings.EstimatorSettings.Kernel;

/**
 * The inner loops in double precision, in the form that {@link org.krylov.math.RowLoops} describes: one array per
 * coordinate, one element per row, and bodies short enough for the JIT to vectorise.
 */
final class KernelLoops {
    /** exp(-t) is taken as constant from here on. Its square would underflow. */
    private static final double LARGEST_EXPONENT = 384;

    /** Ten squarings undo this division of the exponent. */
    private static final double REDUCTION = 1024;

    private KernelLoops() {}

    /** out = the kernel's distance between each state and the point, over the coordinates {@code from..to-1}. */
    static void distances(Kernel kernel, double[][] states, double[] point, int from, int to, double[] out, int rows) {
        Arrays.fill(out, 0, rows, 0);
        int k = from;
        for (; k + 3 <= to; k += 3) {
            if (kernel == Kernel.GAUSSIAN) {
                addSquares(states[k], states[k + 1], states[k + 2], point, k, out, rows);
            } else {
                addSizes(states[k], states[k + 1], states[k + 2], point, k, out, rows);
            }
        }
        for (; k < to; k++) {
            if (kernel == Kernel.GAUSSIAN) {
                addSquare(states[k], point[k], out, rows);
            } else {
                addSize(states[k], point[k], out, rows);
            }
        }
    }

    /**
     * sums += exp(−t) with t = scale · (values − offsets) ≥ 0; the values are lost. The relative error is about 1e-14
     * for small t and 1e-13 at t = 100. A polynomial gives u = exp(−t/1024) − 1; five squarings as u(2 + u) keep the
     * digits of a small u, and five plain ones those of a small result.
     */
    static void addDecay(double[] values, double[] offsets, double scale, double[] sums, double[] scratch, int rows) {
        reduce(values, offsets, scale / REDUCTION, rows);
        highTerms(values, scratch, rows);
        lowTerms(values, scratch, rows);
        squareNearOne(values, rows);
        addPower(values, sums, rows);
    }

    /** lowest = min(lowest, values). */
    static void lower(double[] lowest, double[] values, int rows) {
        for (int i = 0; i < rows; i++) {
            lowest[i] = Math.min(lowest[i], values[i]);
        }
    }

    private static void reduce(double[] values, double[] offsets, double step, int rows) {
        for (int i = 0; i < rows; i++) {
            values[i] = Math.max((offsets[i] - values[i]) * step, -LARGEST_EXPONENT / REDUCTION);
        }
    }

    private static void highTerms(double[] values, double[] high, int rows) {
        for (int i = 0; i < rows; i++) {
            double x = values[i];
            high[i] = x * (1. / 720 + x * (1. / 5040 + x * (1. / 40320 + x * (1. / 362880 + x * (1. / 3628800)))));
        }
    }

    private static void lowTerms(double[] values, double[] high, int rows) {
        for (int i = 0; i < rows; i++) {
            double x = values[i];
            values[i] = x * (1 + x * (1. / 2 + x * (1. / 6 + x * (1. / 24 + x * (1. / 120 + high[i])))));
        }
    }

    private static void squareNearOne(double[] values, int rows) {
        for (int i = 0; i < rows; i++) {
            double u = values[i];
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            values[i] = u * (2 + u);
        }
    }

    private static void addPower(double[] values, double[] sums, int rows) {
        for (int i = 0; i < rows; i++) {
            double y = 1 + values[i];
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            sums[i] += y * y;
        }
    }

    private static void addSquares(double[] a, double[] b, double[] c, double[] point, int at, double[] out, int rows) {
        double pa = point[at];
        double pb = point[at + 1];
        double pc = point[at + 2];
        for (int i = 0; i < rows; i++) {
            double da = a[i] - pa;
            double db = b[i] - pb;
            double dc = c[i] - pc;
            out[i] += da * da + db * db + dc * dc;
        }
    }

    private static void addSizes(double[] a, double[] b, double[] c, double[] point, int at, double[] out, int rows) {
        double pa = point[at];
        double pb = point[at + 1];
        double pc = point[at + 2];
        for (int i = 0; i < rows; i++) {
            out[i] += Math.abs(a[i] - pa) + Math.abs(b[i] - pb) + Math.abs(c[i] - pc);
        }
    }

    private static void addSquare(double[] a, double point, double[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            double difference = a[i] - point;
            out[i] += difference * difference;
        }
    }

    private static void addSize(double[] a, double point, double[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            out[i] += Math.abs(a[i] - point);
        }
    }
}
