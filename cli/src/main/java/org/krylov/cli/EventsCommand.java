package org.krylov.cli;

import java.util.Optional;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Table;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Anomaly Events and Anomaly View. */
@Command(
        customSynopsis = "krylov events TABLE [--threshold SCORE] [--events FILE] [--report FILE.html]",
        description = "List or show the events of a table that already has scores.")
final class EventsCommand extends TableCommand {
    @Option(names = "--score", paramLabel = "COLUMN", description = "The scores. Default: 'Anomaly score'.")
    private Optional<String> score = Optional.empty();

    @ArgGroup(validate = false, order = 0, heading = "%nEvents:%n")
    private EventOptions events = new EventOptions();

    @Override
    void check(Outputs outputs) {
        events.check(outputs);
    }

    @Override
    Optional<String> run(Job job) {
        Optional<String> scores = score.map(job.names()::find);
        Table input = job.file().table(table.usesBeside(scores, job.names()));
        ScoredSettings roles = new ScoredSettings(table.settings(job.names()), scores);
        return Optional.of(events.run(input, roles, job, job.monitor()).around(""));
    }
}
