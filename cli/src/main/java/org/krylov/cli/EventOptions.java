package org.krylov.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.task.Events;
import org.krylov.task.Report;
import picocli.CommandLine.Option;

/** The options of the events and the report, and the step that makes both from a scored table. */
final class EventOptions {
    /** The events' last columns are Observed, Expected and Description, which the sentences stand for. */
    private static final int IN_SENTENCE = 3;

    @Option(names = "--events", paramLabel = "FILE", description = "Write the events, one row each, the worst first.")
    private Optional<Path> events = Optional.empty();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write an interactive page, for any browser.")
    private Optional<Path> report = Optional.empty();

    @Option(
            names = "--joining-gap",
            paramLabel = "ROWS",
            description = "Flagged rows with at most this many rows between them are one event. Default: automatic.")
    private OptionalInt joiningGap = OptionalInt.empty();

    @Option(names = "--shortest", paramLabel = "ROWS", description = "Drop events of fewer rows. Default: 1.")
    private int shortest = EventSettings.DEFAULT.shortest();

    @Option(names = "--top", paramLabel = "K", description = "Keep only the K highest-ranked events.")
    private OptionalInt top = OptionalInt.empty();

    @Option(
            names = "--threshold",
            paramLabel = "SCORE",
            description = "Make events of the rows that score higher, instead of the flagged ones.")
    private OptionalDouble threshold = OptionalDouble.empty();

    @Option(names = "--no-silences", description = "Do not list outages, blank signals and groups that stop reporting.")
    private boolean noSilences;

    /**
     * The events as a person reads them.
     *
     * @param caveat what is said first if little was scored
     */
    record Listing(Optional<String> caveat, String events) {
        /** @param lines come between the two */
        String around(String lines) {
            return caveat.map(sentence -> Terminal.printable(sentence) + "\n").orElse("") + lines + events;
        }
    }

    /** Refuses what is wrong whatever the file holds. */
    void check(Outputs outputs) {
        settings(top);
        outputs.claim("--events", events);
        outputs.claim("--report", report);
    }

    boolean hasPage() {
        return report.isPresent();
    }

    /** Writes the files that were asked for, and returns the top events as text. */
    Listing run(Table scored, ScoredSettings roles, Job job, Monitor monitor) {
        if (report.isEmpty()) {
            // Describing an event takes time, which is wasted on one that is neither written nor shown.
            OptionalInt kept = events.isPresent()
                    ? top
                    : OptionalInt.of(Math.min(top.orElse(Integer.MAX_VALUE), TextTable.MOST_ROWS));
            try (Events.Result result = Events.run(scored, roles, settings(kept), monitor)) {
                job.warn(result.warning());
                long count = Math.min(result.found(), top.orElse(Limits.EVENTS));
                return list(result.events(), count, result.caveat(), job, monitor);
            }
        }
        try (Report.Result result = Report.run(scored, roles, settings(top), job.title(), job.warnings(), monitor)) {
            job.warn(result.warning());
            job.outputs().page(report.get(), result.html());
            return list(result.events(), result.events().rowCount(), result.caveat(), job, monitor);
        }
    }

    private EventSettings settings(OptionalInt kept) {
        return new EventSettings(joiningGap, shortest, kept, threshold, true, !noSilences);
    }

    private Listing list(Table found, long total, Optional<String> caveat, Job job, Monitor monitor) {
        job.outputs().table(events, found, monitor.serial());
        return listing(found, total, "event", top.orElse(0) == total ? "The top " : "", caveat);
    }

    /** @param lead what comes before their count */
    static Listing listing(Table found, long total, String noun, String lead, Optional<String> caveat) {
        if (found.rowCount() == 0) {
            return new Listing(caveat, caveat.isEmpty() ? "No " + noun + "s." : "Nothing can be listed as an event.");
        }
        StringBuilder text = new StringBuilder(lead + TextTable.count(total, noun) + ":\n")
                .append(TextTable.of(found, found.columns().size() - IN_SENTENCE, total, "--events"))
                .append('\n');
        try (Rows rows = found.rows()) {
            for (int rank = 1; rank <= TextTable.MOST_ROWS && rows.next(); rank++) {
                text.append("\n  ")
                        .append(rank)
                        .append(". ")
                        .append(Terminal.printable(rows.text(found.columns().size() - 1)));
            }
        }
        return new Listing(caveat, text.toString());
    }
}
