package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;

/** Merges the flagged rows of a scored table into events, ranked across all groups. */
public final class Events {
    /** The events, the highest peak score first, and the run's warning. */
    public record Result(Table events, Optional<String> warning) {}

    private Events() {}

    /** The columns of the events table; empty where only the cells tell which column is the time. */
    public static Optional<List<Column>> columns(List<Column> scored, ScoredSettings roles, EventSettings settings) {
        throw new UnsupportedOperationException();
    }

    /** @param scored the input's columns together with those that scoring appended */
    public static Result run(Table scored, ScoredSettings roles, EventSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
