package org.krylov.detector.standard;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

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

    static SeriesModel fit(Series series, int normalRows) {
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

    static int highest(double[] scores, int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> !Double.isNaN(scores[row]))
                .boxed()
                .max(Comparator.comparingDouble(row -> scores[row]))
                .orElseThrow();
    }
}
