package org.krylov.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.krylov.detector.SeriesScores;
import org.krylov.detector.expected.Band;
import org.krylov.detector.expected.JudgedRows;
import org.krylov.model.ModelHeader;
import org.krylov.series.ScoreColumn;
import org.krylov.series.group.Group;
import org.krylov.series.group.RowResults;
import org.krylov.series.plan.MarkedRoles;
import org.krylov.settings.ScoreSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.table.UniqueNames;
import org.krylov.task.ResultTable.Cell;
import org.krylov.task.ResultTable.Content;

/** The columns that scoring appends, and the slots of the results that they are read from. */
final class ScoreOutput {
    private static final List<ScoreColumn> DETAILS =
            List.of(ScoreColumn.ABNORMALITY, ScoreColumn.PREDICTION_ERROR, ScoreColumn.PREDICTION_STRENGTH);

    private final ModelHeader header;
    private final boolean perSignal;
    private final UniqueNames names;
    private final List<Column> columns = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final int firstBandSlot;
    private final double threshold;
    private int width;

    /** @param marks those of the score column */
    ScoreOutput(ModelHeader header, List<Column> input, ScoreSettings settings, Map<String, String> marks) {
        this.header = header;
        perSignal = settings.perSignal();
        names = new UniqueNames(input);
        threshold = settings.threshold();
        addSlot(ScoreColumn.SCORE.column(
                names.claim(ScoreColumn.SCORE.title()), MarkedRoles.withPositions(marks, input)));
        add(column(ScoreColumn.THRESHOLD), new Cell(Content.THRESHOLD, 0, threshold));
        add(column(ScoreColumn.FLAG), new Cell(Content.FLAG, 0, threshold));
        if (hasContributor()) {
            addSlot(column(ScoreColumn.CONTRIBUTOR));
        }
        if (header.isPublished()) {
            DETAILS.forEach(detail -> addSlot(column(detail)));
        }
        for (String signal : perSignal ? header.signals() : List.<String>of()) {
            addSlot(ScoreColumn.SIGNAL_SCORE.columnOf(signal, names));
        }
        firstBandSlot = width;
        for (String signal : settings.expected() ? header.signals() : List.<String>of()) {
            ScoreColumn.BAND.forEach(kind -> addSlot(kind.columnOf(signal, names)));
        }
    }

    /** The columns before a model scores. */
    static Layout layout(ModelHeader header, List<Column> input, ScoreSettings settings) {
        return layout(header, input, settings, MarkedRoles.planned(header.roles(), input));
    }

    /** @param marks those of the score column, as far as they are known before the run */
    static Layout layout(ModelHeader header, List<Column> input, ScoreSettings settings, Map<String, String> marks) {
        boolean certain =
                header.settled() || (header.signals().size() > 2 && !settings.perSignal() && !settings.expected());
        return new Layout(List.copyOf(new ScoreOutput(header, input, settings, marks).columns), certain);
    }

    int width() {
        return width;
    }

    /** Puts in {@code count} of the scores, from {@code offset} on, for the group's rows from {@code row} on. */
    void put(RowResults results, Group group, int row, SeriesScores scores, int offset, int count) {
        List<double[]> slots = new ArrayList<>(List.of(scores.score()));
        if (hasContributor()) {
            slots.add(contributors(scores));
        }
        slots.addAll(scores.details());
        slots.addAll(perSignal ? scores.perSignal() : List.of());
        for (int slot = 0; slot < firstBandSlot; slot++) {
            results.put(group, slot, row, slots.get(slot), offset, count);
        }
    }

    /** Puts in a signal's band, from {@code offset} on, for the group's rows from {@code row} on. */
    void putBand(RowResults results, Group group, int signal, int row, Band band, int offset) {
        int slot = firstBandSlot + ScoreColumn.BAND.size() * signal;
        for (double[] values : List.of(band.expected(), band.lower(), band.upper())) {
            results.put(group, slot++, row, values, offset, band.rows() - offset);
        }
    }

    /** What the scores that were put in say of the group's rows; see {@link JudgedRows}. */
    int[] verdicts(RowResults results, Group group, int from, int to) {
        double[] blamed = hasContributor() ? results.get(group, 1, from, to) : new double[to - from];
        return verdicts(results.get(group, 0, from, to), blamed);
    }

    int[] verdicts(SeriesScores scores) {
        return verdicts(scores.score(), hasContributor() ? contributors(scores) : new double[scores.score().length]);
    }

    private int[] verdicts(double[] scores, double[] blamed) {
        int[] verdicts = new int[scores.length];
        for (int row = 0; row < scores.length; row++) {
            if (scores[row] > threshold) {
                verdicts[row] = Double.isNaN(blamed[row]) ? JudgedRows.FLAGGED : (int) blamed[row];
            } else {
                verdicts[row] = scores[row] > threshold / 2 ? JudgedRows.RAISED : JudgedRows.CALM;
            }
        }
        return verdicts;
    }

    Table table(RowResults results) {
        return new ResultTable(List.copyOf(columns), results, cells, header.signals());
    }

    private boolean hasContributor() {
        return header.signals().size() > 1;
    }

    private static double[] contributors(SeriesScores scores) {
        double[] contributors = new double[scores.score().length];
        for (int row = 0; row < contributors.length; row++) {
            boolean known = !Double.isNaN(scores.score()[row]) && scores.contributor()[row] >= 0;
            contributors[row] = known ? scores.contributor()[row] : Double.NaN;
        }
        return contributors;
    }

    private Column column(ScoreColumn kind) {
        return kind.column(names.claim(kind.title()), Map.of());
    }

    private void addSlot(Column column) {
        add(column, Cell.ofSlot(width++));
    }

    private void add(Column column, Cell cell) {
        columns.add(column);
        cells.add(cell);
    }
}
