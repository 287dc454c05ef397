package org.krylov.detector.standard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.krylov.detector.Estimator;
import org.krylov.detector.FittedModel;
import org.krylov.detector.NormalRows;
import org.krylov.detector.Progress;
import org.krylov.detector.SeriesModel;
import org.krylov.evidence.Evidence;
import org.krylov.math.PlainNumbers;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.SignalScale;
import org.krylov.time.CalendarPeriods;
import org.krylov.time.TimeAxis;

/** The default estimator. It is deterministic for a seed, whatever the number of threads. */
public final class StandardEstimator implements Estimator {
    /** Three cycles of quarters. */
    private static final int FEWEST_ROWS = 12;

    /** What it takes to learn how a row follows from its neighbours. */
    private static final int FEWEST_ROWS_WITHOUT_CYCLE = 20;

    private final long seed;
    private final Set<EvidenceKind> kinds;

    public StandardEstimator(long seed) {
        this(seed, EnumSet.allOf(EvidenceKind.class));
    }

    /** With some kinds of evidence only, to show what the others earn. */
    public StandardEstimator(long seed, Set<EvidenceKind> kinds) {
        this.seed = seed;
        this.kinds = Set.copyOf(kinds);
    }

    @Override
    public FittedModel fit(List<Series> normal, Monitor monitor) {
        long rows = requireRows(normal);
        NormalRows kept = NormalRows.of(normal, monitor);
        SignalFit fit = signalFit(normal);
        Progress progress = new Progress(monitor, kept.channels(), "Learning");
        Joining joining = Joining.fit(normal, kept, false, monitor);
        List<SignalModel> signals = Parallel.map(kept.channels(), monitor, signal -> {
            ReadingPace own = joining.readings().get(signal);
            SignalModel model = SignalModel.fit(own.thinned(kept.channel(signal)), own.inSteps(fit), monitor);
            progress.advance();
            return model;
        });
        requireEvidence(
                rows, signals.stream().map(model -> model.evidence().values()).toList());
        return new StandardModel(rows, kept, signals, joining, fit);
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        if (settings.alignment() == Alignment.LIVE) {
            SeriesModel model = fit(List.of(series), monitor.part(0, 0.5));
            return new SelfScored(model.score(series, settings, monitor.part(0.5, 1)), model.facts());
        }
        long rows = requireRows(List.of(series));
        SignalFit fit = signalFit(List.of(series));
        List<List<Evidence>> evidence = new ArrayList<>(Collections.nCopies(series.channels(), List.of()));
        Joining joining = Joining.fit(List.of(series), NormalRows.of(List.of(series), monitor), true, monitor);
        List<double[]> scores = Parts.score(
                series,
                Parts.TABLE_MARGIN,
                monitor,
                (signal, part, from) -> joining.score(signal, part, Alignment.CENTRED, steps -> {
                    TableReference table = TableReference.alone(
                            steps, joining.readings().get(signal).inSteps(fit), settings, monitor);
                    if (from == 0) {
                        evidence.set(signal, table.evidence());
                    }
                    return table.scores();
                }));
        requireEvidence(rows, evidence);
        List<Integer> constant =
                SignalScale.fit(List.of(series), Scaling.STANDARD).constantSignals();
        return new SelfScored(
                joining.scores(series, scores, scores, settings, monitor),
                StandardModel.facts(rows, evidence, joining, constant));
    }

    private SignalFit signalFit(List<Series> normal) {
        int[] suggested = normal.stream()
                .flatMap(series -> series.times().stream())
                .findFirst()
                .map(times -> CalendarPeriods.of(times.dated() ? TimeAxis.DATE_TIME : TimeAxis.TIME, times.step()))
                .orElse(new int[0]);
        return new SignalFit(kinds, seed, suggested);
    }

    /** Returns how many rows have a value. */
    private static long requireRows(List<Series> normal) {
        long rows = normal.stream().mapToLong(Series::knownRows).sum();
        if (rows < FEWEST_ROWS) {
            throw new UnfitException(
                    "has " + PlainNumbers.counted(rows, "row") + " with values, but the automatic estimator needs "
                            + FEWEST_ROWS + ". Use more rows for learning.");
        }
        return rows;
    }

    private static void requireEvidence(long rows, List<? extends Collection<Evidence>> signals) {
        if (signals.stream().allMatch(Collection::isEmpty)) {
            if (rows < FEWEST_ROWS_WITHOUT_CYCLE) {
                throw new UnfitException("has " + rows + " rows with values, but the automatic estimator needs "
                        + FEWEST_ROWS_WITHOUT_CYCLE
                        + " unless they repeat a cycle three times. Use more rows for learning.");
            }
            throw new UnfitException("has too few rows in a run between its outages and missing values to learn from."
                    + " Use more rows, or allow longer gaps.");
        }
    }
}
