package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.detector.Estimator;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.detector.standard.EvidenceKind;
import org.krylov.detector.standard.StandardEstimator;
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
    NO_EXEMPLARS,
    NO_POINTS,
    NO_SEASON,
    NO_LEVEL,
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
            case DEFAULT -> score(new StandardEstimator(0), series, trainingRows);
            case NO_OPERATOR -> score(without(EvidenceKind.OPERATOR), series, trainingRows);
            case NO_EXEMPLARS -> score(without(EvidenceKind.EXEMPLARS), series, trainingRows);
            case NO_POINTS -> score(without(EvidenceKind.POINTS), series, trainingRows);
            case NO_SEASON -> score(without(EvidenceKind.SEASON), series, trainingRows);
            case NO_LEVEL -> score(without(EvidenceKind.LEVEL), series, trainingRows);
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

    private static Estimator without(EvidenceKind kind) {
        return new StandardEstimator(0, EnumSet.complementOf(EnumSet.of(kind)));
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
