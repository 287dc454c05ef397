package org.krylov.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.detector.expected.JudgedRows;
import org.krylov.event.Coverage;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Roles;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.series.group.RowResults;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.ScoreSettings;
import org.krylov.table.Column;
import org.krylov.time.Pace;

/** Gathers the scores of a table's groups, to append them to its rows. Closing frees them, unless it is finished. */
final class TableScorer implements AutoCloseable {
    private static final Topic UNSCORED = new Topic(
            15,
            "No row{first} gets a score: there are too few values in a row for the model's window.",
            "{n} groups get no score, as they have too few values in a row for the model's window (first: the"
                    + " rows{first}).");

    private static final Topic NOTES = new Topic(11, "{first}", "{first} There are more such cases.");

    /** The share of a group's time that its scores take, where expected values follow. */
    private static final double SCORING_SHARE = 0.6;

    /** A long series is scored in parts of about so many numbers, in and out. */
    private static final int CELLS_AT_ONCE = 1 << 22;

    private static final int LEAST_PART_IN_REACHES = 4;

    private final SeriesTable table;
    private final ScoreSettings settings;
    private final Warnings warnings;
    private final Roles roles;
    private final ScoreOutput output;
    private final RowResults results;
    private final ExpectedValues expected;
    private final Coverage coverage;
    private final Monitor withoutProgress;
    private boolean finished;

    TableScorer(
            SeriesTable table,
            ModelHeader header,
            List<Column> input,
            ScoreSettings settings,
            Warnings warnings,
            Monitor monitor) {
        this.table = table;
        this.settings = settings;
        this.warnings = warnings;
        List<String> present = input.stream().map(Column::name).toList();
        roles = table.roles()
                .withSignals(present.containsAll(header.signals()) ? header.signals() : FitInput.unlagged(header));
        table.reportMissing(FitInput.unlagged(header), warnings);
        output = new ScoreOutput(header, input, settings, roles.marks());
        results = table.newResults(output.width(), monitor);
        expected = new ExpectedValues(table, header, settings, output, results, warnings);
        withoutProgress = monitor.serial();
        coverage = new Coverage(table, results.rows());
    }

    /** The scores and flags in the table's order, once every group has had its turn. */
    Appended finish(Monitor monitor) {
        table.restoreOrder(results, monitor);
        finished = true;
        coverage.report(warnings);
        return new Appended(output.table(results), results, table, roles, warnings.message());
    }

    @Override
    public void close() {
        if (!finished) {
            results.close();
        }
    }

    /** Scores the group in parts that overlap by the model's reach, which gives the scores of the whole. */
    void score(Group group, SeriesModel model, Pace pace, Monitor monitor) {
        score(group, model, OptionalInt.empty(), pace, monitor);
    }

    /** @param trainingRows how many of the group's first rows the model learnt, if the table is a reference too */
    void score(Group group, SeriesModel model, OptionalInt trainingRows, Pace pace, Monitor monitor) {
        double scoring = settings.expected() ? SCORING_SHARE : 1;
        int scored = scoreRows(group, 0, group.rows(), model, trainingRows, pace, monitor.part(0, scoring));
        complete(group, scored, pace, Optional.of(model), monitor.part(scoring, 1));
    }

    /** Scores some of the group's rows, and returns how many of them have got a score. */
    int scoreRows(
            Group group,
            int start,
            int stop,
            SeriesModel model,
            OptionalInt trainingRows,
            Pace pace,
            Monitor progress) {
        FitFacts facts = model.facts();
        long history = Math.max(facts.centred().history(), facts.live().history());
        long lookAhead = facts.centred().lookAhead();
        long most = Math.max(
                CELLS_AT_ONCE / (table.roles().signals().size() + output.width()),
                LEAST_PART_IN_REACHES * (history + lookAhead));
        double rows = stop - start;
        // Equal parts, for a short last one would be a poor reference.
        long part = (long) Math.ceil(rows / Math.ceil(rows / most));
        int scored = 0;
        for (long first = start; first < stop; first += part) {
            int from = (int) Math.max(-group.earlierRows(), first - history);
            int end = (int) Math.min(stop, first + part);
            int to = (int) Math.min(stop, end + lookAhead);
            Series placed = group.placedSeries(from, to, pace);
            Monitor share = progress.part((first - start) / rows, (end - start) / rows);
            SeriesScores scores = trainingRows.isPresent()
                    ? model.scoreInTable(placed, trainingRows.getAsInt() - from, settings, share)
                    : model.score(placed, settings, share);
            output.put(results, group, (int) first, scores, (int) first - from, end - (int) first);
            report(group, scores, first - start);
            scored += count(scores, (int) first - from, end - from);
        }
        return scored;
    }

    /** Ends a group's turn, once so many of its rows have got a score; the model is empty if there were several. */
    void complete(Group group, int scored, Pace pace, Optional<SeriesModel> model, Monitor monitor) {
        group.reportSpacing(pace, warnings);
        warnings.add(UNSCORED, scored > 0 || group.rows() == 0 ? 0 : 1, group.index(), group::where);
        coverage.add(group, scored);
        expected.add(group, model, pace, monitor);
    }

    /** Takes the scores of a whole group. */
    void put(Group group, SeriesScores scores, Pace pace) {
        group.reportSpacing(pace, warnings);
        output.put(results, group, 0, scores, 0, group.rows());
        report(group, scores, 0);
        coverage.add(group, count(scores, 0, group.rows()));
        expected.add(group, Optional.empty(), pace, withoutProgress);
    }

    private void report(Group group, SeriesScores scores, long row) {
        warnings.add(
                NOTES,
                scores.notes().isEmpty() ? 0 : 1,
                (long) group.index() << Integer.SIZE | row,
                () -> scores.notes().stream()
                        .map(note -> group.subject() + " " + note)
                        .collect(Collectors.joining(" ")));
    }

    /** What the scores say of rows that have been scored; see {@link JudgedRows}. */
    int[] verdicts(Group group, int from, int to) {
        return output.verdicts(results, group, from, to);
    }

    private static int count(SeriesScores scores, int from, int to) {
        int count = 0;
        for (int row = from; row < to; row++) {
            count += Double.isNaN(scores.score()[row]) ? 0 : 1;
        }
        return count;
    }
}
