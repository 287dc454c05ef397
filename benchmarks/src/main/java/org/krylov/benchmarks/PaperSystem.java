package org.krylov.benchmarks;

import java.util.random.RandomGenerator;

/** The paper's three synthetic systems. Its noise N(0, 0.01) is read as having the variance 0.01. */
enum PaperSystem {
    LINEAR("Linear", 2, 1),
    COSINE("Cosine", 0.5, 1),
    /** Its next value depends on the last two, so two make a state. */
    CUBIC("Cubic", 0.1, 2);

    private static final double NOISE = 0.1;

    private final String title;
    private final double start;
    private final int window;

    PaperSystem(String title, double start, int window) {
        this.title = title;
        this.start = start;
        this.window = window;
    }

    int window() {
        return window;
    }

    double[] draw(int rows, RandomGenerator random) {
        double[] x = new double[rows];
        x[0] = start;
        for (int t = 0; t + 1 < rows; t++) {
            double noise = NOISE * random.nextGaussian();
            x[t + 1] = switch (this) {
                case LINEAR -> 0.9995 * x[t] + 0.1 * noise;
                case COSINE -> 0.99 * x[t] * Math.cos(0.1 * x[t]) + noise;
                case CUBIC -> x[t] + 0.5 * Math.pow(x[t] - (t > 0 ? x[t - 1] : 0), 3) + noise;
            };
        }
        return x;
    }

    @Override
    public String toString() {
        return title;
    }
}
