package org.krylov.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;

/**
 * Rolling origins in the latest rows. These are cut into folds, and a forecast from an origin comes from a model of the
 * rows before its fold.
 */
final class HeldOut {
    private static final int FOLDS = 4;
    private static final int LONGEST_WINDOW = 512;
    private static final int MOST_ORIGINS = 1_500;
    private static final int FEWEST_ORIGINS = 100;
    private static final int MOST_FORECASTS = 100_000;

    /** Forecasts from neighbouring origins err alike, so a row need not be judged by more than so many. */
    private static final int MOST_OVERLAP = 16;

    /** Of a series up to this long half is held out, of a longer one at least a third. */
    private static final int SHORT = 300;

    private final History history;
    private final int[] cuts;
    private final int[] origins;
    private final int horizon;
    private final int steps;
    private final int longestWindow;

    /** @param wantedWindow a window that should be possible, even if it is longer than any that is tried by default */
    HeldOut(History history, int horizon, int wantedWindow) {
        this.history = history;
        this.horizon = horizon;
        int rows = history.rows();
        // Counted in rows that have a step into them, so that a long run of missing values takes no fold.
        int[] usable =
                IntStream.range(0, rows).filter(row -> history.reach()[row] > 1).toArray();
        int held = Math.max(usable.length / 3, Math.min(usable.length, SHORT) / 2);
        int first = usable.length - held;
        cuts = IntStream.rangeClosed(0, FOLDS)
                .map(fold -> first + fold * held / FOLDS)
                .map(at -> at < usable.length ? usable[at] : rows)
                .distinct()
                .toArray();
        int[] reaches = Arrays.stream(usable, first, usable.length)
                .map(row -> history.reach()[row])
                .sorted()
                .toArray();
        int usual = held == 0 ? 1 : reaches[held / 2];
        // Most origins must have the window behind them, and so must the end.
        longestWindow = Math.min(
                Math.max(LONGEST_WINDOW, wantedWindow),
                Math.max(1, Math.min(history.reach()[rows - 1], usual * 3 / 5)));
        steps = Math.max(1, Math.min(horizon, Math.min(held * 2 / 3, usual)));
        origins = RowSample.atMost(
                Math.max(FEWEST_ORIGINS, Math.min(MOST_ORIGINS, Math.min(MOST_FORECASTS, MOST_OVERLAP * held) / steps)),
                IntStream.range(cuts[0] - 1, rows)
                        .filter(row -> history.known()[row] && history.holds(row, longestWindow, 1))
                        .toArray());
    }

    /** The rows that the folds' models are fitted to, and last all rows. */
    int[] cuts() {
        return cuts;
    }

    int[] origins() {
        return origins;
    }

    /** How many steps ahead are wanted. */
    int horizon() {
        return horizon;
    }

    /** How many steps ahead the held-out rows can judge. */
    int steps() {
        return steps;
    }

    int longestWindow() {
        return longestWindow;
    }

    int folds() {
        return cuts.length - 1;
    }

    /** The position among the origins of a fold's first. */
    int firstOf(int fold) {
        int found = Arrays.binarySearch(origins, cuts[fold] - 1);
        return found >= 0 ? found : -found - 1;
    }

    /** What came so many steps after the origin at this position; NaN if it is not known. */
    double outcome(int position, int step) {
        int origin = origins[position];
        return history.holds(origin, 1, step) && history.known()[origin + step]
                ? history.values()[origin + step]
                : Double.NaN;
    }

    /** The errors of forecasts from all origins, so many steps ahead. */
    Errors errors(double[][] forecasts, int step) {
        return new Errors(IntStream.range(0, origins.length)
                .mapToDouble(origin -> forecasts[origin][step - 1] - outcome(origin, step))
                .filter(Double::isFinite)
                .toArray());
    }

    /** The mean squared error so many steps ahead, from the origins that so many unbroken steps follow. */
    double meanSquare(double[][] forecasts, int step, int following) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < origins.length; i++) {
            if (history.holds(origins[i], 1, following)) {
                sum += Math.pow(forecasts[i][step - 1] - history.values()[origins[i] + step], 2);
                count++;
            }
        }
        return sum / count;
    }

    /** Whether any forecast can be compared with what came. */
    boolean canJudge() {
        return IntStream.range(0, origins.length).anyMatch(origin -> IntStream.rangeClosed(1, steps)
                .anyMatch(step -> !Double.isNaN(outcome(origin, step))));
    }

    /** The candidate's forecasts from all origins. */
    double[][] forecasts(Candidate candidate, Monitor monitor) {
        double[][] paths = new double[origins.length][];
        for (int fold = 0; fold < folds(); fold++) {
            monitor.checkCancelled();
            int[] own = Arrays.copyOfRange(origins, firstOf(fold), firstOf(fold + 1));
            System.arraycopy(
                    candidate.fit().apply(cuts[fold]).predict(own, steps), 0, paths, firstOf(fold), own.length);
        }
        return paths;
    }
}
