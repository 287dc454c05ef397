package org.krylov.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.krylov.event.Event;
import org.krylov.event.EventTable;
import org.krylov.event.RankedEvents;
import org.krylov.event.ScoredPlan;
import org.krylov.event.ScoredTable;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.SpooledTable;
import org.krylov.table.Table;

/** Merges the flagged rows of a scored table into events, ranked across all groups. */
public final class Events {
    /**
     * The events, the highest peak score first, and the run's warning. Closing frees their temporary file.
     *
     * @param caveat what must be said before anything else if few rows, or not all groups, have a score
     * @param found how many events there are, those beyond the top included
     */
    public record Result(SpooledTable events, Optional<String> warning, Optional<String> caveat, long found)
            implements AutoCloseable {
        public Result(SpooledTable events, Optional<String> warning) {
            this(events, warning, Optional.empty(), events.rowCount());
        }

        @Override
        public void close() {
            events.close();
        }
    }

    private Events() {}

    /** The columns of the events table; empty where only the cells tell which column is the time, or of what kind. */
    public static Optional<List<Column>> columns(List<Column> scored, ScoredSettings roles, EventSettings settings) {
        return EventTable.columns(new ScoredPlan(scored, roles, settings.threshold()), settings);
    }

    /** @param scored the input's columns together with those that scoring appended */
    public static Result run(Table scored, ScoredSettings roles, EventSettings settings, Monitor monitor) {
        return run(scored, roles, settings, event -> true, monitor);
    }

    static Result run(
            Table scored, ScoredSettings roles, EventSettings settings, Predicate<Event> wanted, Monitor monitor) {
        ScoredPlan plan = new ScoredPlan(scored.columns(), roles, settings.threshold());
        Warnings warnings = new Warnings();
        try (ScoredTable table = ScoredTable.forEvents(scored, plan, settings, warnings, monitor.part(0, 0.8))) {
            RankedEvents ranked = new RankedEvents(table, settings, wanted, warnings, monitor.part(0.8, 1));
            return new Result(
                    EventTable.of(table, ranked.events(), settings, monitor),
                    warnings.message(),
                    ranked.caveat(),
                    ranked.found());
        }
    }
}
