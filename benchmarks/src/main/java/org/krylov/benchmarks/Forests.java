package org.krylov.benchmarks;

import com.amazon.randomcutforest.RandomCutForest;
import java.util.Arrays;
import java.util.List;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;
import smile.anomaly.IsolationForest;
import smile.anomaly.IsolationTree;
import smile.math.MathEx;

/** The two forests that users would otherwise pick, on signals standardised by the training rows. */
final class Forests {
    private static final int SHINGLE = 8;

    // The isolation forest's trees and sample are those of Liu, Ting and Zhou (2008).
    private static final int TREES = 100;
    private static final int SAMPLE = 256;
    private static final int DEPTH = 8;
    private static final int VALUES_PER_WINDOW = 32;
    private static final long SEED = 1;

    /** Keeps a signal that was constant in training within the range of a float. */
    private static final double LARGEST = 1e15;

    private Forests() {}

    /** With its defaults. */
    static RandomCutForest randomCutForest(int signals) {
        return RandomCutForest.builder()
                .dimensions(SHINGLE * signals)
                .shingleSize(SHINGLE)
                .internalShinglingEnabled(true)
                .randomSeed(SEED)
                .build();
    }

    /** It scores each row and then learns it, through the whole series, as it is meant to. */
    static Scores randomCut(Series series, int trainingRows) {
        RandomCutForest forest = randomCutForest(series.channels());
        States states = states(series, trainingRows, 1);
        double[] scores = new double[series.rows()];
        for (int row = 0; row < scores.length; row++) {
            double[] point = state(states, row);
            float[] values = new float[point.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = (float) Math.max(-LARGEST, Math.min(point[k], LARGEST));
            }
            scores[row] = forest.getAnomalyScore(values);
            forest.update(values);
        }
        return Scores.ofWindows(scores, SHINGLE);
    }

    /** On windows of about 32 values. */
    static Scores isolationOfWindows(Series series, int trainingRows) {
        int window = Math.max(1, Math.min(VALUES_PER_WINDOW / series.channels(), trainingRows / 2));
        return isolation(series, trainingRows, window);
    }

    /** Centred, it is grown on the whole series, as it usually is; live, on the training rows. */
    static Scores isolation(Series series, int trainingRows, int window) {
        States states = states(series, trainingRows, window);
        return new Scores(
                Scores.ofWindows(isolation(states, series.rows(), window), window)
                        .centred(),
                isolation(states, trainingRows, window));
    }

    /** The trees are grown here one by one, so that the seed decides them. */
    private static double[] isolation(States states, int grownOn, int window) {
        int windows = grownOn - window + 1;
        MathEx.setSeed(SEED);
        IsolationTree[] trees = new IsolationTree[TREES];
        for (int tree = 0; tree < TREES; tree++) {
            List<double[]> sample = Arrays.stream(MathEx.permutate(windows))
                    .limit(SAMPLE)
                    .mapToObj(start -> state(states, start + window - 1))
                    .toList();
            trees[tree] = new IsolationTree(sample, DEPTH, 0);
        }
        IsolationForest forest = new IsolationForest(Math.min(windows, SAMPLE), 0, trees);
        double[] scores = new double[states.series().rows()];
        Arrays.setAll(scores, row -> row < window - 1 ? Double.NaN : forest.score(state(states, row)));
        return scores;
    }

    private static States states(Series series, int trainingRows, int window) {
        SignalScale scale = SignalScale.fit(List.of(series.slice(0, trainingRows)), Scaling.STANDARD);
        return new States(series, new Embedding(window, 1, false), scale);
    }

    private static double[] state(States states, int row) {
        double[] state = new double[states.width()];
        states.read(row, state);
        return state;
    }
}
