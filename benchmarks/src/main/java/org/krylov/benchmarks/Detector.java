package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.detector.Estimator;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.format1.Ablation;
import org.krylov.detector.format1.BlockEstimator;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import picocli.CommandLine.TypeConversionException;

/** The detectors that are compared, each with the same settings on every series. */
enum Detector {
    DEFAULT,
    NO_OPERATOR,
    IDENTITY,
    PUBLISHED,
    RANDOM_CUT_FOREST,
    ISOLATION_FOREST,
    ISOLATION_FOREST_WINDOWS,
    CONTROL_CHART,
    CONTROL_CHART_DISTANCE;

    static Detector named(String name) {
        return Arrays.stream(values())
                .filter(detector -> detector.toString().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new TypeConversionException("'" + name + "' is not one of " + Arrays.toString(values())));
    }

    /** Whether its scores state a false alarm rate. */
    boolean isCalibrated() {
        return compareTo(PUBLISHED) <= 0;
    }

    /** Learns from the first rows, and scores all. */
    Scores score(Series series, int trainingRows) {
        return switch (this) {
            case DEFAULT -> score(block(), series, trainingRows);
            case NO_OPERATOR -> score(block().with(Ablation.NO_OPERATOR), series, trainingRows);
            case IDENTITY -> score(block().with(Ablation.IDENTITY), series, trainingRows);
            case PUBLISHED ->
                score(
                        new PublishedEstimator(Published.DEFAULT, Scaling.STANDARD, Optional.empty()),
                        series,
                        trainingRows);
            case RANDOM_CUT_FOREST -> Forests.randomCut(series, trainingRows);
            case ISOLATION_FOREST -> Forests.isolation(series, trainingRows, 1);
            case ISOLATION_FOREST_WINDOWS -> Forests.isolationOfWindows(series, trainingRows);
            case CONTROL_CHART -> ControlChart.alarms(series);
            case CONTROL_CHART_DISTANCE -> ControlChart.distances(series);
        };
    }

    private static BlockEstimator block() {
        return new BlockEstimator(0, Scaling.STANDARD, Optional.empty());
    }

    private static Scores score(Estimator estimator, Series series, int trainingRows) {
        SeriesModel model = estimator.fit(List.of(series.slice(0, trainingRows)), Monitor.SILENT);
        return new Scores(score(model, series, Alignment.CENTRED), score(model, series, Alignment.LIVE));
    }

    private static double[] score(SeriesModel model, Series series, Alignment alignment) {
        ScoreSettings settings = new ScoreSettings(alignment, ScoreSettings.DEFAULT.falseAlarmRate(), false);
        return model.score(series, settings, Monitor.SILENT).score();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
