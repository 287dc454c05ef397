package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded series to forecast: chaotic systems seen through noise, and linear processes. */
final class Simulated {
    /** The steps that a system runs before it is recorded, so that it has reached its attractor. */
    private static final int WARM_UP = 300;

    private static final int SUBSTEPS = 5;

    private Simulated() {}

    static double[] logistic(int rows, double noise) {
        return observed(rows, noise, s -> new double[] {3.8 * s[0] * (1 - s[0])}, 0.3);
    }

    static double[] henon(int rows, double noise) {
        return observed(rows, noise, s -> new double[] {1 - 1.4 * s[0] * s[0] + s[1], 0.3 * s[0]}, 0.1, 0.1);
    }

    static double[] ikeda(int rows, double noise) {
        UnaryOperator<double[]> map = s -> {
            double angle = 0.4 - 6 / (1 + s[0] * s[0] + s[1] * s[1]);
            double cosine = 0.9 * StrictMath.cos(angle);
            double sine = 0.9 * StrictMath.sin(angle);
            return new double[] {1 + s[0] * cosine - s[1] * sine, s[0] * sine + s[1] * cosine};
        };
        return observed(rows, noise, map, 0.1, 0.1);
    }

    static double[] lorenz(int rows, double noise) {
        UnaryOperator<double[]> field =
                s -> new double[] {10 * (s[1] - s[0]), s[0] * (28 - s[2]) - s[1], s[0] * s[1] - 8.0 / 3 * s[2]};
        return observed(rows, noise, flow(field, 0.05), 1, 1, 1);
    }

    static double[] roessler(int rows, double noise) {
        UnaryOperator<double[]> field = s -> new double[] {-s[1] - s[2], s[0] + 0.2 * s[1], 0.2 + s[2] * (s[0] - 5.7)};
        return observed(rows, noise, flow(field, 0.4), 1, 1, 1);
    }

    /** x(t) = first · x(t − 1) + second · x(t − 2) + noise. */
    static double[] autoregression(int rows, double first, double second) {
        Random random = new Random(2);
        return observed(rows, 0, s -> new double[] {first * s[0] + second * s[1] + random.nextGaussian(), s[0]}, 0, 0);
    }

    private static double[] observed(int rows, double noise, UnaryOperator<double[]> step, double... start) {
        Random random = new Random(1);
        double[] values = new double[rows];
        double[] state = start;
        for (int row = -WARM_UP; row < rows; row++) {
            state = step.apply(state);
            if (row >= 0) {
                values[row] = state[0] + noise * random.nextGaussian();
            }
        }
        return values;
    }

    /** One step of a differential equation, by Runge and Kutta's classical rule. */
    private static UnaryOperator<double[]> flow(UnaryOperator<double[]> field, double time) {
        double h = time / SUBSTEPS;
        return start -> {
            double[] state = start;
            for (int substep = 0; substep < SUBSTEPS; substep++) {
                double[] a = field.apply(state);
                double[] b = field.apply(moved(state, h / 2, a));
                double[] c = field.apply(moved(state, h / 2, b));
                double[] d = field.apply(moved(state, h, c));
                state = moved(moved(moved(moved(state, h / 6, a), h / 3, b), h / 3, c), h / 6, d);
            }
            return state;
        };
    }

    private static double[] moved(double[] state, double time, double[] velocity) {
        double[] next = new double[state.length];
        Arrays.setAll(next, i -> state[i] + time * velocity[i]);
        return next;
    }
}
