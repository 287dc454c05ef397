package org.krylov.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "detection", description = "VUS-PR per series, per source and in the mean, centred and live.")
@SuppressWarnings("NullAway.Init")
final class DetectionBenchmark implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "CSV files in the layout of TSB-AD or of SKAB.")
    List<Path> folders;

    @Option(
            names = "--detectors",
            split = ",",
            paramLabel = "NAME",
            description = "Some of ${COMPLETION-CANDIDATES} (default: all).")
    List<Detector> detectors = List.of(Detector.values());

    /** @param values by detector and alignment */
    private record Result(String name, String source, double[][] values) {}

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        List<String> header = new ArrayList<>(List.of("Detector"));
        List<List<Result>> byFolder = new ArrayList<>();
        for (Path folder : folders) {
            List<Path> files = files(folder);
            List<Result> results = threads.map(files.size(), index -> measure(files.get(index)));
            byFolder.add(results);
            for (Alignment alignment : Alignment.values()) {
                String title = folder.toAbsolutePath().normalize().getFileName() + ", "
                        + alignment.name().toLowerCase(Locale.ROOT);
                header.add(title);
                perSeries(results, alignment).print("VUS-PR per series: " + title, out);
                perSource(results, alignment).print("VUS-PR per source: " + title, out);
            }
        }
        Markdown means = new Markdown(header);
        for (int i = 0; i < detectors.size(); i++) {
            int detector = i;
            means.add(
                    detectors.get(detector).toString(),
                    byFolder.stream()
                            .flatMap(results -> Stream.of(Alignment.values())
                                    .map(alignment -> means(results, alignment).get(detector)))
                            .toList());
        }
        means.print("Mean VUS-PR", out);
        return 0;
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
        try {
            labelled = LabelledSeries.read(file);
        } catch (IOException failure) {
            throw new InputException(file + " cannot be read: " + failure, failure);
        }
        spec.commandLine().getErr().println(labelled.name());
        double[][] values = detectors.stream()
                .map(detector -> score(detector, labelled))
                .map(scores -> Stream.of(Alignment.values())
                        .mapToDouble(alignment -> labelled.vusPr(scores.in(alignment)))
                        .toArray())
                .toArray(double[][]::new);
        return new Result(labelled.name(), labelled.source(), values);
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

    private Markdown perSeries(List<Result> results, Alignment alignment) {
        Markdown table = table("Series");
        results.forEach(result -> table.add(result.name(), means(List.of(result), alignment)));
        return table;
    }

    private Markdown perSource(List<Result> results, Alignment alignment) {
        Markdown table = table("Source (series)");
        Map<String, List<Result>> sources =
                results.stream().collect(Collectors.groupingBy(Result::source, TreeMap::new, Collectors.toList()));
        sources.forEach((source, some) -> table.add(source + " (" + some.size() + ")", means(some, alignment)));
        return table;
    }

    private Markdown table(String corner) {
        return new Markdown(Stream.concat(Stream.of(corner), detectors.stream().map(Detector::toString))
                .toList());
    }

    private List<String> means(List<Result> results, Alignment alignment) {
        return IntStream.range(0, detectors.size())
                .mapToObj(detector -> results.stream()
                        .collect(Collectors.averagingDouble(result -> result.values()[detector][alignment.ordinal()])))
                .map(mean -> Markdown.format("%.3f", mean))
                .toList();
    }
}
