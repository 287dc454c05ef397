package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.task.Forecast;

/** The three tables of a forecast by column, as text, with null for missing. */
record Forecasted(
        Map<String, List<String>> forecast,
        Map<String, List<String>> cycles,
        Map<String, List<String>> accuracy,
        String warning) {
    static final Column X = new Column("x", ColumnType.NUMBER);

    static Forecasted of(double[] values, int horizon) {
        return of(table(values), new ForecastSettings(horizon, 0.9));
    }

    static Forecasted of(Table table, ForecastSettings settings) {
        return of(table, TableSettings.AUTOMATIC, settings, Monitor.SILENT);
    }

    static Forecasted of(Table table, TableSettings roles, ForecastSettings settings, Monitor monitor) {
        try (Forecast.Result result = Forecast.run(table, roles, settings, monitor)) {
            return new Forecasted(
                    columns(result.forecast()),
                    columns(result.cycles()),
                    columns(result.accuracy()),
                    result.warning().orElse(""));
        }
    }

    /** With a signal x and no time. */
    static Table table(double[] values) {
        return table(List.of(new Column("Row", ColumnType.INTEGER), X), values.length, row -> cells(row, values[row]));
    }

    /** With a column Time and a signal x. */
    static Table timed(ColumnType type, IntFunction<Object> time, double[] values) {
        return table(List.of(new Column("Time", type), X), values.length, row -> cells(time.apply(row), values[row]));
    }

    static Table table(List<Column> columns, int rows, IntFunction<Object[]> cells) {
        ListTable table = new ListTable(columns);
        IntStream.range(0, rows).mapToObj(cells).forEach(table::add);
        return table;
    }

    static Object[] cells(Object... cells) {
        return cells;
    }

    static double[] exact(int from, int to, IntToDoubleFunction formula) {
        return IntStream.range(from, to).mapToDouble(formula).toArray();
    }

    static double[] noisy(int rows, double noise, IntToDoubleFunction formula) {
        Random random = new Random(rows);
        return exact(0, rows, row -> formula.applyAsDouble(row) + noise * random.nextGaussian());
    }

    static double wave(int row, double period) {
        return Math.sin(2 * Math.PI * row / period);
    }

    static double[] numbers(List<String> column) {
        return column.stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    double[] column(String name) {
        return numbers(forecast.get(name));
    }

    double[] path() {
        return column("x forecast");
    }

    /** The root mean square distance of the forecast from the truth. */
    double error(double[] truth) {
        double[] path = path();
        return Math.sqrt(Arrays.stream(exact(0, path.length, step -> Math.pow(path[step] - truth[step], 2)))
                .average()
                .orElseThrow());
    }

    private static Map<String, List<String>> columns(Table table) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        table.columns().forEach(column -> columns.put(column.name(), new ArrayList<>()));
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                int index = 0;
                for (List<String> column : columns.values()) {
                    column.add(rows.isMissing(index) ? null : rows.text(index));
                    index++;
                }
            }
        }
        return columns;
    }
}
