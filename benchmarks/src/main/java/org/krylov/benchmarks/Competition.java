package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.krylov.forecast.SignalForecast;
import org.krylov.settings.ForecastSettings;

/**
 * Short series, judged as in forecasting competitions: by the mean absolute error over that of repeating the last season
 * within the history (MASE).
 *
 * @param season in rows
 * @param step from one row to the next, where they are given dates
 */
record Competition(String name, int season, Period step, List<Parts> series) {
    static final List<String> HEADER =
            List.of("Series", "Count", "Last season", "MASE", "Coverage", "MASE with dates", "Coverage");

    /** The files have no dates, and no forecast depends on the year. */
    private static final LocalDate START = LocalDate.of(1980, 1, 1);

    private static final int WEEK = 7;

    record Parts(double[] history, double[] future) {}

    private record Result(double error, double coverage) {}

    /** From the folder competitions, where a file has the columns Series, Part (history or future) and Value. */
    static Competition ofYears(Path folder, String name, int season) throws IOException {
        return new Competition(
                name, season, Period.ofMonths(12 / season), read(folder.resolve("competitions/" + name + ".csv")));
    }

    /** The daily sums, cut short after four weeks and then every six days, so on each weekday in turn. Two weeks are forecast. */
    static Competition ofDays(String name, double[] values, int rowsPerDay) {
        double[] days = IntStream.range(0, values.length / rowsPerDay)
                .mapToDouble(day -> Arrays.stream(values, day * rowsPerDay, (day + 1) * rowsPerDay)
                        .sum())
                .toArray();
        return new Competition(
                name,
                WEEK,
                Period.ofDays(1),
                IntStream.iterate(4 * WEEK, cut -> cut + 2 * WEEK <= days.length, cut -> cut + WEEK - 1)
                        .mapToObj(cut ->
                                new Parts(Arrays.copyOf(days, cut), Arrays.copyOfRange(days, cut, cut + 2 * WEEK)))
                        .toList());
    }

    List<String> cells(Threads threads) {
        IntFunction<Object> dates = row -> START.plus(step.multipliedBy(row)).atStartOfDay();
        List<Result> plain = threads.map(series.size(), i -> judge(series.get(i), Optional.empty()));
        List<Result> dated = threads.map(series.size(), i -> judge(series.get(i), Optional.of(dates)));
        return List.of(
                Integer.toString(series.size()),
                Markdown.format("%.3f", mean(series, this::lastSeasonError)),
                Markdown.format("%.3f", mean(plain, Result::error)),
                Markdown.format("%.1f%%", 100 * mean(plain, Result::coverage)),
                Markdown.format("%.3f", mean(dated, Result::error)),
                Markdown.format("%.1f%%", 100 * mean(dated, Result::coverage)));
    }

    private Result judge(Parts parts, Optional<IntFunction<Object>> dates) {
        int steps = parts.future().length;
        SignalForecast made =
                OneForecast.of(parts.history(), dates, new ForecastSettings(steps, ForecastBenchmark.LEVEL));
        return new Result(
                scaledError(parts, ahead -> made.forecast()[ahead]),
                (double) OneForecast.covered(made, parts.future()) / steps);
    }

    private double lastSeasonError(Parts parts) {
        return scaledError(parts, ahead -> parts.history()[parts.history().length - season + ahead % season]);
    }

    private double scaledError(Parts parts, IntToDoubleFunction forecast) {
        double[] history = parts.history();
        return error(parts.future(), forecast)
                / error(Arrays.copyOfRange(history, season, history.length), row -> history[row]);
    }

    private static <T> double mean(List<T> all, ToDoubleFunction<T> figure) {
        return all.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static double error(double[] values, IntToDoubleFunction forecast) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] - forecast.applyAsDouble(i)))
                .average()
                .orElseThrow();
    }

    private static List<Parts> read(Path file) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.stream()
                    .collect(Collectors.groupingBy(row -> row.get("Series"), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(rows -> new Parts(values(rows, "history"), values(rows, "future")))
                    .toList();
        }
    }

    private static double[] values(List<CSVRecord> rows, String part) {
        return rows.stream()
                .filter(row -> row.get("Part").equals(part))
                .mapToDouble(row -> Double.parseDouble(row.get("Value")))
                .toArray();
    }
}
