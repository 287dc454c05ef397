package org.krylov.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.krylov.cli.csv.Use;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.table.Table;
import org.krylov.task.Prepare;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Series Preparer. */
@Command(
        customSynopsis = "krylov prepare TABLE --out FILE [--every STEP] [--combine HOW] [--names-from COLUMN]"
                + " [--times-across]",
        description = {
            "Resample a log, a tag export, uneven readings or months across into one row a step.",
            "Each interval is stamped with its start."
        })
final class PrepareCommand extends TableCommand {
    private static final double PREPARED = 0.9;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table. Default: standard output.")
    private Path out = Outputs.STANDARD;

    @Option(
            names = "--every",
            paramLabel = "STEP",
            description = "Such as 30s, 1min, 1h, 1d, 1w, 1mo or 1q. Default: one that suits the rows' spacing.")
    private Optional<String> every = Optional.empty();

    @Option(
            names = "--combine",
            paramLabel = "HOW",
            description = "mean, sum, count, last, min or max. An empty interval is 0 for sum and count, held for last,"
                    + " and else missing. Default: mean, or count where nothing is measured.")
    private Optional<Combine> combine = Optional.empty();

    @Option(
            names = "--names-from",
            paramLabel = "COLUMN",
            description = "Make a column of each name in this one, such as each tag of an export.")
    private Optional<String> namesFrom = Optional.empty();

    @Option(names = "--times-across", description = "The columns are named after times, such as one for each month.")
    private boolean timesAcross;

    @Override
    void check(Outputs outputs) {
        every.ifPresent(Step::parse);
        outputs.claim("--out", Optional.of(out));
    }

    @Override
    Optional<String> run(Job job) {
        Optional<String> names = namesFrom.map(job.names()::find);
        PrepareSettings settings = new PrepareSettings(every.map(Step::parse), combine, names, timesAcross);
        var uses =
                table.uses(job.names(), combine.equals(Optional.of(Combine.COUNT)) ? Use.ANY : Use.SIGNAL_IF_NUMBERS);
        Table input = job.file().table(name -> names.equals(Optional.of(name)) ? Use.TEXT : uses.apply(name));
        try (Prepare.Result result = Prepare.run(
                input, table.settings(job.names()), settings, job.monitor().part(0, PREPARED))) {
            job.warn(result.warning());
            job.outputs().table(Optional.of(out), result.table(), job.monitor().part(PREPARED, 1));
            return Optional.of("Made " + TextTable.count(result.table().rowCount(), "row") + " from "
                    + TextTable.count(input.rowCount(), "row") + ". " + result.summary());
        }
    }
}
