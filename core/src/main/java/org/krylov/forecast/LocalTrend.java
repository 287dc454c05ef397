package org.krylov.forecast;

import java.util.Arrays;

/** Holt's smoothing of level and slope, which follows a trend that has changed. */
final class LocalTrend implements Predictor {
    private static final double[] LEVEL_GAINS = {0.03, 0.1, 0.3, 0.6, 1};

    /** As shares of the level's gain. */
    private static final double[] SLOPE_GAINS = {0.01, 0.05, 0.25};

    private final double[] levels;
    private final double[] slopes;
    private final double error;

    private LocalTrend(History history, int rows, double levelGain, double slopeGain) {
        levels = new double[history.rows()];
        slopes = new double[history.rows()];
        double level = 0;
        double slope = 0;
        double squares = 0;
        for (int row = 0; row < levels.length; row++) {
            double surprise = history.values()[row] - level - slope;
            if (history.reach()[row] == 1) {
                level = history.values()[row];
            } else if (history.known()[row]) {
                level += slope + Math.max(levelGain, 1.0 / history.reach()[row]) * surprise;
                slope += levelGain * slopeGain * surprise;
                squares += row < rows ? surprise * surprise : 0;
            } else {
                level += slope;
            }
            levels[row] = level;
            slopes[row] = slope;
        }
        error = squares;
    }

    /** With the gains that foretell the first so many rows best. The slope starts at 0. */
    static LocalTrend fit(History history, int rows) {
        LocalTrend best = new LocalTrend(history, rows, 1, 1);
        for (double levelGain : LEVEL_GAINS) {
            for (double slopeGain : SLOPE_GAINS) {
                LocalTrend other = new LocalTrend(history, rows, levelGain, slopeGain);
                best = other.error < best.error ? other : best;
            }
        }
        return best;
    }

    @Override
    public double[][] predict(int[] origins, int steps) {
        double[][] paths = new double[origins.length][steps];
        for (int i = 0; i < origins.length; i++) {
            int origin = origins[i];
            Arrays.setAll(paths[i], step -> levels[origin] + slopes[origin] * (step + 1));
        }
        return paths;
    }
}
