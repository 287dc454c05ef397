package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krylov.settings.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "memory",
        showDefaultValues = true,
        sortOptions = false,
        description = "The size of models, and large tables on the command line in a small heap.")
@SuppressWarnings("NullAway.Init")
final class MemoryBenchmark implements Callable<Integer> {
    private static final int FEWEST_ROWS = 100;
    private static final String LOG = "collector.log";

    /** As in "Pause Young (Allocation Failure) 140M->12M(494M)". */
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    @Spec
    CommandSpec spec;

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Part> parts = List.of(Part.MODELS, Part.SERIES, Part.GROUPS);

    @Option(names = "--heap", paramLabel = "MB", description = "The heap that the command line gets.")
    int heap = 512;

    @Option(names = "--rows", paramLabel = "N", description = "Rows of the long series.")
    int rows = 10_000_000;

    @Option(names = "--train-rows", paramLabel = "N", description = "Its rows that are learnt from.")
    int trainRows = 10_000;

    @Option(names = "--groups", paramLabel = "N", description = "Groups of the fleet.")
    int groups = 20_000;

    @Option(names = "--group-rows", paramLabel = "N", description = "Rows in each; the first half is learnt from.")
    int groupRows = 2_000;

    private boolean fitted = true;

    enum Part {
        MODELS,
        SERIES,
        /** The long series with no rows known to be normal. */
        UNKNOWN,
        GROUPS,
        /** The fleet through a model file. */
        STORED,
        FORECAST
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of training rows", trainRows, FEWEST_ROWS, rows);
        Limits.require("The number of groups", groups, 2, Limits.GROUPS);
        Limits.require("The number of rows in a group", groupRows, FEWEST_ROWS, 1e6);
        String byMachine = "--group=" + Fleet.MACHINE;
        try (Workshop workshop = new Workshop()) {
            for (Part part : parts) {
                switch (part) {
                    case MODELS -> models(workshop.file("one.model"));
                    case SERIES -> measure(workshop, 1, rows, "detect --train-rows=" + trainRows);
                    case UNKNOWN -> measure(workshop, 1, rows, "detect");
                    case GROUPS ->
                        measure(workshop, groups, groupRows, "detect " + byMachine + " --train-rows=" + groupRows / 2);
                    case STORED ->
                        measure(workshop, groups, groupRows, "fit --model=m " + byMachine, "score --model=m");
                    case FORECAST -> measure(workshop, groups, groupRows, "forecast --horizon=12 " + byMachine);
                }
            }
        }
        return fitted ? 0 : 1;
    }

    private void models(Path file) throws IOException {
        List<Integer> lengths = List.of(groupRows, trainRows, 10 * trainRows);
        Markdown table = new Markdown(
                Stream.concat(Stream.of("Process"), lengths.stream().map(length -> format("%,d rows", length)))
                        .toList());
        for (Stationary process : Stationary.values()) {
            List<String> cells = new ArrayList<>();
            for (int length : lengths) {
                Fleet fleet = new Fleet(List.of(process.draw(length, new Random(1))));
                Tasks.learn(fleet, file);
                cells.add(format("%.0f", Files.size(file) / 1e3 / fleet.signals()));
            }
            table.add(process.toString(), cells);
        }
        table.print("A model file's KB per signal and group", spec.commandLine().getOut());
    }

    private void measure(Workshop workshop, int machines, int length, String... commands) throws IOException {
        Fleet fleet = Fleet.of(machines, length, 1);
        workshop.provide(fleet);
        Markdown table = new Markdown(List.of("Command", "Seconds", "Most heap after a collection, MB", "Result"));
        for (String command : commands) {
            table.add("`" + command + "`", measure(workshop, List.of(command.split(" ")), fleet.rowCount()));
        }
        table.print(
                format("%s in a heap of %d MB", fleet, heap), spec.commandLine().getOut());
    }

    private List<String> measure(Workshop workshop, List<String> words, long rowCount) throws IOException {
        String java = "-Xmx" + heap + "m -Xlog:gc:file=" + LOG;
        String command = words.get(0);
        List<String> options = words.subList(1, words.size());
        try {
            if (command.equals("fit")) {
                double seconds = Stopwatch.time(() -> workshop.run(java, command, options));
                return cells(workshop, seconds, format("a model of %,.0f MB", Files.size(workshop.file("m")) / 1e6));
            }
            double seconds = Stopwatch.time(() -> workshop.score(java, command, options));
            long scored = workshop.scoredRows();
            fitted &= scored == rowCount;
            return cells(workshop, seconds, format("%,d rows scored", scored));
        } catch (Workshop.Failure failure) {
            fitted = false;
            return List.of("", "", String.valueOf(failure.getMessage()).replace('\n', ' '));
        }
    }

    private static List<String> cells(Workshop workshop, double seconds, String result) throws IOException {
        int most = AFTER_COLLECTION
                .matcher(Files.readString(workshop.file(LOG)))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
        return List.of(format("%.0f", seconds), Integer.toString(most), result);
    }
}
