package org.krylov.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.cli.csv.Use;
import org.krylov.model.Model;
import org.krylov.run.InputException;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.UpdateSettings;
import org.krylov.table.Table;
import org.krylov.task.Events;
import org.krylov.task.Update;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Model Updater. */
@Command(
        customSynopsis = "krylov update TABLE --model FILE --save FILE [--normal COLUMN] [--events FILE]",
        description = {
            "Keep a model up to date with new rows, and print the events that begin in them.",
            "The next rows then go on from these. Score a batch before you update the model with it."
        })
final class UpdateCommand extends TableCommand {
    @Option(names = "--model", required = true, paramLabel = "FILE", description = "The model so far.")
    private Path modelFile = Outputs.STANDARD;

    @Option(
            names = "--save",
            required = true,
            paramLabel = "FILE",
            description = "Write the updated model. It may be the file of --model.")
    private Path save = Outputs.STANDARD;

    @Option(
            names = "--normal",
            paramLabel = "COLUMN",
            description = "True for the rows to learn, as after a repair. Default: those that the model does not flag.")
    private Optional<String> normal = Optional.empty();

    @Option(
            names = "--keep-rows",
            paramLabel = "N",
            description = "Forget all but the latest N normal rows. Default: as many as the model has, or 1,000.")
    private OptionalInt keptRows = OptionalInt.empty();

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "Write the events that no earlier update has listed.")
    private Optional<Path> events = Optional.empty();

    @Option(
            names = "--false-alarm-rate",
            paramLabel = "R",
            description = "The share of normal rows that may be flagged. Default: 0.001.")
    private double falseAlarmRate = UpdateSettings.DEFAULT.falseAlarmRate();

    @Override
    void check(Outputs outputs) {
        settings(normal, DateOrder.AUTOMATIC);
        if (Outputs.isStandard(save)) {
            throw new InputException("A model is not text, so it cannot go to standard output. Name a file.");
        }
        outputs.claim("--save", Optional.of(save));
        // Only now, as the updated model may take the old one's place, and nothing else may.
        outputs.protect("--model", modelFile);
        outputs.claim("--events", events);
    }

    @Override
    Optional<String> run(Job job) {
        try (Model model = Model.open(modelFile, job.monitor().serial())) {
            Update.requireUpdatable(model);
            TableSettings chosen = table.settings(job.names());
            ModelColumns.requireAsLearnt(chosen, model.header());
            TableSettings roles = ModelColumns.reading(model.header().roles(), chosen);
            Table input = job.file().table(TableOptions.uses(roles, List.of(), Use.ANY));
            UpdateSettings settings = settings(normal.map(job.names()::find), chosen.dateOrder());
            try (Update.Result result =
                    Update.draft(model, input, settings, job.outputs().draft(save), job.monitor())) {
                job.warn(result.warning());
                Events.Result found = result.events();
                job.outputs().table(events, found.events(), job.monitor().serial());
                return Optional.of(EventOptions.listing(found.events(), found.found(), "new event", "", found.caveat())
                        .around(result.summary() + "\n"));
            }
        }
    }

    private UpdateSettings settings(Optional<String> column, DateOrder dateOrder) {
        return new UpdateSettings(column, keptRows, falseAlarmRate, dateOrder);
    }
}
