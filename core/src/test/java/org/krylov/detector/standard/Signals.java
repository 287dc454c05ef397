package org.krylov.detector.standard;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;
import org.krylov.time.TimeAxis;

/** Seeded signals, and the default estimator to try on them. */
public final class Signals {
    static final StandardEstimator ESTIMATOR = new StandardEstimator(0);
    static final double THRESHOLD = ScoreSettings.DEFAULT.threshold();

    private Signals() {}

    public static double[] noisy(int rows, double noise, long seed, IntToDoubleFunction course) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, rows)
                .mapToDouble(row -> course.applyAsDouble(row) + noise * random.nextGaussian())
                .toArray();
    }

    public static double wave(int row, double period) {
        return Math.sin(2 * Math.PI * row / period);
    }

    static FittedModel fit(Series series, int normalRows) {
        return ESTIMATOR.fit(List.of(series.slice(0, normalRows)), Monitor.SILENT);
    }

    /** @param normalRows 0 when none are known */
    static SeriesScores detect(Series series, int normalRows) {
        return normalRows == 0
                ? ESTIMATOR
                        .scoreUnseen(series, ScoreSettings.DEFAULT, Monitor.SILENT)
                        .scores()
                : fit(series, normalRows).scoreInTable(series, normalRows, ScoreSettings.DEFAULT, Monitor.SILENT);
    }

    static int poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** With a time column whose step is so many days. */
    static Series timed(double[] values, double days) {
        double step = days * TimeAxis.DAY;
        long[] times = LongStream.range(0, values.length)
                .map(row -> (long) (row * step))
                .toArray();
        return new Series(
                new double[][] {values}, new int[] {0}, List.of(), Optional.of(new RowTimes(times, step, true)));
    }

    static int[] flagged(double[] scores) {
        return IntStream.range(0, scores.length)
                .filter(row -> scores[row] > THRESHOLD)
                .toArray();
    }

    static int highest(double[] scores, int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> !Double.isNaN(scores[row]))
                .boxed()
                .max(Comparator.comparingDouble(row -> scores[row]))
                .orElseThrow();
    }
}
