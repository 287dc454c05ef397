package org.krylov.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.cli.csv.CsvTable;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;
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
    private ScoreOptions scoring = new ScoreOptions();

    @Override
    void check(Outputs outputs) {
        scoreSettings();
        outputs.claim("--out", out);
        events.check(outputs);
    }

    final ScoreSettings scoreSettings() {
        return scoring.settings(events.hasPage());
    }

    final Optional<String> deliver(CsvTable input, Lagged lagged, Appended scores, Job job) {
        job.warn(scores.warning());
        Table scored = scores.after(lagged.table());
        Table written = new SideBySide(input.verbatim(respelt(scores.roles(), job)), scoring.asked(scores.table()));
        Monitor monitor = job.monitor();
        // Both only read the scores, so with a second thread the events are found while the table is written.
        boolean beside = out.isPresent() && monitor.threads() > 1;
        List<Optional<EventOptions.Listing>> top = Parallel.map(2, beside ? monitor : monitor.serial(), step -> {
            if (step == 0) {
                Monitor ranking = beside ? monitor.serial() : monitor.part(SCORED, RANKED);
                return Optional.of(events.run(scored, ScoredSettings.AUTOMATIC, job, ranking));
            }
            job.outputs().table(out, written, monitor.part(beside ? SCORED : RANKED, 1));
            return Optional.empty();
        });
        return top.get(0)
                .map(listing -> listing.around((listing.caveat().isEmpty() ? "Scored " : "Read ")
                        + describe(input.rowCount(), scores.roles()) + "\n"));
    }

    /** The columns whose numbers were read, and so can safely be spelt as the scores beside them are. */
    private static List<String> respelt(Roles roles, Job job) {
        return job.outputs().keepsFormat()
                ? List.of()
                : Stream.concat(roles.signals().stream(), roles.time().stream()).toList();
    }

    /** How the table was read, so that a wrong guess is seen at once. */
    static String describe(long rows, Roles roles) {
        return TextTable.count(rows, "row") + " of " + Warnings.list(roles.signals())
                + roles.group()
                        .map(name -> " for each " + Warnings.list(roles.keys()))
                        .orElse("") + (roles.context().isEmpty() ? "" : ", given " + Warnings.list(roles.context()))
                + roles.time()
                        .map(name -> ", in the order of " + Warnings.list(roles.timeColumns()))
                        .orElse(", in the file's order")
                + ".";
    }
}
