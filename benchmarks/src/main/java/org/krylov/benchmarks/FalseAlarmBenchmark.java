package org.krylov.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.benchmarks.Scores.Mode;
import org.krylov.detector.Estimator;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoreSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "false-alarms",
        showDefaultValues = true,
        description = "The share of fresh normal rows that is flagged, on stationary processes.")
@SuppressWarnings("NullAway.Init")
final class FalseAlarmBenchmark implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Option(names = "--detectors", split = ",", paramLabel = "NAME", description = "Any but the peers.")
    List<Detector> detectors = List.of(Detector.DEFAULT, Detector.PUBLISHED);

    @Option(
            names = "--train-rows",
            split = ",",
            paramLabel = "N",
            description = "The lengths of the training part; 0 for no rows known to be normal.")
    List<Integer> trainingRows = List.of(1_000, 5_000);

    @Option(names = "--fresh-rows", paramLabel = "N", description = "The rows on which flags are counted.")
    int freshRows = 10_000;

    @Option(names = "--seeds", paramLabel = "N", description = "The series drawn of each process.")
    int seeds = 20;

    @Option(names = "--false-alarm-rate", paramLabel = "R", description = "The rate that is asked for.")
    double rate = 0.01;

    @Override
    public void run() {
        ScoreSettings asked = new ScoreSettings(Alignment.CENTRED, rate, false);
        Limits.require("The number of seeds", seeds, 1, 1e6);
        Limits.require("The number of fresh rows", freshRows, 100, 1e7);
        trainingRows.stream()
                .filter(rows -> rows != 0)
                .forEach(rows -> Limits.require("The number of training rows", rows, 100, 1e7));
        if (detectors.stream().anyMatch(detector -> detector.estimator().isEmpty())) {
            throw new InputException("The peers cannot be asked for a false alarm rate. Choose default or published.");
        }
        List<String> header = new ArrayList<>(List.of("Process"));
        for (int rows : trainingRows) {
            header.addAll(
                    rows == 0
                            ? List.of("None known to be normal")
                            : Stream.of(Mode.values())
                                    .map(mode -> Markdown.format("%,d rows, %s", rows, mode))
                                    .toList());
        }
        for (Detector detector : detectors) {
            Markdown table = new Markdown(header);
            for (Stationary process : Stationary.values()) {
                table.add(
                        process.toString(),
                        trainingRows.stream()
                                .flatMap(rows -> cells(detector, process, rows, asked))
                                .toList());
            }
            table.print(
                    Markdown.format("%s, asked for %s%%: mean (and highest) of %d seeds", detector, 100 * rate, seeds),
                    spec.commandLine().getOut());
        }
    }

    private Stream<String> cells(Detector detector, Stationary process, int rows, ScoreSettings asked) {
        List<double[]> shares = threads.map(seeds, seed -> {
            // Neighbouring seeds give Random nearly the same first number.
            Random random = new Random(new SplittableRandom(seed).nextLong());
            return scores(detector.estimator().orElseThrow(), process.draw(rows + freshRows, random), rows, asked)
                    .stream()
                    .mapToDouble(scores -> Arrays.stream(scores, rows, rows + freshRows)
                                    .filter(score -> score > asked.threshold())
                                    .count()
                            * 100.0
                            / freshRows)
                    .toArray();
        });
        return IntStream.range(0, shares.get(0).length)
                .mapToObj(column ->
                        shares.stream().mapToDouble(share -> share[column]).summaryStatistics())
                .map(share -> Markdown.format("%.2f%% (%.1f%%)", share.getAverage(), share.getMax()));
    }

    /** One array for each of the table's columns. */
    private static List<double[]> scores(Estimator estimator, Series series, int trainingRows, ScoreSettings asked) {
        if (trainingRows == 0) {
            return List.of(estimator
                    .scoreUnseen(series, asked, Monitor.SILENT)
                    .scores()
                    .score());
        }
        return Stream.of(Mode.values())
                .map(Detector.score(estimator, series, trainingRows, asked)::in)
                .toList();
    }
}
