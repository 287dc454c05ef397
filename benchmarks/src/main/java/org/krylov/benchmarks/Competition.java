package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.krylov.forecast.SignalForecast;
import org.krylov.settings.ForecastSettings;

/**
 * The series of a forecasting competition, judged as there: by the mean absolute error over that of repeating the last
 * season within the history (MASE).
 *
 * @param name that of its file in the folder competitions, whose columns are Series, Part (history or future) and Value
 * @param season the rows in a year
 */
record Competition(String name, int season) {
    static final List<Competition> ALL =
            List.of(new Competition("tourism-quarterly", 4), new Competition("tourism-monthly", 12));
    static final List<String> HEADER =
            List.of("Series", "Count", "Last season", "MASE", "Coverage", "MASE with dates", "Coverage");

    /** The files have no dates, and no forecast depends on the year. */
    private static final LocalDate START = LocalDate.of(1980, 1, 1);

    private record Parts(List<Double> history, List<Double> future) {}

    List<String> cells(Path folder, Threads threads) throws IOException {
        List<Parts> series = read(folder.resolve("competitions/" + name + ".csv"));
        List<double[]> results = threads.map(series.size(), i -> judge(series.get(i)));
        List<String> cells = new ArrayList<>(List.of(Integer.toString(series.size())));
        for (int figure = 0; figure < HEADER.size() - 2; figure++) {
            int at = figure;
            double mean = results.stream().mapToDouble(own -> own[at]).average().orElseThrow();
            cells.add(
                    HEADER.get(figure + 2).equals("Coverage")
                            ? Markdown.format("%.1f%%", 100 * mean)
                            : Markdown.format("%.3f", mean));
        }
        return cells;
    }

    private double[] judge(Parts parts) {
        double[] history = parts.history().stream().mapToDouble(value -> value).toArray();
        double[] future = parts.future().stream().mapToDouble(value -> value).toArray();
        double scale = error(Arrays.copyOfRange(history, season, history.length), row -> history[row]);
        ForecastSettings settings = new ForecastSettings(future.length, ForecastBenchmark.LEVEL);
        IntFunction<Object> dates = row -> START.plusMonths(row * 12L / season).atStartOfDay();
        SignalForecast plain = OneForecast.of(history, Optional.empty(), settings);
        SignalForecast dated = OneForecast.of(history, Optional.of(dates), settings);
        return new double[] {
            error(future, step -> history[history.length - season + step % season]) / scale,
            error(future, step -> plain.forecast()[step]) / scale,
            (double) OneForecast.covered(plain, future) / future.length,
            error(future, step -> dated.forecast()[step]) / scale,
            (double) OneForecast.covered(dated, future) / future.length
        };
    }

    private static double error(double[] values, IntToDoubleFunction forecast) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] - forecast.applyAsDouble(i)))
                .average()
                .orElseThrow();
    }

    private static List<Parts> read(Path file) throws IOException {
        Map<String, Parts> series = new LinkedHashMap<>();
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : parser) {
                Parts parts = series.computeIfAbsent(
                        row.get("Series"), key -> new Parts(new ArrayList<>(), new ArrayList<>()));
                (row.get("Part").equals("history") ? parts.history() : parts.future())
                        .add(Double.valueOf(row.get("Value")));
            }
        }
        return List.copyOf(series.values());
    }
}
