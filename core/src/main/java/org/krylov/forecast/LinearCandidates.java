package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** The candidates that need no kernel. They win where a signal is mostly trend, season or noise. */
final class LinearCandidates {
    /** What a seasonal profile leaves has a short memory. */
    private static final int ORDER_BESIDE_PROFILE = 64;

    /** The luck, as in {@link Candidate}, of those that differ from what the whole series says about a trend. */
    private static final double CONTRARY = 2;

    private static final double LOCAL_TREND_LUCK = 4;

    private final History history;
    private final int season;
    private final boolean trending;

    /** @param season 0 for none */
    LinearCandidates(History history, int season) {
        this.history = history;
        this.season = season;
        trending = Pattern.fit(history, history.rows(), profile(history.rows(), season > 0), true)
                .hasClearSlope(history);
    }

    List<Candidate> fitted(int highestOrder) {
        List<Candidate> candidates = new ArrayList<>(fitted(highestOrder, false));
        if (season > 0) {
            candidates.addAll(fitted(Math.min(highestOrder, ORDER_BESIDE_PROFILE), true));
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

    private List<Candidate> fitted(int order, boolean seasonal) {
        BiFunction<History, Integer, Predictor> levels = (rest, rows) -> Autoregression.ofLevels(rest, rows, order);
        BiFunction<History, Integer, Predictor> changes = (rest, rows) -> Autoregression.ofChanges(rest, rows, order);
        double flat = trending ? CONTRARY : 1;
        double sloped = trending ? 0 : CONTRARY;
        return List.of(
                candidate("Linear", flat, false, seasonal, levels),
                candidate("Linear with trend", sloped, true, seasonal, levels),
                candidate("Linear in changes", flat, false, seasonal, changes),
                candidate("Linear in changes with trend", sloped, true, seasonal, changes),
                candidate("Local trend", LOCAL_TREND_LUCK, true, seasonal, LocalTrend::fit));
    }

    private Candidate candidate(
            String method,
            double luck,
            boolean sloped,
            boolean seasonal,
            BiFunction<History, Integer, Predictor> ofRest) {
        return new Candidate(method + (seasonal ? ", seasonal" : ""), luck, rows -> {
            Pattern pattern = Pattern.fit(history, rows, profile(rows, seasonal), sloped);
            return pattern.addedTo(ofRest.apply(pattern.removedFrom(history), rows), history);
        });
    }

    private double[] profile(int rows, boolean seasonal) {
        return seasonal ? Pattern.profile(history, rows, season) : Pattern.NO_PROFILE;
    }
}
