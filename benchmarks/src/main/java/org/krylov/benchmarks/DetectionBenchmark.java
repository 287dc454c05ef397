package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krylov.benchmarks.Scores.Mode;
import org.krylov.run.InputException;
import org.krylov.series.UnfitException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "detection", description = "VUS-PR and the quality of the flags, in one step and by a saved model.")
@SuppressWarnings("NullAway.Init")
final class DetectionBenchmark implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "CSV files in the layout of TSB-AD or of SKAB.")
    List<Path> folders;

    @Option(names = "--detectors", split = ",", paramLabel = "NAME", description = "Some of ${DEFAULT-VALUE}.")
    List<Detector> detectors = Detector.ALL;

    @Option(names = "--per-series", description = "Break the figures down by series, and not by source.")
    boolean perSeries;

    private record Entry(Detector detector, Mode mode) {}

    private record Result(String name, String source, Map<Entry, Verdict> verdicts) {}

    @Override
    public Integer call() throws IOException {
        for (Path folder : folders) {
            List<Path> files = files(folder);
            List<Result> results = threads.map(files.size(), index -> measure(files.get(index)));
            String title = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
            Map<String, List<Result>> parts = results.stream()
                    .collect(Collectors.groupingBy(
                            perSeries ? Result::name : Result::source, TreeMap::new, Collectors.toList()));
            if (parts.size() > 1) {
                printParts(title, parts);
            }
            for (Mode mode : Mode.values()) {
                Markdown table = table("Detector", Verdict.FIGURES);
                detectors.forEach(
                        detector -> table.add(detector.name(), Verdict.figures(verdicts(results, detector, mode))));
                print(table, title + ", " + mode);
            }
        }
        return 0;
    }

    private void printParts(String title, Map<String, List<Result>> parts) {
        Detector first = detectors.get(0);
        for (Mode mode : Mode.values()) {
            print(
                    byPart(parts, Verdict.FIGURES, some -> Verdict.figures(verdicts(some, first, mode))),
                    title + ", " + mode + ": " + first);
            if (detectors.size() > 1) {
                print(
                        byPart(parts, detectors.stream().map(Detector::name).toList(), some -> detectors.stream()
                                .map(detector -> Verdict.meanVusPr(verdicts(some, detector, mode)))
                                .toList()),
                        title + ", " + mode + ": VUS-PR");
            }
        }
    }

    private Markdown byPart(
            Map<String, List<Result>> parts, List<String> columns, Function<List<Result>, List<String>> cells) {
        Markdown table = table(perSeries ? "Series" : "Source (series)", columns);
        parts.forEach((name, some) -> table.add(perSeries ? name : name + " (" + some.size() + ")", cells.apply(some)));
        return table;
    }

    private static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(folder + " holds no CSV file.");
            }
            return files;
        }
    }

    private Result measure(Path file) {
        LabelledSeries labelled;
        Faults faults;
        try {
            labelled = LabelledSeries.read(file);
            faults = Faults.of(file);
        } catch (IOException failure) {
            throw new InputException(file + " cannot be read: " + failure, failure);
        }
        spec.commandLine().getErr().println(labelled.name());
        Map<Entry, Verdict> verdicts = new HashMap<>();
        for (Detector detector : detectors) {
            Scores scores = score(detector, labelled);
            for (Mode mode : Mode.values()) {
                Flags flags = new Flags(scores.in(mode), labelled.labels(), labelled.trainingRows());
                verdicts.put(
                        new Entry(detector, mode),
                        new Verdict(
                                labelled.vusPr(scores.in(mode)),
                                detector.calibrated() ? Optional.of(flags) : Optional.empty(),
                                mode == Mode.ONE_STEP
                                        ? faults.blamedRightly(flags.alarms(), scores, labelled.signals())
                                        : List.of()));
            }
        }
        return new Result(labelled.name(), labelled.source(), verdicts);
    }

    private Scores score(Detector detector, LabelledSeries labelled) {
        try {
            return detector.score(labelled.series(), labelled.trainingRows());
        } catch (UnfitException unfit) {
            spec.commandLine()
                    .getErr()
                    .println(detector + " gives all rows one score, because the training part of " + labelled.name()
                            + " " + unfit.getMessage());
            return Scores.ofWindows(new double[labelled.series().rows()], 1);
        }
    }

    private static List<Verdict> verdicts(List<Result> results, Detector detector, Mode mode) {
        return results.stream()
                .map(result -> result.verdicts().get(new Entry(detector, mode)))
                .toList();
    }

    private static Markdown table(String corner, List<String> columns) {
        return new Markdown(Stream.concat(Stream.of(corner), columns.stream()).toList());
    }

    private void print(Markdown table, String caption) {
        table.print(caption, spec.commandLine().getOut());
    }
}
