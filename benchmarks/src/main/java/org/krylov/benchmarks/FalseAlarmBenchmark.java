package org.krylov.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.krylov.run.InputException;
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
    private static final int FRESH_ROWS = 10_000;

    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Option(names = "--detectors", split = ",", paramLabel = "NAME", description = "Those with calibrated scores.")
    List<Detector> detectors = List.of(Detector.DEFAULT, Detector.PUBLISHED);

    @Option(names = "--train-rows", split = ",", paramLabel = "N", description = "The lengths of the training part.")
    List<Integer> trainingRows = List.of(1_000, 5_000);

    @Option(names = "--seeds", paramLabel = "N", description = "The series drawn of each process.")
    int seeds = 20;

    @Option(names = "--false-alarm-rate", paramLabel = "R", description = "The rate that is asked for.")
    double rate = 0.01;

    @Override
    public void run() {
        double threshold = new ScoreSettings(Alignment.CENTRED, rate, false).threshold();
        Limits.require("The number of seeds", seeds, 1, 1e6);
        trainingRows.forEach(rows -> Limits.require("The number of training rows", rows, 100, 1e7));
        if (!detectors.stream().allMatch(Detector::isCalibrated)) {
            throw new InputException("The peers cannot be asked for a false alarm rate. Choose default or published.");
        }
        List<String> header = new ArrayList<>(List.of("Process"));
        for (int rows : trainingRows) {
            Stream.of(Alignment.values())
                    .forEach(alignment -> header.add(
                            Markdown.format("%,d rows, %s", rows, alignment).toLowerCase(Locale.ROOT)));
        }
        for (Detector detector : detectors) {
            Markdown table = new Markdown(header);
            for (Stationary process : Stationary.values()) {
                table.add(
                        process.toString(),
                        trainingRows.stream()
                                .flatMap(rows -> cells(detector, process, rows, threshold))
                                .toList());
            }
            table.print(
                    Markdown.format("%s, asked for %s%%: mean (and highest) of %d seeds", detector, 100 * rate, seeds),
                    spec.commandLine().getOut());
        }
    }

    private Stream<String> cells(Detector detector, Stationary process, int rows, double threshold) {
        List<double[]> shares = threads.map(seeds, seed -> {
            // Neighbouring seeds give Random nearly the same first number.
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Scores scores = detector.score(process.draw(rows + FRESH_ROWS, random), rows);
            return Stream.of(Alignment.values())
                    .mapToDouble(alignment -> Arrays.stream(scores.in(alignment), rows, rows + FRESH_ROWS)
                                    .filter(score -> score > threshold)
                                    .count()
                            * 100.0
                            / FRESH_ROWS)
                    .toArray();
        });
        return Stream.of(Alignment.values())
                .map(alignment -> shares.stream()
                        .mapToDouble(share -> share[alignment.ordinal()])
                        .summaryStatistics())
                .map(share -> Markdown.format("%.2f%% (%.1f%%)", share.getAverage(), share.getMax()));
    }
}
