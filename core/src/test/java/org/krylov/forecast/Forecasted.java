package org.krylov.forecast;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;
import org.krylov.task.Forecast;

/** The three tables of a forecast, and its warning. */
record Forecasted(Sheet forecast, Sheet cycles, Sheet accuracy, String warning) {
    static Forecasted of(double[] values, int horizon) {
        return of(table(values), new ForecastSettings(horizon, 0.9));
    }

    static Forecasted of(Table table, ForecastSettings settings) {
        return of(table, TableSettings.AUTOMATIC, settings, Monitor.SILENT);
    }

    static Forecasted of(Table table, TableSettings roles, ForecastSettings settings, Monitor monitor) {
        try (Forecast.Result result = Forecast.run(table, roles, settings, monitor)) {
            return new Forecasted(
                    Sheet.of(result.forecast()),
                    Sheet.of(result.cycles()),
                    Sheet.of(result.accuracy()),
                    result.warning().orElse(""));
        }
    }

    /** With a signal x, and a counter that keeps a straight line from being taken for the time. */
    static Sheet table(double[] values) {
        return timed(ColumnType.INTEGER, row -> row, values);
    }

    /** With a column Time and a signal x. */
    static Sheet timed(ColumnType type, IntFunction<Object> time, double[] values) {
        return Sheet.ofRows(values.length).with("Time", type, time).with("x", values);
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

    double[] column(String name) {
        return forecast.numbers(name);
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
}
