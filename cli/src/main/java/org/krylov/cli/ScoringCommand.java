package org.krylov.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.krylov.cli.csv.CsvTable;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.SideBySide;
import org.krylov.task.Appended;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** What detect and score share: the scored table, its events and its page. */
abstract class ScoringCommand extends TableCommand {
    /** The share of the progress at which scoring ends, and at which the events do. */
    static final double SCORED = 0.85;

    private static final double RANKED = 0.92;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the table with its scores; - for standard output.")
    private Optional<Path> out = Optional.empty();

    @ArgGroup(validate = false, order = 0, heading = "%nEvents:%n")
    private EventOptions events = new EventOptions();

    @ArgGroup(validate = false, order = 2, heading = "%nScoring:%n")
    ScoreOptions scoring = new ScoreOptions();

    @Override
    void check(Outputs outputs) {
        scoring.settings();
        outputs.claim("--out", out);
        events.check(outputs);
    }

    final Optional<String> deliver(CsvTable input, Lagged lagged, Appended scores, Job job) {
        job.warn(scores.warning());
        String top = events.run(
                new SideBySide(lagged.table(), scores.table()),
                ScoredSettings.AUTOMATIC,
                job,
                job.monitor().part(SCORED, RANKED));
        job.outputs()
                .table(
                        out,
                        new SideBySide(input.verbatim(), scores.table()),
                        job.monitor().part(RANKED, 1));
        return Optional.of("Scored " + describe(input.rowCount(), scores.roles()) + "\n" + top);
    }

    /** How the table was read, so that a wrong guess is seen at once. */
    static String describe(long rows, Roles roles) {
        return TextTable.count(rows, "row") + " of " + Warnings.list(roles.signals())
                + roles.group().map(name -> " for each " + Warnings.quote(name)).orElse("")
                + roles.time()
                        .map(name -> ", in the order of " + Warnings.quote(name))
                        .orElse(", in the file's order")
                + ".";
    }
}
