package org.krylov.task;

import java.util.List;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Group;
import org.krylov.series.Roles;
import org.krylov.series.RowResults;
import org.krylov.series.SeriesTable;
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

    /** A long series is scored in parts of about so many numbers, in and out. */
    private static final int CELLS_AT_ONCE = 1 << 22;

    private static final int LEAST_PART_IN_REACHES = 4;

    private final SeriesTable table;
    private final ScoreSettings settings;
    private final Warnings warnings;
    private final Roles roles;
    private final ScoreOutput output;
    private final RowResults results;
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
    }

    /** The scores and flags in the table's order, once every group has had its turn. */
    Appended finish(Monitor monitor) {
        table.restoreOrder(results, monitor);
        finished = true;
        return new Appended(output.table(results), results, roles, warnings.message());
    }

    @Override
    public void close() {
        if (!finished) {
            results.close();
        }
    }

    /** Scores the group in parts that overlap by the model's reach, which gives the scores of the whole. */
    void score(Group group, SeriesModel model, Pace pace, Monitor progress) {
        group.reportSpacing(pace, warnings);
        FitFacts facts = model.facts();
        long history = Math.max(facts.centred().history(), facts.live().history());
        long lookAhead = facts.centred().lookAhead();
        long part = Math.max(
                CELLS_AT_ONCE / (table.roles().signals().size() + output.width()),
                LEAST_PART_IN_REACHES * (history + lookAhead));
        double rows = group.rows();
        boolean scored = false;
        for (long first = 0; first < rows; first += part) {
            int from = (int) Math.max(0, first - history);
            int end = (int) Math.min(rows, first + part);
            int to = (int) Math.min(rows, end + lookAhead);
            SeriesScores scores =
                    model.score(group.series(from, to, pace), settings, progress.part(first / rows, end / rows));
            output.put(results, group, (int) first, scores, (int) first - from, end - (int) first);
            scored = scored || hasAny(scores);
        }
        warnings.add(UNSCORED, scored || rows == 0 ? 0 : 1, group.index(), group::where);
    }

    /** Takes the scores of a whole group. */
    void put(Group group, SeriesScores scores, Pace pace) {
        group.reportSpacing(pace, warnings);
        output.put(results, group, 0, scores, 0, group.rows());
    }

    private static boolean hasAny(SeriesScores scores) {
        for (double score : scores.score()) {
            if (!Double.isNaN(score)) {
                return true;
            }
        }
        return false;
    }
}
