package org.krylov.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krylov.cli.csv.CsvTable;
import org.krylov.cli.csv.Use;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.series.Roles;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.TableSettings;
import org.krylov.task.Appended;
import org.krylov.task.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Abnormality Scorer. */
@Command(
        customSynopsis = "krylov score TABLE --model FILE [--out FILE] [--events FILE] [--report FILE.html]",
        description = {
            "Score a table with a saved model, and print the top events.",
            "The model knows its signals, time, group and gap, so none needs naming."
        })
final class ScoreCommand extends ScoringCommand {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            description = "From 'krylov fit' or KNIME's Model Writer.")
    private Path modelFile = Outputs.STANDARD;

    @Override
    void check(Outputs outputs) {
        outputs.protect("--model", modelFile);
        super.check(outputs);
    }

    @Override
    Optional<String> run(Job job) {
        try (Model model = Model.open(modelFile, job.monitor().serial())) {
            ModelHeader header = model.header();
            TableSettings chosen = table.settings(job.names());
            ModelColumns.requireAsLearnt(chosen, header);
            Optional<EmbedSettings> embedding = lagsToMake(header, job.file().names());
            Roles learnt = embedding.isPresent() ? header.roles().withSignals(header.signals()) : header.roles();
            TableSettings roles = ModelColumns.reading(learnt, chosen);
            CsvTable input = job.file().table(TableOptions.uses(roles, List.of(), Use.ANY));
            try (Lagged lagged = new Lagged(input, roles, embedding, job);
                    Appended scores = Score.run(
                            model,
                            lagged.table(),
                            scoreSettings(),
                            chosen.dateOrder(),
                            job.monitor().part(0, SCORED))) {
                return deliver(input, lagged, scores, job);
            }
        }
    }

    /** A model that was learnt on Delay Embedding's columns also scores a file that has only the signals. */
    private static Optional<EmbedSettings> lagsToMake(ModelHeader header, List<String> names) {
        return header.embedding()
                .filter(state ->
                        state.ready() && !names.containsAll(header.roles().signals()))
                .filter(state -> names.containsAll(header.signals()))
                .map(state -> new EmbedSettings(state.window(), state.interval()));
    }
}
