package org.krylov.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.event.ScoredPlan;
import org.krylov.event.ScoredTable;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.GroupKey;
import org.krylov.series.Roles;
import org.krylov.series.ScoreColumn;
import org.krylov.series.group.Group;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Table;
import org.krylov.table.UniqueNames;

/** Judges a table's scores against its labels. With groups, each result row also says whether it is overall or whose. */
public final class Evaluation {
    private static final Topic ONE_CLASS = new Topic(
            62,
            "Group {first} has labels of one class only, so it has no AUC-ROC, average precision or VUS-PR.",
            "{n} groups have labels of one class only, so they have no AUC-ROC, average precision or VUS-PR"
                    + " (first: {first}).");

    // A curve has up to two points a step. Many groups get coarser curves, so that the table stays small.
    private static final int OVERALL_STEPS = 1_000;
    private static final int GROUP_STEPS = 100;
    private static final int STEPS_OF_ALL_GROUPS = 50_000;

    private final EvaluateSettings settings;
    private final Labels labels;
    private final ScoredPlan plan;
    private final boolean labelWasSignal;

    /** The results of a run. */
    public record Tables(ListTable metrics, ListTable curves) {}

    /** Refuses what cannot work, as far as the columns tell. */
    public Evaluation(List<Column> columns, TableSettings table, EvaluateSettings settings) {
        this.settings = settings;
        labels = new Labels(columns, settings);
        Column label = labels.column();
        // Marked as a result, the label is taken neither for a signal nor for the time.
        Column marked = ScoreColumn.SIGNAL_SCORE.column(label.name(), Map.of());
        plan = ScoredPlan.forRanking(
                columns.stream()
                        .map(column -> column.equals(label)
                                        && !ScoreColumn.isOutput(label)
                                        && !ScoreColumn.SCORE.matches(label)
                                ? new Column(label.name(), label.type(), marked.marks())
                                : column)
                        .toList(),
                new ScoredSettings(table, settings.score()),
                settings.threshold());
        if (plan.scoreName().equals(label.name())) {
            throw new InputException("Column " + Warnings.quote(label.name())
                    + " cannot be both the score and the label. Choose another column for one of them.");
        }
        labelWasSignal = columns.stream()
                .filter(column -> column.name().equals(plan.scoreName()))
                .flatMap(column -> Roles.markedOn(column).stream())
                .anyMatch(roles -> roles.signals().contains(label.name()));
    }

    public boolean areKeysKnown() {
        return plan.areKeysKnown();
    }

    public List<Column> metricColumns() {
        return metricColumns(plan.keys());
    }

    public List<Column> curveColumns() {
        return curveColumns(plan.keys());
    }

    private static List<Column> metricColumns(List<Column> keys) {
        return withScope(keys, List.of(new Column("Metric", ColumnType.TEXT), new Column("Value", ColumnType.NUMBER)));
    }

    private static List<Column> curveColumns(List<Column> keys) {
        return withScope(
                keys,
                Stream.of("Threshold", "False positive rate", "Recall", "Precision", "Accuracy", "Event recall")
                        .map(name -> new Column(name, ColumnType.NUMBER))
                        .toList());
    }

    private static List<Column> withScope(List<Column> keys, List<Column> own) {
        if (keys.isEmpty()) {
            return own;
        }
        List<Column> columns = new ArrayList<>(own);
        columns.add(new Column("Scope", ColumnType.TEXT));
        return UniqueNames.after(columns.stream(), keys.stream());
    }

    public Tables run(Table input, Warnings warnings, Monitor monitor) {
        if (input.rowCount() == 0) {
            return new Tables(new ListTable(metricColumns()), new ListTable(curveColumns()));
        }
        try (ScoredTable table = ScoredTable.forLabels(
                input, plan, labels.reader(input, warnings, monitor), warnings, monitor.part(0, 0.5))) {
            List<Column> keys = table.series().keys();
            Tables tables = new Tables(new ListTable(metricColumns(keys)), new ListTable(curveColumns(keys)));
            List<Judgement> judgements = judge(table, warnings, monitor.part(0.5, 0.95));
            Judgement overall = Judgement.overall(judgements);
            Ranking ranking = overall.ranking();
            if (!ranking.hasBothClasses()) {
                throw labels.oneClass(ranking.abnormalRows(), ranking.normalRows(), input.rowCount());
            }
            add(tables, overall, OVERALL_STEPS, "Overall", GroupKey.NONE);
            int steps = Math.max(1, Math.min(GROUP_STEPS, STEPS_OF_ALL_GROUPS / judgements.size()));
            for (Group each : keys.isEmpty() ? List.<Group>of() : table.series().groups()) {
                monitor.checkCancelled();
                Judgement judgement = judgements.get(each.index());
                add(tables, judgement, steps, "Group", each.key());
                warnings.add(ONE_CLASS, judgement.ranking().hasBothClasses() ? 0 : 1, each.index(), each.key()::quoted);
            }
            warnOfSetUp(warnings);
            return tables;
        }
    }

    private List<Judgement> judge(ScoredTable table, Warnings warnings, Monitor monitor) {
        int signal = table.signals().stream()
                .filter(name -> !name.equals(labels.column().name()))
                .findFirst()
                .map(table::signalChannel)
                .orElse(-1);
        List<Judgement> judgements = new ArrayList<>();
        table.series()
                .mapGroups(
                        monitor,
                        "Evaluating",
                        (each, progress) -> new LabelledRows(table, each, signal, warnings, progress)
                                .judge(settings.buffer(), progress),
                        judgements::add);
        return judgements;
    }

    private void warnOfSetUp(Warnings warnings) {
        if (!plan.hasFlags()) {
            warnings.add("The metrics of events and alarms are left out, because the table has no flags for "
                    + Warnings.quote(plan.scoreName()) + ". Set a threshold to get them.");
        }
        if (labelWasSignal) {
            warnings.add("The label column " + Warnings.quote(labels.column().name())
                    + " was one of the detector's signals, so the metrics flatter it. Leave it out and score again.");
        }
    }

    private void add(Tables tables, Judgement judgement, int steps, String scope, GroupKey key) {
        for (Metric metric : Metric.values()) {
            if (plan.hasFlags() || !metric.needsFlags()) {
                add(tables.metrics(), scope, key, metric.title(), metric.of(judgement));
            }
        }
        for (Ranking.Point point : judgement.ranking().curve(steps)) {
            add(
                    tables.curves(),
                    scope,
                    key,
                    point.threshold(),
                    point.falsePositiveRate(),
                    point.recall(),
                    point.precision(),
                    point.accuracy(),
                    judgement.eventRecall(point.threshold()));
        }
    }

    private void add(ListTable table, String scope, GroupKey key, Object... cells) {
        @Nullable Object[] row = Arrays.copyOf(cells, table.columns().size());
        if (row.length > cells.length) {
            row[cells.length] = scope;
            System.arraycopy(
                    key.cells().toArray(), 0, row, cells.length + 1, key.cells().size());
        }
        table.add(row);
    }
}
