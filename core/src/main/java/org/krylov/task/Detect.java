package org.krylov.task;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.krylov.detector.Estimator;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.model.ModelHeader;
import org.krylov.prepare.PrepareAdvice;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.UnfitException;
import org.krylov.series.group.Group;
import org.krylov.series.group.NormalEnd;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.MarkedRoles;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.NormalData;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.task.FitWarnings.Owner;
import org.krylov.time.Pace;

/**
 * Learns and scores in one step: reads the table as series, fits and scores each group, and flags its rows. {@link Events}
 * then lists them. A group's model is dropped once the group is scored, so there may be any number.
 */
public final class Detect {
    private static final Topic ALL_NORMAL = new Topic(
            16,
            "All {first} count as normal data, so none is left to compare with them.",
            "In {n} groups all rows count as normal data, so none is left to compare with them (first: the {first}).");

    private static final Topic NO_REFERENCE = Topic.note(
            30,
            "Nothing stands out, but a very long fault would pass for normal. If you can, name the "
                    + SettingName.NORMAL_ROWS + ".");

    private final DetectSettings settings;
    private final Optional<NormalEnd> end;
    private final Estimator estimator;
    private final TableScorer scorer;
    private final Warnings warnings;
    private final FitWarnings fitWarnings;

    /** The highest score of the groups that were judged against nothing but their own rows. */
    private final DoubleAccumulator highestUnseen = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);

    private Detect(
            DetectSettings settings,
            Optional<NormalEnd> end,
            ModelHeader header,
            TableScorer scorer,
            Warnings warnings) {
        this.settings = settings;
        this.end = end;
        this.scorer = scorer;
        this.warnings = warnings;
        estimator = FitInput.estimator(header);
        fitWarnings = new FitWarnings(header.signals(), warnings);
    }

    /** The appended columns; throws what can be known from the input's columns alone. */
    public static Layout columns(List<Column> input, DetectSettings settings) {
        FitInput fitInput = new FitInput(input, settings.table(), settings.fit(), false);
        end(settings).ifPresent(moment -> moment.check(fitInput.plan()));
        ModelHeader header = fitInput.plannedHeader();
        return ScoreOutput.layout(
                header, input, settings.score(), MarkedRoles.planned(fitInput.plan(), header.roles()));
    }

    public static Appended run(Table input, DetectSettings settings, Monitor monitor) {
        FitInput fitInput = new FitInput(input.columns(), settings.table(), settings.fit(), false);
        Optional<NormalEnd> end = end(settings);
        Warnings warnings = new Warnings();
        try (SeriesTable table = fitInput.read(input, warnings, monitor.part(0, 0.1))) {
            PrepareAdvice.give(input.columns(), table, warnings);
            ModelHeader header = fitInput.header(table);
            try (TableScorer scorer =
                    new TableScorer(table, header, input.columns(), settings.score(), warnings, monitor)) {
                Detect detect = new Detect(settings, end, header, scorer, warnings);
                table.forEachGroup(monitor.part(0.1, 0.95), "Learning and scoring", detect::detect);
                detect.fitWarnings.requireSomeFit(table.groups().size());
                double highest = detect.highestUnseen.get();
                if (highest >= 0 && highest <= settings.score().threshold()) {
                    warnings.add(NO_REFERENCE, 1, 0, () -> "");
                }
                return scorer.finish(monitor.part(0.95, 1));
            }
        } catch (InputException refusal) {
            throw PrepareAdvice.explain(refusal, input.columns());
        }
    }

    private static Optional<NormalEnd> end(DetectSettings settings) {
        return settings.normal() instanceof NormalData.Before before
                ? Optional.of(new NormalEnd(before.time()))
                : Optional.empty();
    }

    private void detect(Group group, Monitor monitor) {
        int normalRows = settings.normal() instanceof NormalData.FirstRows first
                ? Math.min(first.rows(), group.rows())
                : end.map(group::rowsBefore).orElse(group.rows());
        Owner owner = normalRows < group.rows() ? Owner.ofPart(group) : Owner.of(group);
        try {
            FitWarnings.requireRows(group);
            Optional<FitFacts> fitted = settings.normal() instanceof NormalData.Unknown
                    ? scoreUnseen(group, monitor)
                    : Optional.of(fitAndScore(group, normalRows, monitor));
            fitted.ifPresent(facts -> {
                fitWarnings.fitted(owner, facts);
                fitWarnings.checkRate(owner, facts, settings.score().falseAlarmRate());
            });
        } catch (UnfitException cause) {
            fitWarnings.unfit(owner, cause);
        }
    }

    private Optional<FitFacts> scoreUnseen(Group group, Monitor monitor) {
        if (settings.score().alignment() == Alignment.LIVE) {
            return LiveLearning.score(group, estimator, scorer, warnings, monitor);
        }
        Pace pace = group.pace(group.rows());
        Estimator.SelfScored scored =
                estimator.scoreUnseen(group.series(0, group.rows(), pace), settings.score(), monitor);
        scorer.put(group, scored.scores(), pace);
        Arrays.stream(scored.scores().score()).filter(score -> score >= 0).max().ifPresent(highestUnseen::accumulate);
        return Optional.of(scored.facts());
    }

    private FitFacts fitAndScore(Group group, int normalRows, Monitor monitor) {
        if (normalRows == 0) {
            throw new UnfitException("has no rows: the first one is at " + group.time(0) + ". Choose a later end.");
        }
        double fitShare = normalRows / (normalRows + 0.25 * group.rows());
        Pace pace = group.pace(normalRows);
        SeriesModel model = estimator.fit(List.of(group.series(0, normalRows, pace)), monitor.part(0, fitShare));
        scorer.score(
                group,
                model,
                settings.refersToTable() ? OptionalInt.of(normalRows) : OptionalInt.empty(),
                pace,
                monitor.part(fitShare, 1));
        if (normalRows == group.rows()) {
            warnings.add(ALL_NORMAL, 1, group.index(), () -> group.rows() + " rows" + group.where());
        }
        return model.facts();
    }
}
