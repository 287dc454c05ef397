package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.krylov.detector.FitFacts;
import org.krylov.math.Quantiles;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * How often a signal is read. A slow sensor is judged as the series of its readings, whose scores hold for the rows between.
 *
 * @param every the rows from one reading to the next
 */
record ReadingPace(int every) {
    static final int SLOWEST = 1 << 16;

    /** A low quantile of the gaps, so that two readings seldom fall in one step. */
    private static final double GAP_SHARE = 0.25;

    private static final int SAMPLE = 4_096;
    private static final int FEWEST_READINGS = 12;

    static ReadingPace of(double[] values) {
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .limit(SAMPLE)
                .toArray();
        if (rows.length < FEWEST_READINGS) {
            return new ReadingPace(1);
        }
        double[] gaps = IntStream.range(1, rows.length)
                .mapToDouble(i -> rows[i] - rows[i - 1])
                .toArray();
        return new ReadingPace((int) Math.min(SLOWEST, Quantiles.of(gaps, GAP_SHARE)));
    }

    /** The series of one channel with one row for every step, which holds the step's first reading. */
    Series thinned(Series series) {
        return every == 1 ? series : steps(series).series();
    }

    /** @param rows for each step the row of its reading, or -1 */
    private record Steps(Series series, int[] rows) {}

    private Steps steps(Series series) {
        double[] values = series.channel(0);
        int[] starts = new int[series.stretches()];
        long[] origins = new long[starts.length];
        int[] rows = new int[values.length / every + 2 * starts.length];
        int count = 0;
        for (int stretch = 0; stretch < starts.length; stretch++) {
            int start = series.start(stretch);
            starts[stretch] = count;
            origins[stretch] = Math.floorDiv(series.origin(stretch), every);
            for (int row = start; row < series.end(stretch); row++) {
                if (row == start || (series.origin(stretch) + row - start) % every == 0) {
                    rows[count++] = -1;
                }
                if (rows[count - 1] < 0 && !Double.isNaN(values[row])) {
                    rows[count - 1] = row;
                }
            }
        }
        double[] readings = Arrays.stream(rows, 0, count)
                .mapToDouble(row -> row < 0 ? Double.NaN : values[row])
                .toArray();
        return new Steps(
                new Series(new double[][] {readings}, starts).withOrigins(origins), Arrays.copyOf(rows, count));
    }

    /** Has the thinned series scored, and gives each score to its reading's row. */
    double[] score(Series series, Function<Series, double[]> scorer) {
        if (every == 1) {
            return scorer.apply(series);
        }
        Steps steps = steps(series);
        double[] own = scorer.apply(steps.series());
        double[] scores = new double[series.rows()];
        Arrays.fill(scores, Double.NaN);
        IntStream.range(0, own.length)
                .filter(step -> steps.rows()[step] >= 0)
                .forEach(step -> scores[steps.rows()[step]] = own[step]);
        return scores;
    }

    /** Gives the rows between two readings the earlier one's score; centred, the lower of the two. Blank rows get none. */
    void hold(double[] scores, Series all, Alignment alignment) {
        for (int stretch = 0; every > 1 && stretch < all.stretches(); stretch++) {
            int end = all.end(stretch);
            for (int row = all.start(stretch); row < end; ) {
                int next = row + 1;
                while (next < end && Double.isNaN(scores[next])) {
                    next++;
                }
                boolean bounded = alignment == Alignment.CENTRED && next < end && next - row <= held();
                double score = bounded ? Math.min(scores[row], scores[next]) : scores[row];
                for (int between = row + 1; between < Math.min(next, row + held()); between++) {
                    scores[between] = all.isBlank(between) ? Double.NaN : score;
                }
                row = next;
            }
        }
    }

    /** One reading may fail. */
    int held() {
        return 2 * every;
    }

    /** @param steps the reach in the thinned series */
    FitFacts.Reach reach(FitFacts.Reach steps, Alignment alignment) {
        return every == 1
                ? steps
                : new FitFacts.Reach(
                        (steps.history() + 1) * every + held(),
                        alignment == Alignment.LIVE ? 0 : (steps.lookAhead() + 1) * every + held());
    }

    /** The same fit, with the periods counted in steps. */
    SignalFit inSteps(SignalFit fit) {
        int[] periods = Arrays.stream(fit.suggestedPeriods())
                .filter(rows -> rows % every == 0 && rows > every)
                .map(rows -> rows / every)
                .toArray();
        return new SignalFit(fit.kinds(), fit.seed(), periods);
    }
}
