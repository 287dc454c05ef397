package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.krylov.detector.SeriesModel;
import org.krylov.operator.published.PlainEstimator;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoreSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "published-speed",
        showDefaultValues = true,
        description =
                "The published estimator against its plain implementation, in the paper's ECG setting on one thread.")
@SuppressWarnings("NullAway.Init")
final class PublishedSpeedBenchmark implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "The three records as CSV.")
    Path folder;

    @Option(names = "--rounds", paramLabel = "N", description = "The two take turns so often; the fastest run counts.")
    int rounds = 20;

    /** A piece of work that gives abnormalities, and its fastest run so far. */
    private static final class Timed {
        private final Supplier<double[]> work;
        private double[] abnormality = {};
        private double millis = Double.POSITIVE_INFINITY;

        Timed(Supplier<double[]> work) {
            this.work = work;
        }

        void run() {
            double start = Stopwatch.threadSeconds();
            abnormality = work.get();
            millis = Math.min(millis, 1e3 * (Stopwatch.threadSeconds() - start));
        }
    }

    private record Race(String title, int window, Timed plain, Timed tuned, Timed plainScoring, Timed tunedScoring) {
        static Race of(String title, double[] values, int window) {
            Supplier<PlainEstimator> plainFit = () -> new PlainEstimator(Heartbeats.settings(1), window, values);
            Supplier<SeriesModel> tunedFit = () -> Heartbeats.fit(values, 1, window);
            PlainEstimator plain = plainFit.get();
            SeriesModel tuned = tunedFit.get();
            return new Race(
                    title,
                    window,
                    new Timed(() -> plainFit.get().score(values)[0]),
                    new Timed(() -> abnormality(tunedFit.get(), values)),
                    new Timed(() -> plain.score(values)[0]),
                    new Timed(() -> abnormality(tuned, values)));
        }

        void run() {
            List.of(plain, tuned, plainScoring, tunedScoring).forEach(Timed::run);
        }

        List<String> cells() {
            double difference = IntStream.range(window, plain.abnormality.length)
                    .mapToDouble(row -> Math.abs(tuned.abnormality[row] / plain.abnormality[row] - 1))
                    .max()
                    .orElseThrow();
            return List.of(
                    Markdown.format("%,d", plain.abnormality.length),
                    Markdown.format("%.1f", plain.millis),
                    Markdown.format("%.1f", tuned.millis),
                    Markdown.format("%.1f", plain.millis / tuned.millis),
                    Markdown.format("%.1f", plainScoring.millis / tunedScoring.millis),
                    Markdown.format("%.0e", difference));
        }
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of rounds", rounds, 1, 1e6);
        List<Race> races = new ArrayList<>();
        for (int window : Heartbeats.WINDOWS) {
            for (Heartbeats record : Heartbeats.RECORDS) {
                races.add(Race.of(record.title(window), record.read(folder, Heartbeats.LEAD), window));
            }
        }
        for (int round = 0; round < rounds; round++) {
            races.forEach(Race::run);
        }
        Markdown table = new Markdown(List.of(
                "Record",
                "Rows",
                "Plain, ms",
                "Tuned, ms",
                "Ratio",
                "Ratio, scoring alone",
                "Largest relative difference"));
        races.forEach(race -> table.add(race.title(), race.cells()));
        table.print(
                "Processor time to fit and score, fastest of " + rounds + " runs",
                spec.commandLine().getOut());
        return 0;
    }

    private static double[] abnormality(SeriesModel model, double[] values) {
        return model.score(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT)
                .details()
                .get(0);
    }
}
