package org.krylov.operator.published;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.detector.published.PublishedModel;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;

/** Settings and series that the tests of the published estimator share. */
public final class Examples {
    public static final Published PAPER =
            settings(Method.SHIFT_INVERT, Kernel.LAPLACIAN, 1, 10, 40, new Shift(1.25, 0));
    public static final PublishedEstimator AUTOMATIC =
            new PublishedEstimator(Published.DEFAULT, Scaling.STANDARD, Optional.empty());

    private Examples() {}

    public static Published settings(
            Method method, Kernel kernel, double scale, int dimension, int samples, Shift shift) {
        return new Published(
                method, kernel, OptionalDouble.of(scale), OptionalInt.of(dimension), OptionalInt.of(samples), shift);
    }

    public static PublishedEstimator unscaled(Published settings, int window) {
        return new PublishedEstimator(settings, Scaling.NONE, Optional.of(new Embedding(window, 1, false)));
    }

    public static PublishedModel fit(PublishedEstimator estimator, double[]... columns) {
        return estimator.fit(List.of(Series.of(columns)), Monitor.SILENT);
    }

    public static SeriesScores score(SeriesModel model, double[]... columns) {
        return model.score(Series.of(columns), ScoreSettings.DEFAULT, Monitor.SILENT);
    }

    public static double[] score(SeriesModel model, Alignment alignment, Series series) {
        return model.score(series, new ScoreSettings(alignment, 0.001, false), Monitor.SILENT)
                .score();
    }

    /** A sine of 37 rows with a little noise. */
    public static double[] cycle(int rows, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, rows)
                .mapToDouble(row -> Math.sin(2 * Math.PI * row / 37) + 0.1 * random.nextGaussian())
                .toArray();
    }

    /** The row of the highest value from a row on; NaN counts as lowest. */
    public static int peak(double[] values, int from) {
        return IntStream.range(from, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .reduce((best, row) -> values[row] > values[best] ? row : best)
                .orElseThrow();
    }

    static double[] column(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
    }
}
