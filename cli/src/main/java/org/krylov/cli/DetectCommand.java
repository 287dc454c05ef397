package org.krylov.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.cli.csv.CsvTable;
import org.krylov.cli.csv.Use;
import org.krylov.run.InputException;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.Reference;
import org.krylov.settings.TableSettings;
import org.krylov.task.Appended;
import org.krylov.task.Detect;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Anomaly Detector. */
@Command(
        customSynopsis = "krylov detect TABLE [--train-rows N] [--out FILE] [--events FILE] [--report FILE.html]",
        description = {
            "Find anomalies in one step, and print the top events.",
            "If the first rows are known to be normal, say so. Otherwise each part is judged by the rest."
        })
final class DetectCommand extends ScoringCommand {
    @Option(
            names = "--train-rows",
            paramLabel = "N",
            description = "The first N rows of each group, in time order, are normal.")
    private OptionalInt trainRows = OptionalInt.empty();

    @Option(
            names = "--train-before",
            paramLabel = "TIME",
            description = "The rows before this time are normal, as in 2025-03-17.")
    private Optional<String> trainBefore = Optional.empty();

    @Option(
            names = "--reference",
            paramLabel = "table|training",
            description = "Whether centred scores also compare a row with the rest of the table. Default: table.")
    private Reference reference = Reference.TABLE;

    @ArgGroup(validate = false, order = 2, heading = "%nThe signals:%n")
    private SignalOptions signals = new SignalOptions();

    @ArgGroup(validate = false, order = 3, heading = "%nFitting:%n")
    private FitOptions fitting = new FitOptions();

    @Override
    void check(Outputs outputs) {
        normal();
        fitting.settings();
        fitting.embedding();
        super.check(outputs);
    }

    @Override
    Optional<String> run(Job job) {
        TableSettings roles = signals.addTo(table.settings(job.names()), job.names());
        CsvTable input = job.file().table(table.uses(roles, job.names(), Use.SIGNAL_IF_NUMBERS));
        DetectSettings settings = new DetectSettings(roles, normal(), fitting.settings(), scoreSettings(), reference);
        try (Lagged lagged = new Lagged(input, roles, fitting.embedding(), job);
                Appended scores =
                        Detect.run(lagged.table(), settings, job.monitor().part(0, SCORED))) {
            return deliver(input, lagged, scores, job);
        }
    }

    private NormalData normal() {
        if (trainRows.isPresent() && trainBefore.isPresent()) {
            throw new InputException("--train-rows and --train-before both say which rows are normal. Leave one out.");
        }
        return trainRows.isPresent()
                ? new NormalData.FirstRows(trainRows.getAsInt())
                : trainBefore.<NormalData>map(NormalData.Before::new).orElseGet(NormalData.Unknown::new);
    }
}
