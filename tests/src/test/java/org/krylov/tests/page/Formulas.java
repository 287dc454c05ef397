package org.krylov.tests.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Table;
import org.krylov.task.Forecast;
import org.krylov.task.Report;

/** Builds a table from formulas, so that what a page must show is known exactly. The threshold is 3. */
final class Formulas {
    private final int rows;
    private final List<Column> columns = new ArrayList<>();
    private final List<IntFunction<Object>> cells = new ArrayList<>();
    private TimeChoice time = new TimeChoice.RowOrder();
    private EventSettings events = EventSettings.DEFAULT;
    private Optional<String> group = Optional.empty();

    Formulas(int rows) {
        this.rows = rows;
    }

    Formulas time(ColumnType type, IntFunction<Object> cell) {
        time = new TimeChoice.Named("Time");
        return with("Time", type, cell);
    }

    Formulas group(String name, IntFunction<Object> cell) {
        group = Optional.of(name);
        return with(name, ColumnType.TEXT, cell);
    }

    Formulas signal(String name, IntToDoubleFunction value) {
        return with(name, ColumnType.NUMBER, value::applyAsDouble);
    }

    /** The band of a signal: so much to either side of what is expected. */
    Formulas band(String name, IntToDoubleFunction expected, double halfWidth) {
        return signal(name + " expected", expected)
                .signal(name + " lower", row -> expected.applyAsDouble(row) - halfWidth)
                .signal(name + " upper", row -> expected.applyAsDouble(row) + halfWidth);
    }

    /** Events get their sentences, and silences are events too. */
    Formulas described() {
        events = new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty(), true, true);
        return this;
    }

    Formulas score(IntToDoubleFunction score) {
        return signal("Anomaly score", score).with("Anomaly threshold", ColumnType.NUMBER, row -> 3);
    }

    Formulas contributor(IntFunction<Object> name) {
        return with("Main contributor", ColumnType.TEXT, name);
    }

    String page(String title, String... warnings) {
        ScoredSettings scored = new ScoredSettings(roles(), Optional.empty());
        try (Report.Result report = Report.run(table(), scored, events, title, List.of(warnings), Monitor.SILENT)) {
            return report.html();
        }
    }

    String forecastPage(int horizon) {
        ForecastSettings settings = new ForecastSettings(horizon, 0.8);
        try (Forecast.Result result = Forecast.run(table(), roles(), settings, Monitor.SILENT)) {
            return Report.forecast(result, settings, "");
        }
    }

    private Table table() {
        ListTable table = new ListTable(columns);
        IntStream.range(0, rows)
                .forEach(row ->
                        table.add(cells.stream().map(cell -> cell.apply(row)).toArray()));
        return table;
    }

    private TableSettings roles() {
        return new TableSettings(List.of(), time, group, OptionalDouble.empty(), DateOrder.AUTOMATIC);
    }

    private Formulas with(String name, ColumnType type, IntFunction<Object> cell) {
        columns.add(new Column(name, type));
        cells.add(cell);
        return this;
    }
}
