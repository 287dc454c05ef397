package org.krylov.forecast;

import java.util.List;
import org.krylov.run.Monitor;

/**
 * Finds the whole number of rows after which a signal best repeats itself. That is the lag whose differences vary
 * least, compared with those of all shorter lags. A trend adds the same to each difference, and so does not count.
 */
final class Season {
    private static final int LONGEST = 4_096;
    private static final int MOST_ROWS = 4 * LONGEST;
    private static final double FEWEST_REPEATS = 2.5;

    /** Noise has a ratio of 1, a random walk one of 2. */
    private static final double HIGHEST_RATIO = 0.9;

    /** The ratio of n differences is uncertain by about 1/√n, and the least of many is taken. */
    private static final double STANDARD_ERRORS = 3;

    private Season() {}

    /** The season in rows; 0 if there is none. */
    static int of(History history, Monitor monitor) {
        int from = Math.max(0, history.rows() - MOST_ROWS);
        int rows = history.rows() - from;
        List<double[]> stretches = history.stretches(from, history.rows());
        int longest = (int) Math.min(LONGEST, rows / FEWEST_REPEATS);
        int season = 0;
        double best = HIGHEST_RATIO;
        double before = variance(stretches, 1);
        double here = variance(stretches, 2);
        double sum = before;
        for (int lag = 2; lag <= longest; lag++) {
            monitor.checkCancelled();
            double after = variance(stretches, lag + 1);
            sum += here;
            // The last term lets a season win against its own multiples.
            double ratio = here / (sum / lag) * (1 + STANDARD_ERRORS / Math.sqrt(rows - lag)) + 0.5 * lag / rows;
            if (here < before && here <= after && ratio < best && sum > 1e-18 * lag) {
                best = ratio;
                season = lag;
            }
            before = here;
            here = after;
        }
        return season;
    }

    /** NaN where the stretches give fewer differences than the lag is long. */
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
        return count < lag ? Double.NaN : Math.max(0, squares - sum * sum / count) / count;
    }
}
