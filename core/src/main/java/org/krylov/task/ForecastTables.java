package org.krylov.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.forecast.Accuracy;
import org.krylov.forecast.GroupForecast;
import org.krylov.forecast.Outlook;
import org.krylov.forecast.SignalForecast;
import org.krylov.operator.spectrum.Cycle;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.plan.TimeColumns;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SpooledTable;
import org.krylov.table.UniqueNames;

/** Gathers the groups' forecasts, in their order, into the three tables and what the view shows. */
final class ForecastTables {
    private static final Column SIGNAL = new Column("Signal", ColumnType.TEXT);
    private static final List<Column> ACCURACY = List.of(
            SIGNAL,
            new Column("Held-out error", ColumnType.NUMBER),
            new Column("Last value error", ColumnType.NUMBER),
            new Column("Last season error", ColumnType.NUMBER),
            new Column("Season (rows)", ColumnType.INTEGER),
            new Column("Origins", ColumnType.INTEGER),
            new Column("Method", ColumnType.TEXT),
            new Column("Window", ColumnType.INTEGER),
            new Column("Kernel scale", ColumnType.NUMBER));

    /** Once the outlooks hold this many numbers, no further group is shown. */
    private static final long NUMBERS_SHOWN = 400_000;

    private final TimeColumns time;
    private final Monitor monitor;
    private final SpooledTable forecast;
    private final SpooledTable cycles;
    private final SpooledTable accuracy;
    private final List<Outlook> outlooks = new ArrayList<>();
    private Optional<String> refusal = Optional.empty();
    private long numbersShown;
    private int groups;

    ForecastTables(List<Column> keys, TimeColumns time, List<String> signals, Monitor monitor) {
        this.time = time;
        this.monitor = monitor;
        forecast = new SpooledTable(forecastColumns(keys, time, signals), monitor);
        cycles = new SpooledTable(cycleColumns(keys), monitor);
        accuracy = new SpooledTable(accuracyColumns(keys), monitor);
    }

    static List<Column> forecastColumns(List<Column> keys, TimeColumns time, List<String> signals) {
        Stream<Column> bands = signals.stream()
                .flatMap(signal -> Stream.of(signal + " forecast", signal + " lower", signal + " upper"))
                .map(name -> new Column(name, ColumnType.NUMBER));
        return UniqueNames.after(
                Stream.concat(keys.stream(), time.columns().stream()),
                Stream.concat(Stream.of(new Column("Step", ColumnType.INTEGER)), bands));
    }

    static List<Column> cycleColumns(List<Column> keys) {
        return UniqueNames.after(keys.stream(), Stream.concat(Stream.of(SIGNAL), SpectrumRows.CYCLE_COLUMNS.stream()));
    }

    static List<Column> accuracyColumns(List<Column> keys) {
        return UniqueNames.after(keys.stream(), ACCURACY.stream());
    }

    void add(GroupForecast group) {
        groups++;
        refusal = refusal.or(group::refusal);
        for (int step = 0; step < group.steps(); step++) {
            monitor.checkCancelled();
            List<@Nullable Object> cells = new ArrayList<>(
                    time.cells(step < group.times().size() ? group.times().get(step) : null));
            cells.add(step + 1);
            for (Optional<SignalForecast> signal : group.signals()) {
                SignalForecast band = signal.orElse(null);
                cells.add(band == null ? null : band.forecast()[step]);
                cells.add(band == null ? null : band.lower()[step]);
                cells.add(band == null ? null : band.upper()[step]);
            }
            add(forecast, group, cells);
        }
        Outlook outlook = group.outlook();
        for (Outlook.Signal signal : outlook.signals()) {
            add(accuracy, group, cells(signal.name(), signal.forecast().accuracy()));
            for (Cycle cycle : signal.forecast().cycles()) {
                List<@Nullable Object> cells = new ArrayList<>(outlook.wording().of(cycle));
                cells.add(0, signal.name());
                add(cycles, group, cells);
            }
        }
        if (numbersShown < NUMBERS_SHOWN && !outlook.signals().isEmpty()) {
            outlooks.add(outlook);
            numbersShown += (outlook.signals().size() + 1L) * (outlook.times().length + 2L * group.steps());
        }
    }

    /** Refuses a run in which there were rows, but nothing could be forecast. */
    Forecast.Result result(Optional<String> warning) {
        if (outlooks.isEmpty() && refusal.isPresent()) {
            throw new InputException("Nothing can be forecast: " + refusal.get());
        }
        return new Forecast.Result(forecast, cycles, accuracy, List.copyOf(outlooks), groups, warning);
    }

    void close() {
        try (forecast;
                cycles) {
            accuracy.close();
        }
    }

    private void add(SpooledTable table, GroupForecast group, List<@Nullable Object> cells) {
        List<@Nullable Object> row = new ArrayList<>(group.key().cells());
        row.addAll(cells);
        table.add(row.toArray());
    }

    private static List<@Nullable Object> cells(String signal, Accuracy accuracy) {
        boolean seasonal = accuracy.seasonRows() > 0;
        boolean kernel = accuracy.window() > 0;
        return Arrays.<@Nullable Object>asList(
                signal,
                accuracy.error(),
                accuracy.lastValueError(),
                seasonal ? accuracy.lastSeasonError() : null,
                seasonal ? accuracy.seasonRows() : null,
                accuracy.origins(),
                accuracy.method(),
                kernel ? accuracy.window() : null,
                kernel ? accuracy.kernelScale() : null);
    }
}
