package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.forecast.SignalForecast;
import org.krylov.run.InputException;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "forecast",
        showDefaultValues = true,
        description = "Forecasts from rolling origins beside the best linear autoregression, and of short series.")
@SuppressWarnings("NullAway.Init")
final class ForecastBenchmark implements Callable<Integer> {
    static final double LEVEL = 0.9;

    private static final LocalDateTime TAXI_START = LocalDateTime.of(2014, 7, 1, 0, 0);
    private static final int[] ORDERS = {16, 64, 256};
    private static final String TAXI = "timestamps/nyc_taxi.csv";
    private static final int TAXI_ROWS_PER_DAY = 48;
    private static final int ROWS = 4_500;

    private record Case(
            String name, int horizon, double[] values, Optional<IntFunction<Object>> times, Optional<String> holidays) {
        Case(String name, int horizon, double[] values) {
            this(name, horizon, values, Optional.empty(), Optional.empty());
        }
    }

    /** One origin's sums over the steps, and the thread's time for the forecast. */
    private record Trial(double squares, double[] peerSquares, int covered, double seconds, String cycle) {}

    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "Holds forecast/mackey-glass.csv, forecast/power.csv, timestamps/nyc_taxi.csv and competitions/."
                            + " Without it, only the simulated series are run.")
    @Nullable
    Path folder;

    @Option(names = "--origins", paramLabel = "N", description = "Both methods are fitted anew at each.")
    int origins = 60;

    @Option(names = "--series", split = ",", paramLabel = "NAME", description = "Only the series of these names.")
    List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of origins", origins, 1, 1_000);
        List<Case> cases = cases();
        List<Competition> competitions = competitions();
        List<String> known = Stream.concat(
                        cases.stream().map(Case::name), competitions.stream().map(Competition::name))
                .toList();
        if (!known.containsAll(names)) {
            throw new InputException("The series are " + String.join(", ", known) + ".");
        }
        Markdown table = new Markdown(List.of(
                "Series", "Rows", "H", "RMSE", "Best AR (order)", "Ratio", "Coverage", "First cycle", "CPU seconds"));
        cases.stream()
                .filter(series -> names.isEmpty() || names.contains(series.name()))
                .forEach(series -> table.add(series.name(), cells(series)));
        table.print(
                Markdown.format(
                        "%d origins each, 90%% intervals; the cycle in rows, the time for one forecast", origins),
                spec.commandLine().getOut());
        if (folder != null) {
            Markdown scaled = new Markdown(Competition.HEADER);
            for (Competition competition : competitions) {
                if (names.isEmpty() || names.contains(competition.name())) {
                    scaled.add(competition.name(), competition.cells(threads));
                }
            }
            scaled.print(
                    "Mean absolute scaled errors, and the coverage of 90% intervals",
                    spec.commandLine().getOut());
        }
        return 0;
    }

    private List<Competition> competitions() throws IOException {
        return folder == null
                ? List.of()
                : List.of(
                        Competition.ofYears(folder, "tourism-quarterly", 4),
                        Competition.ofYears(folder, "tourism-monthly", 12),
                        Competition.ofDays("taxi-days", values(folder.resolve(TAXI)), TAXI_ROWS_PER_DAY));
    }

    private List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        if (folder != null) {
            double[] taxi = values(folder.resolve(TAXI));
            cases.add(new Case("mackey-glass", 30, values(folder.resolve("forecast/mackey-glass.csv"))));
            // The holidays and the snowstorm that the series is known for come after these rows.
            cases.add(new Case("taxi-to-october", 24, Arrays.copyOf(taxi, Math.min(taxi.length, 5_800))));
            cases.add(new Case("taxi", 24, taxi));
            Optional<IntFunction<Object>> times = Optional.of(row -> TAXI_START.plusMinutes(30L * row));
            cases.add(new Case("taxi-holidays-us", 24, taxi, times, Optional.of("US")));
            cases.add(new Case("power", 48, values(folder.resolve("forecast/power.csv"))));
        }
        cases.add(new Case("logistic", 4, Simulated.logistic(ROWS, 0.005)));
        cases.add(new Case("henon", 4, Simulated.henon(ROWS, 0.035)));
        cases.add(new Case("ikeda", 4, Simulated.ikeda(ROWS, 0.024)));
        cases.add(new Case("lorenz", 20, Simulated.lorenz(ROWS, 0.4)));
        cases.add(new Case("roessler", 40, Simulated.roessler(ROWS, 0.25)));
        cases.add(new Case("linear-ar", 10, Simulated.autoregression(ROWS, 1.2, -0.5)));
        cases.add(new Case("random-walk", 10, Simulated.autoregression(ROWS, 1, 0)));
        cases.add(new Case("white-noise", 10, Simulated.autoregression(ROWS, 0, 0)));
        return cases;
    }

    private static double[] values(Path file) throws IOException {
        double[] values = NumberFile.read(file).column("value");
        if (values.length < ROWS || Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException(file + " must have at least " + ROWS + " values, none of them missing.");
        }
        return values;
    }

    private List<String> cells(Case series) {
        int first = series.values().length * 2 / 3;
        int span = series.values().length - series.horizon() - first;
        // One origin at random from each equal part: evenly spaced ones could keep step with a cycle.
        double[] offsets = new Random(0).doubles(origins).toArray();
        List<Trial> trials =
                threads.map(origins, i -> trial(series, first + (int) ((i + offsets[i]) * span / origins)));
        double count = (double) origins * series.horizon();
        double error = Math.sqrt(trials.stream().mapToDouble(Trial::squares).sum() / count);
        double[] peers = IntStream.range(0, ORDERS.length)
                .mapToDouble(i -> Math.sqrt(trials.stream()
                                .mapToDouble(trial -> trial.peerSquares()[i])
                                .sum()
                        / count))
                .toArray();
        int best = 0;
        for (int i = 1; i < peers.length; i++) {
            best = peers[i] < peers[best] ? i : best;
        }
        return List.of(
                Markdown.format("%,d", series.values().length),
                Integer.toString(series.horizon()),
                Markdown.format("%.4g", error),
                Markdown.format("%.4g (%d)", peers[best], ORDERS[best]),
                Markdown.format("%.2f", error / peers[best]),
                Markdown.format(
                        "%.1f%%", 100 * trials.stream().mapToInt(Trial::covered).sum() / count),
                trials.get(origins - 1).cycle(),
                Markdown.format(
                        "%.1f", trials.stream().mapToDouble(Trial::seconds).sum() / origins));
    }

    private static Trial trial(Case series, int rows) {
        double[] history = Arrays.copyOf(series.values(), rows);
        double[] future = Arrays.copyOfRange(series.values(), rows, rows + series.horizon());
        ForecastSettings settings = new ForecastSettings(
                future.length, LEVEL, OptionalInt.empty(), OptionalDouble.empty(), series.holidays());
        double start = Stopwatch.threadSeconds();
        SignalForecast made = OneForecast.of(history, series.times(), settings);
        double seconds = Stopwatch.threadSeconds() - start;
        return new Trial(
                squares(made.forecast(), future),
                Arrays.stream(ORDERS)
                        .mapToDouble(order -> squares(LeastSquaresForecast.of(history, order, future.length), future))
                        .toArray(),
                OneForecast.covered(made, future),
                seconds,
                made.cycles().isEmpty()
                        ? "none"
                        : Markdown.format("%.1f", made.cycles().get(0).periodRows()));
    }

    private static double squares(double[] forecast, double[] future) {
        return IntStream.range(0, future.length)
                .mapToDouble(step -> Math.pow(forecast[step] - future[step], 2))
                .sum();
    }
}
