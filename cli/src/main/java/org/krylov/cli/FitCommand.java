package org.krylov.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.krylov.cli.csv.CsvTable;
import org.krylov.cli.csv.Use;
import org.krylov.run.InputException;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.task.Learn;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Krylov Operator Learner. */
@Command(
        customSynopsis = "krylov fit TABLE --model FILE",
        description = "Learn a model from normal data, to score other rows later.")
final class FitCommand extends TableCommand {
    @Option(names = "--model", required = true, paramLabel = "FILE", description = "Write the model.")
    private Path model = Outputs.STANDARD;

    @Option(names = "--summary", paramLabel = "FILE", description = "Write what was fitted, one row a model.")
    private Optional<Path> summary = Optional.empty();

    @Option(names = "--spectrum", paramLabel = "FILE", description = "Write the eigenvalues and their periods.")
    private Optional<Path> spectrum = Optional.empty();

    @Option(
            names = "--shared",
            description = "Learn one model for all groups, which also scores groups it has not seen.")
    private boolean shared;

    @ArgGroup(validate = false, order = 2, heading = "%nThe signals:%n")
    private SignalOptions signals = new SignalOptions();

    @ArgGroup(validate = false, order = 3, heading = "%nFitting:%n")
    private FitOptions fitting = new FitOptions();

    @Override
    void check(Outputs outputs) {
        fitting.settings();
        fitting.embedding();
        if (Outputs.isStandard(model)) {
            throw new InputException("A model is not text, so it cannot go to standard output. Name a file.");
        }
        outputs.claim("--model", Optional.of(model));
        outputs.claim("--summary", summary);
        outputs.claim("--spectrum", spectrum);
    }

    @Override
    Optional<String> run(Job job) {
        TableSettings roles = signals.addTo(table.settings(job.names()), job.names());
        CsvTable input = job.file().table(table.uses(roles, job.names(), Use.SIGNAL_IF_NUMBERS));
        LearnSettings settings = new LearnSettings(roles, fitting.settings(), shared);
        try (Lagged lagged = new Lagged(input, roles, fitting.embedding(), job);
                Learn.Result result = Learn.draft(
                        lagged.table(), settings, job.outputs().draft(model), spectrum.isPresent(), job.monitor())) {
            job.warn(result.warning());
            job.outputs().table(summary, result.summary(), job.monitor().serial());
            job.outputs().table(spectrum, result.spectrum(), job.monitor().serial());
            return Optional.of("Learnt from "
                    + ScoringCommand.describe(
                            input.rowCount(),
                            result.header().roles().withSignals(result.header().signals()))
                    + "\n" + TextTable.of(result.summary(), "--summary"));
        }
    }
}
