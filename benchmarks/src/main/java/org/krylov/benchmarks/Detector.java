package org.krylov.benchmarks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.krylov.detector.Estimator;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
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

/**
 * A detector that is compared, with the same settings on every series.
 *
 * @param calibrated whether its scores state a false alarm rate, so that it has flags
 * @param estimator empty for a peer
 */
record Detector(
        String name, boolean calibrated, Optional<Estimator> estimator, BiFunction<Series, Integer, Scores> scorer) {
    static final Detector DEFAULT = ours("default", new StandardEstimator(0));
    static final Detector PUBLISHED =
            ours("published", new PublishedEstimator(Published.DEFAULT, Scaling.STANDARD, Optional.empty()));
    static final List<Detector> ALL = all();

    private static List<Detector> all() {
        List<Detector> all = new ArrayList<>(List.of(DEFAULT));
        for (EvidenceKind kind : EvidenceKind.values()) {
            all.add(ours(
                    "no-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    new StandardEstimator(0, EnumSet.complementOf(EnumSet.of(kind)))));
        }
        all.addAll(List.of(
                PUBLISHED,
                new Detector("pca", true, Optional.empty(), Pca::score),
                peer("random-cut-forest", Forests::randomCut),
                peer("isolation-forest", (series, trainingRows) -> Forests.isolation(series, trainingRows, 1)),
                peer("isolation-forest-windows", Forests::isolationOfWindows),
                peer("control-chart", (series, trainingRows) -> ControlChart.alarms(series)),
                peer("control-chart-distance", (series, trainingRows) -> ControlChart.distances(series))));
        return List.copyOf(all);
    }

    static Detector named(String name) {
        return ALL.stream()
                .filter(detector -> detector.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + name + "' is not one of " + ALL));
    }

    /** Learns from the first rows, and scores all. */
    Scores score(Series series, int trainingRows) {
        return scorer.apply(series, trainingRows);
    }

    private static Detector peer(String name, BiFunction<Series, Integer, Scores> scorer) {
        return new Detector(name, false, Optional.empty(), scorer);
    }

    private static Detector ours(String name, Estimator estimator) {
        return new Detector(
                name,
                true,
                Optional.of(estimator),
                (series, trainingRows) -> score(estimator, series, trainingRows, ScoreSettings.DEFAULT));
    }

    /** @param centred with the false alarm rate to ask for */
    static Scores score(Estimator estimator, Series series, int trainingRows, ScoreSettings centred) {
        SeriesModel model = estimator.fit(List.of(series.slice(0, trainingRows)), Monitor.SILENT);
        ScoreSettings live = new ScoreSettings(Alignment.LIVE, centred.falseAlarmRate(), false);
        SeriesScores oneStep = model.scoreInTable(series, trainingRows, centred, Monitor.SILENT);
        return new Scores(
                oneStep.score(),
                model.score(series, centred, Monitor.SILENT).score(),
                model.score(series, live, Monitor.SILENT).score(),
                oneStep.contributor());
    }

    @Override
    public String toString() {
        return name;
    }
}
