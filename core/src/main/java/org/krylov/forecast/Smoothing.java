package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.math.Vectors;

/**
 * Exponential smoothing of level, slope and season (Holt and Winters). With e the error of the forecast one step ahead,
 * the level takes up αe, the slope αβe, and the season's step (1 − α)γe.
 *
 * <p>A short series tells its gains only roughly, so they are not the best of a grid but its mean, weighted by likelihood.
 */
final class Smoothing implements Predictor {
    private static final double[] LEVEL_GAINS = {0.05, 0.12, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9, 1};
    private static final double[] SALE_GAINS = {0, 0.01, 0.03, 0.1, 0.2};
    private static final double[] SLOPE_GAINS = {0.01, 0.05, 0.15};
    private static final double[] SEASON_GAINS = {0.02, 0.1, 0.2, 0.35, 0.55, 0.8};
    private static final double[] DAMPINGS = {0.9, 0.98};
    private static final double[] NONE = {0};

    /** The season starts as the mean of so many turns. */
    private static final int FIRST_TURNS = 5;

    private record Gains(double level, double slope, double season, double damping) {}

    private final History history;
    private final double[] profile;
    private final double drift;
    private final Gains gains;

    private Smoothing(History history, int rows, int season, double drift, double[] levelGains, boolean damped) {
        this.history = history;
        this.drift = drift;
        profile = season == 0
                ? Pattern.NO_PROFILE
                : Pattern.profile(history, Math.min(rows, FIRST_TURNS * season), season);
        List<Gains> grid = new ArrayList<>();
        for (double level : levelGains) {
            for (double slope : damped ? SLOPE_GAINS : NONE) {
                for (double damping : damped ? DAMPINGS : NONE) {
                    for (double seasonGain : season > 0 ? SEASON_GAINS : NONE) {
                        grid.add(new Gains(level, slope, seasonGain, damping));
                    }
                }
            }
        }
        Filters filters = new Filters(grid);
        filters.advanceTo(rows);
        gains = filters.likeliest();
    }

    /**
     * The plain mean of a damped trend, a steady drift, half that drift (the Theta method), and an autoregression of the
     * changes from season to season.
     *
     * @param trending whether the series has a clear slope. The damped trend then returns to it, and none is halved
     */
    static Predictor ofTrends(History history, int rows, int season, boolean trending, int longestWindow) {
        double drift = drift(history, rows, season);
        List<Predictor> models = new ArrayList<>(List.of(
                new Smoothing(history, rows, season, trending ? drift : 0, LEVEL_GAINS, true),
                new Smoothing(history, rows, season, drift, LEVEL_GAINS, false),
                new Smoothing(history, rows, season, trending ? drift : drift / 2, LEVEL_GAINS, false)));
        if (season > 0 && season < longestWindow) {
            // With the mean of the two drifts above.
            Pattern line = new Pattern(0, (trending ? 1 : 0.75) * drift, Pattern.NO_PROFILE);
            int order = Math.min(longestWindow, 2 * season + 2);
            models.add(line.addedTo(Autoregression.ofChanges(line.removedFrom(history), rows, order, season), history));
        }
        return (origins, steps) -> {
            double[][] paths = new double[origins.length][steps];
            for (Predictor model : models) {
                double[][] own = model.predict(origins, steps);
                for (int i = 0; i < paths.length; i++) {
                    Vectors.addScaled(paths[i], 1.0 / models.size(), own[i]);
                }
            }
            return paths;
        };
    }

    /**
     * The expected demand per step, where most steps have none. As in Croston's method the level remembers a number of
     * sales, however far apart they are; unlike there, it fades while none comes.
     *
     * @param sold the share of the steps that have a sale
     */
    static Predictor ofDemand(History history, int rows, int season, double sold) {
        double[] levelGains = Arrays.stream(SALE_GAINS).map(gain -> gain * sold).toArray();
        return new Smoothing(history, rows, season, 0, levelGains, false);
    }

