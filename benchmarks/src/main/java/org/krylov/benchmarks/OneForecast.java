package org.krylov.benchmarks;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.krylov.forecast.SignalForecast;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.task.Forecast;

/** Forecasts one series on the calling thread. It uses only what every release has, so that it runs with any of their jars. */
public final class OneForecast {
    private static final Column TIME = new Column("Time", ColumnType.DATE_TIME);
    private static final Column VALUE = new Column("value", ColumnType.NUMBER);

    private OneForecast() {}

    /** The thread's CPU seconds for the forecast of an hourly series. */
    public static double secondsForHours(double[] history, int horizon) {
        double start = Stopwatch.threadSeconds();
        of(history, Optional.of(LocalDateTime.of(2025, 1, 6, 0, 0)::plusHours), new ForecastSettings(horizon, 0.9));
        return Stopwatch.threadSeconds() - start;
    }

    /** @param times gives each row's date and time */
    static SignalForecast of(double[] history, Optional<IntFunction<Object>> times, ForecastSettings settings) {
        ListTable table = new ListTable(times.isPresent() ? List.of(TIME, VALUE) : List.of(VALUE));
        for (int row = 0; row < history.length; row++) {
            table.add(
                    times.isPresent()
                            ? new Object[] {times.get().apply(row), history[row]}
                            : new Object[] {history[row]});
        }
        try (Forecast.Result result = Forecast.run(table, TableSettings.AUTOMATIC, settings, Monitor.SILENT)) {
            return result.outlooks().get(0).signals().get(0).forecast();
        }
    }

    /** How many of the future values the interval holds. */
    static int covered(SignalForecast made, double[] future) {
        return (int) IntStream.range(0, future.length)
                .filter(step -> made.lower()[step] <= future[step] && future[step] <= made.upper()[step])
                .count();
    }
}
