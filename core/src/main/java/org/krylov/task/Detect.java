package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.detector.Estimator;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Group;
import org.krylov.series.Moment;
import org.krylov.series.SeriesTable;
import org.krylov.series.UnfitException;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.NormalData;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.task.Findings.Owner;
import org.krylov.time.Pace;

/** Learns and scores in one step. A group's model is dropped once the group is scored, so there may be any number. */
public final class Detect {
    private static final Topic ALL_NORMAL = new Topic(
            16,
            "All {first} count as normal data, so none is left to compare with them.",
            "In {n} groups all rows count as normal data, so none is left to compare with them (first: the {first}).");

    private final DetectSettings settings;
    private final Optional<Moment> end;
    private final Estimator estimator;
    private final Warnings warnings;
    private final Findings findings;

    private Detect(DetectSettings settings, Optional<Moment> end, ModelHeader header, Warnings warnings) {
        this.settings = settings;
        this.end = end;
        this.warnings = warnings;
        estimator = Fitting.estimator(header);
        findings = new Findings(header.signals(), warnings);
    }

    /** The appended columns; throws what can be known from the input's columns alone. */
    public static Layout columns(List<Column> input, DetectSettings settings) {
        Fitting fitting = new Fitting(input, settings.table(), settings.fit(), false);
        end(settings).ifPresent(moment -> moment.check(fitting.plan()));
        return ScoreLanes.layout(fitting.plannedHeader(), input, settings.score());
    }

    public static Appended run(Table input, DetectSettings settings, Monitor monitor) {
        Fitting fitting = new Fitting(input.columns(), settings.table(), settings.fit(), false);
        Optional<Moment> end = end(settings);
        Warnings warnings = new Warnings();
        try (SeriesTable table = fitting.read(input, warnings, monitor.part(0, 0.1))) {
            ModelHeader header = fitting.header(table);
            Detect detect = new Detect(settings, end, header, warnings);
            Scoring scoring =
                    new Scoring(table, header, input.columns(), settings.score(), warnings, monitor.part(0.1, 1));
            return scoring.run(
                    "Learning and scoring",
                    (group, progress) -> detect.detect(group, scoring, progress),
                    () -> detect.findings.requireSomeFit(table.groups().size()));
        }
    }

    private static Optional<Moment> end(DetectSettings settings) {
        return settings.normal() instanceof NormalData.Before before
                ? Optional.of(new Moment(before.time()))
                : Optional.empty();
    }

    private void detect(Group group, Scoring scoring, Monitor monitor) {
        int normalRows = settings.normal() instanceof NormalData.FirstRows first
                ? Math.min(first.rows(), group.rows())
                : end.map(group::rowsBefore).orElse(group.rows());
        Owner owner = normalRows < group.rows() ? Owner.ofPart(group) : Owner.of(group);
        try {
            Findings.requireRows(group);
            FitFacts facts = settings.normal() instanceof NormalData.Unknown
                    ? scoreUnseen(group, scoring, monitor)
                    : fitAndScore(group, normalRows, scoring, monitor);
            findings.fitted(owner, facts);
            findings.checkRate(owner, facts, settings.score().falseAlarmRate());
        } catch (UnfitException cause) {
            findings.unfit(owner, cause);
        }
    }

    private FitFacts scoreUnseen(Group group, Scoring scoring, Monitor monitor) {
        Pace pace = group.pace(group.rows());
        Estimator.SelfScored scored =
                estimator.scoreUnseen(group.series(0, group.rows(), pace), settings.score(), monitor);
        scoring.put(group, scored.scores(), pace);
        return scored.facts();
    }

    private FitFacts fitAndScore(Group group, int normalRows, Scoring scoring, Monitor monitor) {
        if (normalRows == 0) {
            throw new UnfitException("has no rows: the first one is at " + group.time(0) + ". Choose a later end.");
        }
        double fitShare = normalRows / (normalRows + 0.25 * group.rows());
        Pace pace = group.pace(normalRows);
        SeriesModel model = estimator.fit(List.of(group.series(0, normalRows, pace)), monitor.part(0, fitShare));
        scoring.score(group, model, pace, monitor.part(fitShare, 1));
        if (normalRows == group.rows()) {
            warnings.add(ALL_NORMAL, 1, group.index(), () -> group.rows() + " rows" + group.where());
        }
        return model.facts();
    }
}
