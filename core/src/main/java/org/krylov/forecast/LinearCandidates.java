package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** The candidates that need no kernel. They win where a signal is mostly trend, season or noise. */
final class LinearCandidates {
    /** What a seasonal profile leaves has a short memory. */
    private static final int ORDER_BESIDE_PROFILE = 64;

    private final History history;
    private final int order;
    private final String suffix;
    private final IntFunction<double[]> profile;

    private LinearCandidates(History history, int order, String suffix, IntFunction<double[]> profile) {
        this.history = history;
        this.order = order;
        this.suffix = suffix;
        this.profile = profile;
    }

    /** @param season 0 for none */
    static List<Candidate> of(History history, int season, int highestOrder) {
        List<Candidate> candidates =
                new ArrayList<>(new LinearCandidates(history, highestOrder, "", rows -> Pattern.NO_PROFILE).all());
        if (season > 0) {
            int order = Math.min(highestOrder, ORDER_BESIDE_PROFILE);
            IntFunction<double[]> profile = rows -> Pattern.profile(history, rows, season);
            candidates.addAll(new LinearCandidates(history, order, ", seasonal", profile).all());
        }
        return candidates;
    }

    /** Repeats the last so many rows. */
    static Candidate repeating(History history, int rows) {
        Predictor predictor = (origins, steps) -> {
            double[][] paths = new double[origins.length][steps];
            for (int i = 0; i < origins.length; i++) {
                int first = origins[i] + 1 - rows;
                Arrays.setAll(paths[i], step -> history.values()[first + step % rows]);
            }
            return paths;
        };
        return new Candidate(rows == 1 ? "Last value" : "Last season", 0, cut -> predictor);
    }

    private List<Candidate> all() {
        BiFunction<History, Integer, Predictor> levels = (rest, rows) -> Autoregression.ofLevels(rest, rows, order);
        BiFunction<History, Integer, Predictor> changes = (rest, rows) -> Autoregression.ofChanges(rest, rows, order);
        return List.of(
                candidate("Linear", 1, false, levels),
                candidate("Linear with trend", 2, true, levels),
                candidate("Linear in changes", 1, false, changes),
                candidate("Linear in changes with trend", 2, true, changes),
                candidate("Local trend", 4, true, LocalTrend::fit));
    }

    private Candidate candidate(
            String method, double luck, boolean sloped, BiFunction<History, Integer, Predictor> ofRest) {
        return new Candidate(method + suffix, luck, rows -> {
            Pattern pattern = Pattern.fit(history, rows, profile.apply(rows), sloped);
            return pattern.addedTo(ofRest.apply(pattern.removedFrom(history), rows), history);
        });
    }
}
