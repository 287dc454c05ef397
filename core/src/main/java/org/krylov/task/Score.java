package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.model.GroupMemory;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.time.Pace;

/** Scores a table with a model that was learnt before. */
public final class Score {
    private static final Topic UNFIT = new Topic(
            10,
            "Group {first} could not be fitted when the model was learnt, and gets no scores.",
            "{n} groups could not be fitted when the model was learnt, and get no scores (first: {first}).");
    private static final Topic UNKNOWN = new Topic(
            11,
            "Group {first} is unknown to the model and gets no scores. Learn again with it, or share one model.",
            "{n} groups are unknown to the model and get no scores (first: {first}). Learn again with them, or share"
                    + " one model.");

    private Score() {}

    /** The appended columns; refuses a table that lacks a column of the model's. */
    public static Layout columns(ModelHeader model, List<Column> input, ScoreSettings settings) {
        RolePlan.bound(input, model.roles(), DateOrder.AUTOMATIC);
        return ScoreOutput.layout(model, input, settings);
    }

    /** @param dateOrder if automatic, as the dates tell, or else as when the model was learnt */
    public static Appended run(Model model, Table input, ScoreSettings settings, DateOrder dateOrder, Monitor monitor) {
        ModelHeader header = model.header();
        RolePlan plan = RolePlan.bound(input.columns(), header.roles(), dateOrder);
        Warnings warnings = new Warnings();
        try (SeriesTable table = SeriesTable.read(input, plan, warnings, monitor.part(0, 0.15));
                TableScorer scorer = new TableScorer(table, header, input.columns(), settings, warnings, monitor)) {
            table.forEachGroup(monitor.part(0.15, 0.95), "Scoring", (group, progress) -> {
                Optional<Model.Learnt> learnt = learnt(model, group, settings, warnings);
                if (learnt.isPresent()) {
                    Pace pace = pace(group, learnt.get().pace(), table, warnings);
                    GroupMemory memory = model.memory(group.key());
                    Continuation rows = new Continuation(memory.rows(), group, pace);
                    SeriesModel operators = learnt.get().operators();
                    Remembering.checkHistory(
                            memory,
                            rows,
                            operators.facts().reach(settings.alignment()).history(),
                            warnings);
                    scorer.score(rows.group(), operators, pace, progress);
                }
            });
            return scorer.finish(monitor.part(0.95, 1));
        }
    }

    /** What the model has learnt of the group, with the warnings that its use calls for. */
    private static Optional<Model.Learnt> learnt(Model model, Group group, ScoreSettings settings, Warnings warnings) {
        ModelHeader header = model.header();
        Optional<Model.Learnt> learnt = model.of(group.key());
        if (learnt.isEmpty()) {
            warnings.add(model.hasSeen(group.key()) ? UNFIT : UNKNOWN, 1, group.index(), group.key()::quoted);
        } else if (!header.shared() || group.index() == 0) {
            FitWarnings.Owner owner = header.shared() ? FitWarnings.Owner.SHARED : FitWarnings.Owner.of(group);
            FitFacts facts = learnt.get().operators().facts();
            FitWarnings fitWarnings = new FitWarnings(header.signals(), warnings);
            fitWarnings.used(owner, facts);
            fitWarnings.checkRate(owner, facts, settings.falseAlarmRate());
        }
        return learnt;
    }

    /** Outages are judged by the training rows, so that a score does not depend on which other rows are scored. */
    static Pace pace(Group group, Pace learnt, SeriesTable table, Warnings warnings) {
        if (learnt.step() == 0 || learnt.calendar() == table.axis().isCalendar()) {
            return learnt;
        }
        warnings.add("The time column held " + (learnt.calendar() ? "dates or times" : "numbers")
                + " when the model was learnt, and now does not. Check that the rows are as far apart as then.");
        return group.pace(group.rows());
    }
}
