package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;

/** The candidates that a short series falls back on, for they do well on nearly any business series. */
final class SmoothingCandidates {
    /** A longer series has origins enough to choose by. */
    private static final int MOST_ROWS = 3_000;

    /** With a steadier level, roots change nothing. */
    private static final double LEAST_GROWTH = 1.2;

    /** In the logarithm of the likelihood, per row. */
    private static final double ADDITIVE_GAIN = 0.05;

    private static final int LEVEL_PARTS = 6;

    /** A few sales that happen to lie equally far apart pass for a season. */
    private static final double SEASONAL_DEMAND_LUCK = 6;

    private final History history;
    private final Units units;
    private final Seasons seasons;
    private final boolean trending;

    /** @param trending whether the series has a clear slope */
    SmoothingCandidates(History history, Units units, Seasons seasons, boolean trending) {
        this.history = history;
        this.units = units;
        this.seasons = seasons;
        this.trending = trending;
    }

    List<Candidate> fitted(int longestWindow) {
        if (units.isMostlyZero()) {
            double sold = (double) sales() / history.rows();
            return IntStream.concat(IntStream.of(0), Arrays.stream(seasons.sturdy()))
                    .distinct()
                    .mapToObj(season -> new Candidate(
                            named("Mean demand", season),
                            season == 0
                                    ? 0
                                    : seasons.isLikely(season)
                                            ? SEASONAL_DEMAND_LUCK
                                            : handicap().luck(),
                            rows -> Smoothing.ofDemand(history, rows, season, sold)))
                    .toList();
        }
        return Arrays.stream(history.rows() <= MOST_ROWS ? seasons.sturdy() : new int[0])
                .mapToObj(season -> ofTrends(named("Smoothing", season), season, longestWindow))
                .toList();
    }

    Handicap handicap() {
        return units.isMostlyZero() ? Handicap.ofRareDemand(sales()) : Handicap.of(seasons, history.rows());
    }

    private long sales() {
        double none = Quantiles.median(history.values());
        return Math.max(
                1, Arrays.stream(history.values()).filter(value -> value > none).count());
    }

    private static String named(String method, int season) {
        return method + (season > 0 ? ", seasonal" : "");
    }

    /** On square roots, season and noise grow with the level: halfway between additive and multiplicative. */
    private Candidate ofTrends(String method, int season, int longestWindow) {
        double[] amounts = Arrays.stream(history.values()).map(units::restored).toArray();
        if (!grows(amounts, season)) {
            return new Candidate(method, 0, rows -> Smoothing.ofTrends(history, rows, season, trending, longestWindow));
        }
        double unit = Arrays.stream(amounts).filter(Double::isFinite).max().orElseThrow();
        History roots = history.with(
                Arrays.stream(amounts).map(amount -> Math.sqrt(amount / unit)).toArray());
        double least =
                Arrays.stream(roots.values()).filter(root -> root > 0).min().orElseThrow() / 2;
        return new Candidate(method, 0, rows -> {
            Predictor ofRoots = Smoothing.ofTrends(roots, rows, season, trending, longestWindow);
            return (origins, steps) -> {
                double[][] paths = ofRoots.predict(origins, steps);
                for (double[] path : paths) {
                    Arrays.setAll(path, step -> {
                        double root = Math.max(least, path[step]);
                        return units.scaled(Math.min(Double.MAX_VALUE, root * root * unit));
                    });
                }
                return paths;
            };
        });
    }

    /** Whether the values are amounts, seldom 0 and never below, whose level has moved and their swings with it. */
    private static boolean grows(double[] amounts, int season) {
        double[] known = Arrays.stream(amounts).filter(Double::isFinite).toArray();
        if (Arrays.stream(known).anyMatch(amount -> amount < 0)
                || 20 * Arrays.stream(known).filter(amount -> amount == 0).count() > known.length) {
            return false;
        }
        int turn = Math.max(1, season);
        int length = turn * Math.max(1, known.length / LEVEL_PARTS / turn);
        double[] levels = IntStream.range(0, known.length / length)
                .mapToDouble(part -> Arrays.stream(known, part * length, (part + 1) * length)
                        .map(amount -> amount / length)
                        .sum())
                .sorted()
                .toArray();
        return levels.length > 1
                && levels[levels.length - 1] > LEAST_GROWTH * levels[0]
                && !isPlainlyAdditive(known, turn);
    }

    /** Whether the changes over a season are far likelier, by Box and Cox, on the amounts than on their roots. */
    private static boolean isPlainlyAdditive(double[] amounts, int season) {
        double unit = Arrays.stream(amounts).max().orElseThrow();
        double[] plain = Arrays.stream(amounts).map(amount -> amount / unit).toArray();
        double[] roots = Arrays.stream(plain).map(Math::sqrt).toArray();
        double stretch = Arrays.stream(roots)
                .filter(root -> root > 0)
                .map(root -> Math.log(2 * root))
                .average()
                .orElse(0);
        double perRow = Math.log(deviationOfChanges(roots, season) / deviationOfChanges(plain, season)) + stretch;
        return perRow > ADDITIVE_GAIN;
    }

    private static double deviationOfChanges(double[] values, int over) {
        return Spread.of(List.of(Autoregression.changes(values, over))).deviation();
    }
}
