package org.krylov.detector.format1;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;

/** Seeded signals, and the default estimator to try on them. */
final class Signals {
    static final BlockEstimator ESTIMATOR = new BlockEstimator(0, Scaling.STANDARD, Optional.empty());
    static final double THRESHOLD = ScoreSettings.DEFAULT.threshold();

    private Signals() {}

    static double[] noisy(int rows, double noise, long seed, IntToDoubleFunction course) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, rows)
                .mapToDouble(row -> course.applyAsDouble(row) + noise * random.nextGaussian())
                .toArray();
    }

    static double wave(int row, double period) {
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
                : fit(series, normalRows).score(series, ScoreSettings.DEFAULT, Monitor.SILENT);
    }

    static int highest(double[] scores, int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> !Double.isNaN(scores[row]))
                .boxed()
                .max(Comparator.comparingDouble(row -> scores[row]))
                .orElseThrow();
    }
}