    /** The origins must rise. */
    @Override
    public double[][] predict(int[] origins, int steps) {
        Filters filter = new Filters(List.of(gains));
        double[][] paths = new double[origins.length][steps];
        for (int i = 0; i < origins.length; i++) {
            filter.advanceTo(origins[i] + 1);
            double level = filter.levels[0];
            double slope = filter.slopes[0];
            for (int step = 0; step < steps; step++) {
                slope *= gains.damping();
                level += slope + drift;
                paths[i][step] = level + filter.seasons[phase(history.clock()[origins[i]] + step + 1)][0];
            }
        }
        return paths;
    }

    /** The mean change per step over the first so many rows, taken over whole seasons. */
    private static double drift(History history, int rows, int season) {
        int lag = season > 0 ? season : Math.max(1, rows / 10);
        double[] values = history.values();
        return IntStream.range(0, rows)
                .filter(row -> history.reach()[row] > lag)
                .mapToDouble(row -> (values[row] - values[row - lag]) / lag)
                .average()
                .orElse(0);
    }

    private int phase(long time) {
        return (int) (time % profile.length);
    }

    /** One filter for each set of gains, side by side in arrays. */
    private final class Filters {
        private final List<Gains> grid;
        private final double[] levelGains;
        private final double[] slopeGains;
        private final double[] seasonGains;
        private final double[] dampings;
        private final double[] levels;
        private final double[] slopes;
        private final double[] errors;
        private final double[] squares;
        private final double[][] seasons;
        private int row;
        private int seen;

        Filters(List<Gains> grid) {
            this.grid = grid;
            levelGains = grid.stream().mapToDouble(Gains::level).toArray();
            slopeGains =
                    grid.stream().mapToDouble(own -> own.level() * own.slope()).toArray();
            seasonGains = grid.stream()
                    .mapToDouble(own -> (1 - own.level()) * own.season())
                    .toArray();
            dampings = grid.stream().mapToDouble(Gains::damping).toArray();
            levels = new double[grid.size()];
            slopes = new double[grid.size()];
            errors = new double[grid.size()];
            squares = new double[grid.size()];
            seasons = new double[profile.length][grid.size()];
            for (int phase = 0; phase < profile.length; phase++) {
                Arrays.fill(seasons[phase], profile[phase]);
            }
        }

        void advanceTo(int rows) {
            for (; row < rows; row++) {
                for (int k = 0; k < levels.length; k++) {
                    slopes[k] *= dampings[k];
                    levels[k] += slopes[k] + drift;
                }
                if (history.known()[row]) {
                    learn(history.values()[row], seasons[phase(history.clock()[row])]);
                }
            }
        }

        private void learn(double value, double[] season) {
            // Until its gain takes over, the level is the mean so far.
            double least = 1.0 / ++seen;
            for (int k = 0; k < levels.length; k++) {
                errors[k] = value - levels[k] - season[k];
                levels[k] += Math.max(least, levelGains[k]) * errors[k];
            }
            if (seen == 1) {
                return;
            }
            for (int k = 0; k < levels.length; k++) {
                slopes[k] += slopeGains[k] * errors[k];
                squares[k] += errors[k] * errors[k];
            }
            for (int k = 0; k < levels.length; k++) {
                season[k] += seasonGains[k] * errors[k];
            }
        }

        Gains likeliest() {
            double least = Arrays.stream(squares).min().orElseThrow() + Double.MIN_NORMAL;
            double total = 0;
            double[] sums = new double[4];
            for (int k = 0; k < squares.length; k++) {
                double weight = Math.pow(least / (squares[k] + Double.MIN_NORMAL), seen / 2.0);
                Gains own = grid.get(k);
                total += weight;
                Vectors.addScaled(sums, weight, new double[] {own.level(), own.slope(), own.season(), own.damping()});
            }
            return new Gains(sums[0] / total, sums[1] / total, sums[2] / total, sums[3] / total);
        }
    }
}
