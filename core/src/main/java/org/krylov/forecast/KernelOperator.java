package org.krylov.forecast;

import java.util.Arrays;
import org.krylov.math.RidgeRegression;
import org.krylov.math.RowLoops;
import org.krylov.math.Vectors;
import org.krylov.operator.Landmarks;
import org.krylov.run.Monitor;

/**
 * The operator's powers applied to the signal: for each step h, the projection of the value h rows later on the
 * features of the present state. Projecting each power once is more exact than raising the projection to a power.
 */
final class KernelOperator {
    private static final int SAMPLE_PER_LANDMARK = 8;

    /** Forecasts that are fed back stay within this many deviations, so that floats cannot overflow. */
    private static final double FURTHEST = 1e4;

    /** The linear features' ridge per row: about the rounding of the float products. */
    private static final double ROUNDING = 1e-6;

    private final History history;
    private final WindowBlocks blocks;
    private final int[] steps;
    private final Features features;
    private final Monitor monitor;

    /**
     * @param rows those at which the states end that the landmarks are taken from
     * @param steps the powers to project
     */
    KernelOperator(
            History history,
            WindowBlocks blocks,
            double kernelScale,
            int landmarks,
            int[] rows,
            int[] steps,
            Monitor monitor) {
        this.history = history;
        this.blocks = blocks;
        this.steps = steps;
        this.monitor = monitor;
        int[] drawn = RowSample.atMost(SAMPLE_PER_LANDMARK * landmarks, rows);
        float[][] sample = new float[blocks.size()][drawn.length];
        for (int i = 0; i < drawn.length; i++) {
            blocks.state(history.values(), drawn[i], sample, i);
        }
        features = new Features(sample, Landmarks.spread(sample, landmarks, 0), kernelScale);
    }

    RidgeRegression newRegression() {
        return new RidgeRegression(features.size(), steps.length);
    }

    /** Adds the states that end at these rows, with what followed them. */
    void add(int[] rows, RidgeRegression regression) {
        forEachBlock(rows, regression::add);
    }

    /** For each step, the features' weights. The ridge is that of the kernel's features; the others are all but free. */
    float[][] solve(RidgeRegression regression, double ridge) {
        double[] ridges = Vectors.filled(features.size(), ridge);
        Arrays.fill(ridges, 0, features.linear(), ROUNDING * Math.max(1, regression.rows()));
        return Arrays.stream(regression.solve(ridges)).map(Features::floats).toArray(float[][]::new);
    }

    /** For each solution and step, the sum of squared errors from these rows. */
    double[][] errors(int[] rows, float[][][] solutions) {
        double[][] errors = new double[solutions.length][steps.length];
        float[] predicted = new float[Features.BLOCK];
        forEachBlock(rows, (values, outcomes, count) -> {
            for (int solution = 0; solution < solutions.length; solution++) {
                for (int step = 0; step < steps.length; step++) {
                    RowLoops.combine(values, solutions[solution][step], predicted, count);
                    for (int i = 0; i < count; i++) {
                        double error = predicted[i] - outcomes[step][i];
                        errors[solution][step] += error * error;
                    }
                }
            }
        });
        return errors;
    }

    /** Forecasts so many steps at once, takes them as rows, and goes on. The solution is for steps 1, 2, 3 and so on. */
    Predictor predictor(float[][] solution, int stride) {
        return (origins, horizon) -> {
            double[][] paths = new double[origins.length][];
            for (int first = 0; first < origins.length; first += Features.BLOCK) {
                int[] block = Arrays.copyOfRange(origins, first, Math.min(origins.length, first + Features.BLOCK));
                System.arraycopy(advance(block, horizon, solution, stride), 0, paths, first, block.length);
            }
            return paths;
        };
    }

    private double[][] advance(int[] origins, int horizon, float[][] solution, int stride) {
        int count = origins.length;
        int window = blocks.window();
        double[][] paths = new double[count][window + horizon];
        for (int i = 0; i < count; i++) {
            System.arraycopy(history.values(), origins[i] + 1 - window, paths[i], 0, window);
        }
        float[][] states = new float[blocks.size()][count];
        float[][] values = new float[features.size()][count];
        float[] predicted = new float[count];
        double[] levels = new double[count];
        for (int done = 0; done < horizon; done += stride) {
            monitor.checkCancelled();
            for (int i = 0; i < count; i++) {
                levels[i] = blocks.state(paths[i], window + done - 1, states, i);
            }
            features.of(states, count, values);
            for (int step = 0; step < Math.min(stride, horizon - done); step++) {
                RowLoops.combine(values, solution[step], predicted, count);
                for (int i = 0; i < count; i++) {
                    paths[i][window + done + step] = Math.max(-FURTHEST, Math.min(FURTHEST, levels[i] + predicted[i]));
                }
            }
        }
        Arrays.setAll(paths, i -> Arrays.copyOfRange(paths[i], window, window + horizon));
        return paths;
    }

    private interface BlockVisitor {
        void visit(float[][] features, float[][] outcomes, int count);
    }

    private void forEachBlock(int[] rows, BlockVisitor visitor) {
        int length = Math.min(rows.length, Features.BLOCK);
        float[][] states = new float[blocks.size()][length];
        float[][] values = new float[features.size()][length];
        float[][] outcomes = new float[steps.length][length];
        for (int first = 0; first < rows.length; first += length) {
            monitor.checkCancelled();
            int count = Math.min(length, rows.length - first);
            for (int i = 0; i < count; i++) {
                int row = rows[first + i];
                double level = blocks.state(history.values(), row, states, i);
                for (int step = 0; step < steps.length; step++) {
                    outcomes[step][i] = (float) (history.values()[row + steps[step]] - level);
                }
            }
            features.of(states, count, values);
            visitor.visit(values, outcomes, count);
        }
    }
}
