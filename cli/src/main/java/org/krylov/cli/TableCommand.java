package org.krylov.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.krylov.cli.csv.CsvFile;
import org.krylov.cli.csv.ReadSettings;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.Limits;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What all commands share: one table is read, files are written whole, and warnings come last. */
@Command(sortOptions = false, parameterListHeading = "%n")
abstract class TableCommand {
    private static final int MOST_THREADS = 1_024;

    /** The share of the progress that the first pass over the file gets. */
    private static final double CHECKING = 0.05;

    @Parameters(paramLabel = "TABLE", description = "A CSV or .xlsx file, also as .gz; - for standard input.")
    private Path input = Outputs.STANDARD;

    @ArgGroup(validate = false, order = 1, heading = "%nThe table:%n")
    TableOptions table = new TableOptions();

    @ArgGroup(validate = false, order = 8, heading = "%nThe file's form, where it is not found by itself:%n")
    private ReadOptions reading = new ReadOptions();

    @ArgGroup(validate = false, order = 9, heading = "%nThe run:%n")
    private RunOptions running = new RunOptions();

    private static final class RunOptions {
        @Option(
                names = "--keep-format",
                description = "Write tables with the input's delimiter, decimal mark, encoding and line ends.")
        private boolean keepFormat;

        @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. It never changes a result.")
        private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

        @Option(
                names = {"-q", "--quiet"},
                description = "Show no progress.")
        private boolean quiet;

        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help.")
        @SuppressWarnings("unused") // The parse result tells whether it is set.
        private boolean help;
    }

    /** Refuses wrong settings and claims the output files, before the table is read. */
    abstract void check(Outputs outputs);

    /** Does the work, and returns the lines for a person. */
    abstract Optional<String> run(Job job);

    final void execute(Terminal terminal, Host host) {
        Limits.require("The number of threads", running.threads, 1, MOST_THREADS);
        host.configure(running.threads, running.quiet);
        ReadSettings form = reading.settings();
        table.check();
        Warnings formWarnings = new Warnings();
        try (Outputs outputs = new Outputs(terminal, host)) {
            outputs.protect("the table", input);
            check(outputs);
            try (CsvFile file = CsvFile.open(input, form, formWarnings, host.part(0, CHECKING))) {
                if (running.keepFormat) {
                    outputs.keep(file.format());
                }
                Job job = new Job(file, title(), outputs, host.part(CHECKING, 1));
                Optional<String> summary = explained(job, formWarnings);
                // Printing may fail too, and a run that fails changes no file.
                summary.ifPresent(outputs::say);
                outputs.commit();
                if (outputs.wroteTable() && !running.keepFormat && !file.isWorkbook()) {
                    file.format().peculiarities().map(TableCommand::offerToKeep).ifPresent(terminal::note);
                }
                formWarnings.message().ifPresent(terminal::warn);
                job.warnings().forEach(terminal::warn);
            }
        }
    }

    /** How the file was read may be the cause of a refusal, so it becomes part of the message. */
    private Optional<String> explained(Job job, Warnings formWarnings) {
        try {
            return run(job);
        } catch (InputException refusal) {
            throw formWarnings
                    .message()
                    .map(note -> new InputException(refusal.getMessage() + " About the file: " + note, refusal))
                    .orElse(refusal);
        }
    }

    private static String offerToKeep(String peculiarities) {
        return "Note: The input has " + peculiarities + ", but tables are written as UTF-8 with commas and decimal"
                + " points. To get them like the input, add --keep-format.";
    }

    private String title() {
        return input.equals(Outputs.STANDARD) ? "" : Objects.toString(input.getFileName(), "");
    }
}
