package org.krylov.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;

/**
 * Finds the whole number of rows after which a signal best repeats itself. That is the lag whose differences vary
 * least, compared with those of the lags around it. A trend adds the same to each difference, and so does not count.
 */
final class Season {
    private static final int LONGEST = 4_096;
    private static final int MOST_ROWS = 4 * LONGEST;
    private static final double FEWEST_REPEATS = 2;
    private static final int PARTS = 96;
    private static final int ROWS_PER_DOUBT = 100;

    /** Noise and random walks have a ratio of 1. */
    private static final double HIGHEST_RATIO = 0.9;

    /** The ratio of n differences is uncertain by about 1/√n, and the least of many is taken. */
    private static final double STANDARD_ERRORS = 3;

    /** Differences that vary less than this are rounding. */
    private static final double FLAT = 1e-14;

    private Season() {}

    /** The season in rows; 0 if there is none. */
    static int of(History history, Monitor monitor) {
        int from = Math.max(0, history.rows() - MOST_ROWS);
        int rows = history.rows() - from;
        List<double[]> stretches = history.stretches(from, history.rows());
        int longest = (int) Math.min(LONGEST, rows / FEWEST_REPEATS);
        double[] variances = new double[longest * 5 / 4 + 2];
        double[] running = new double[variances.length + 1];
        int last = 0;
        for (; last + 1 < variances.length; last++) {
            monitor.checkCancelled();
            variances[last + 1] = variance(stretches, last + 1);
            if (Double.isNaN(variances[last + 1])) {
                break;
            }
            running[last + 2] = running[last + 1] + variances[last + 1];
        }
        int season = 0;
        double best = HIGHEST_RATIO;
        for (int lag = 2; lag <= Math.min(longest, last - 1); lag++) {
            // One whole season of lags around this one, as far as there are any.
            int end = Math.min(last + 1, lag / 2 + 1 + lag);
            double around = (running[end] - running[lag / 2 + 1]) / (end - lag / 2 - 1);
            // The last term lets a season win against its own multiples.
            double ratio = variances[lag] / around * (1 + STANDARD_ERRORS / Math.sqrt(rows - lag)) + 0.5 * lag / rows;
            if (variances[lag] < variances[lag - 1]
                    && variances[lag] <= variances[lag + 1]
                    && around > FLAT
                    && ratio < best) {
                best = ratio;
                season = lag;
            }
        }
        return season == 0 ? 0 : sharpened(season, history);
    }

    /** A long, smooth season is nearly as good a row longer or shorter, but not once all its turns are laid on each other. */
    private static int sharpened(int season, History history) {
        int room = season / ROWS_PER_DOUBT;
        Pattern rough = Pattern.fit(history, history.rows(), Pattern.profile(history, history.rows(), season), true);
        History level = new Pattern(rough.level(), rough.slope(), Pattern.NO_PROFILE).removedFrom(history);
        int best = season;
        double highest = 0;
        for (int lag = season - room; room > 0 && lag <= season + room; lag++) {
            double explained = explained(level, lag);
            best = explained > highest ? lag : best;
            highest = Math.max(highest, explained);
        }
        return best;
    }

    /** The sum of squares that the means over equal parts of a season explain. */
    private static double explained(History history, int season) {
        double[] sums = new double[PARTS];
        int[] counts = new int[PARTS];
        for (int row = 0; row < history.rows(); row++) {
            if (history.known()[row]) {
                int part = (int) (history.clock()[row] % season * PARTS / season);
                sums[part] += history.values()[row];
                counts[part]++;
            }
        }
        return IntStream.range(0, PARTS)
                .mapToDouble(part -> sums[part] * sums[part] / Math.max(1, counts[part]))
                .sum();
    }

    /** NaN where the stretches give fewer differences than half the lag. */
    private static double variance(List<double[]> stretches, int lag) {
        int count = 0;
        double sum = 0;
        double squares = 0;
        for (double[] values : stretches) {
            for (int row = lag; row < values.length; row++) {
                double difference = values[row] - values[row - lag];
                sum += difference;
                squares += difference * difference;
            }
            count += Math.max(0, values.length - lag);
        }
        return 2 * count <= lag ? Double.NaN : Math.max(0, squares - sum * sum / count) / count;
    }
}
