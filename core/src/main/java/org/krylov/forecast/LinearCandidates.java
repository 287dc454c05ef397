package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** The candidates that need no kernel. They win where a signal is mostly trend, season or noise. */
final class LinearCandidates {
    /** What a seasonal profile leaves has a short memory. */
    private static final int ORDER_BESIDE_PROFILE = 64;

    /** The luck, as in {@link Candidate}, of those that differ from what the whole series says about a trend. */
    private static final double CONTRARY = 2;

    private static final double LOCAL_TREND_LUCK = 4;

    private final History history;
    private final Seasons seasons;
    private final boolean trending;

    /** Candidates that differ only in their model of the rest share the profile, by rows and season. */
    private final Map<List<Integer>, double[]> profiles = new ConcurrentHashMap<>();

    LinearCandidates(History history, Seasons seasons) {
        this.history = history;
        this.seasons = seasons;
        trending = Pattern.fit(history, history.rows(), profile(history.rows(), seasons.main()), true)
                .hasClearSlope(history);
    }

    /** Whether the series has a clear slope. */
    boolean isTrending() {
        return trending;
    }

    List<Candidate> fitted(int highestOrder) {
        List<Candidate> candidates = new ArrayList<>(fitted(highestOrder, 0));
        for (int season : seasons.all()) {
            candidates.addAll(fitted(Math.min(highestOrder, ORDER_BESIDE_PROFILE), season));
            if (season < highestOrder) {
                int order = Math.min(highestOrder, season + ORDER_BESIDE_PROFILE);
                candidates.add(candidate(
                        "Linear in seasonal changes",
                        trending ? 0 : CONTRARY,
                        trending,
                        0,
                        (rest, rows) -> Autoregression.ofChanges(rest, rows, order, season)));
            }
        }
        return candidates;
    }

    /** Repeats the last so many rows. */
    Candidate repeating(int rows) {
        Predictor predictor = (origins, steps) -> {
            double[][] paths = new double[origins.length][steps];
            for (int i = 0; i < origins.length; i++) {
                int first = origins[i] + 1 - rows;
                Arrays.setAll(paths[i], step -> history.values()[first + step % rows]);
            }
            return paths;
        };
        return new Candidate(rows == 1 ? "Last value" : "Last season", trending ? CONTRARY : 0, cut -> predictor);
    }

    private List<Candidate> fitted(int order, int season) {
        BiFunction<History, Integer, Predictor> levels = (rest, rows) -> Autoregression.ofLevels(rest, rows, order);
        BiFunction<History, Integer, Predictor> changes =
                (rest, rows) -> Autoregression.ofChanges(rest, rows, order, 1);
        double flat = trending ? CONTRARY : 1;
        double sloped = trending ? 0 : CONTRARY;
        return List.of(
                candidate("Linear", flat, false, season, levels),
                candidate("Linear with trend", sloped, true, season, levels),
                candidate("Linear in changes", flat, false, season, changes),
                candidate("Linear in changes with trend", sloped, true, season, changes),
                candidate("Local trend", LOCAL_TREND_LUCK, true, season, LocalTrend::fit));
    }

    private Candidate candidate(
            String method, double luck, boolean sloped, int season, BiFunction<History, Integer, Predictor> ofRest) {
        return new Candidate(method + (season > 0 ? ", seasonal" : ""), luck, rows -> {
            Pattern pattern = Pattern.fit(history, rows, profile(rows, season), sloped);
            return pattern.addedTo(ofRest.apply(pattern.removedFrom(history), rows), history);
        });
    }

    private double[] profile(int rows, int season) {
        return season == 0
                ? Pattern.NO_PROFILE
                : profiles.computeIfAbsent(List.of(rows, season), key -> Pattern.profile(history, rows, season));
    }
}
