package org.krylov.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.detector.FitFacts;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.run.Monitor;
import org.krylov.series.GroupKey;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SpooledTable;
import org.krylov.table.UniqueNames;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** The Learner's spectrum table and fit summary. Each starts with the keys, if groups have their own models. */
final class FitTables implements AutoCloseable {
    private static final List<Column> SUMMARY = List.of(
            new Column("Training rows", ColumnType.INTEGER),
            new Column("Model", ColumnType.TEXT),
            new Column("History, centred (rows)", ColumnType.INTEGER),
            new Column("Look-ahead, centred (rows)", ColumnType.INTEGER),
            new Column("History, live (rows)", ColumnType.INTEGER),
            new Column("Lowest false alarm rate", ColumnType.NUMBER),
            new Column("Usual step", ColumnType.TEXT),
            new Column("Outage beyond", ColumnType.TEXT),
            new Column("Constant signals", ColumnType.TEXT),
            new Column("Note", ColumnType.TEXT));

    private final List<String> signals;
    private final TimeAxis axis;
    private final SpooledTable spectrum;
    private final SpooledTable summary;

    FitTables(List<Column> keys, List<String> signals, TimeAxis axis, Monitor monitor) {
        this.signals = signals;
        this.axis = axis;
        spectrum = new SpooledTable(spectrumColumns(keys), monitor);
        summary = new SpooledTable(summaryColumns(keys), monitor);
    }

    static List<Column> spectrumColumns(List<Column> keys) {
        return UniqueNames.after(
                keys.stream(),
                Stream.concat(Stream.of(new Column("Signal", ColumnType.TEXT)), SpectrumRows.MODE_COLUMNS.stream()));
    }

    static List<Column> summaryColumns(List<Column> keys) {
        return UniqueNames.after(keys.stream(), SUMMARY.stream());
    }

    SpooledTable spectrum() {
        return spectrum;
    }

    SpooledTable summary() {
        return summary;
    }

    void addFit(GroupKey group, FitFacts facts, Pace pace, Optional<String> note) {
        List<String> constant =
                facts.constantSignals().stream().map(signals::get).toList();
        add(
                summary,
                group,
                Arrays.<@Nullable Object>asList(
                        facts.trainingRows(),
                        facts.description(),
                        facts.centred().history(),
                        facts.centred().lookAhead(),
                        facts.live().history(),
                        facts.lowestRate(),
                        pace.step() > 0 ? axis.describe(pace.step()) : null,
                        pace.step() > 0 ? axis.describe(pace.gap()) : null,
                        constant.isEmpty() ? null : String.join(", ", constant),
                        note.orElse(null)));
    }

    void addUnfit(GroupKey group, int rows, String reason) {
        @Nullable Object[] cells = new Object[SUMMARY.size()];
        cells[0] = rows;
        cells[cells.length - 1] = reason;
        add(summary, group, Arrays.asList(cells));
    }

    /** @param meanStep in the units of the time axis */
    void addModes(GroupKey group, List<Mode> modes, double meanStep) {
        OptionalDouble seconds = axis.isCalendar() && meanStep > 0
                ? OptionalDouble.of(meanStep / TimeAxis.SECOND)
                : OptionalDouble.empty();
        List<List<@Nullable Object>> rows = new SpectrumRows(seconds).ofModes(modes);
        for (int i = 0; i < modes.size(); i++) {
            int signal = signals.size() == 1 ? 0 : modes.get(i).signal();
            List<@Nullable Object> cells = new ArrayList<>(rows.get(i));
            cells.add(0, signal == Mode.ALL_SIGNALS ? "(all signals)" : signals.get(signal));
            add(spectrum, group, cells);
        }
    }

    @Override
    public void close() {
        try (summary) {
            spectrum.close();
        }
    }

    private void add(SpooledTable table, GroupKey group, List<@Nullable Object> cells) {
        List<@Nullable Object> row = new ArrayList<>(group.cells());
        row.addAll(cells);
        table.add(row.toArray());
    }
}
