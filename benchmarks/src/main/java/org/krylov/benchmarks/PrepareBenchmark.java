package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.krylov.settings.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "prepare",
        showDefaultValues = true,
        sortOptions = false,
        description = "The Series Preparer on a long log and on a tenth of it, on the command line in a small heap.")
@SuppressWarnings("NullAway.Init")
final class PrepareBenchmark implements Callable<Integer> {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final int TAGS = 50;
    private static final int SECONDS_A_ROW = 3;

    @Spec
    CommandSpec spec;

    @Option(names = "--logs", split = ",", paramLabel = "LOG", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Log> logs = List.of(Log.values());

    @Option(names = "--heap", paramLabel = "MB", description = "The heap that the command line gets.")
    int heap = 512;

    @Option(names = "--rows", paramLabel = "N", description = "Rows of the long log.")
    int rows = 10_000_000;

    enum Log {
        EVENTS("Events in order", "--every=1h --combine=count"),
        SHUFFLED("Events in no order", "--every=1h --combine=count"),
        TAGS("An export of 50 tags", "--every=5min --combine=last --names-from=Tag");

        private final String title;
        private final String options;

        Log(String title, String options) {
            this.title = title;
            this.options = options;
        }
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of rows", rows, 1_000, Limits.ROWS);
        Markdown table = new Markdown(
                List.of("Log", format("%,d rows, s", rows / 10), format("%,d rows, s", rows), "Ratio", "Rows made"));
        try (Workshop workshop = new Workshop()) {
            for (Log log : logs) {
                double tenth = seconds(workshop, log, rows / 10);
                double whole = seconds(workshop, log, rows);
                try (Stream<String> made = Files.lines(workshop.output())) {
                    table.add(
                            log.title,
                            List.of(
                                    format("%.1f", tenth),
                                    format("%.1f", whole),
                                    format("%.1f", whole / tenth),
                                    format("%,d", made.count() - 1)));
                }
            }
        } catch (Workshop.Failure failure) {
            spec.commandLine().getErr().println(failure.getMessage());
            return 1;
        }
        table.print(
                format("`krylov prepare` in a heap of %d MB", heap),
                spec.commandLine().getOut());
        return 0;
    }

    private double seconds(Workshop workshop, Log log, int length) throws IOException {
        write(log, length, workshop.input());
        return Stopwatch.time(() -> workshop.score("-Xmx" + heap + "m", "prepare", List.of(log.options.split(" "))));
    }

    private static void write(Log log, int length, Path file) throws IOException {
        Random random = new Random(1);
        double second = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Time,Tag,Value\n");
            for (int row = 0; row < length; row++) {
                second = log == Log.SHUFFLED
                        ? random.nextDouble() * length * SECONDS_A_ROW
                        : second + SECONDS_A_ROW * random.nextExponential();
                DateTimeFormatter.ISO_LOCAL_DATE_TIME.formatTo(START.plusSeconds((long) second), out);
                out.write(",T" + random.nextInt(TAGS) + "," + random.nextInt(10_000) / 100.0 + "\n");
            }
        }
    }
}
