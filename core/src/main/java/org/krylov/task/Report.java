package org.krylov.task;

import java.util.Optional;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Table;

/** The interactive page of a scored table. {@link Events#columns} checks its settings beforehand. */
public final class Report {
    /**
     * @param html a whole document that needs nothing else, so a stored copy opens whichever release shows it
     * @param events what {@link Events#run} gives, found in the same pass
     */
    public record Result(String html, Table events, Optional<String> warning) {}

    private Report() {}

    /** @param title what the page is about, such as the input's file name; may be empty */
    public static Result run(
            Table scored, ScoredSettings roles, EventSettings settings, String title, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
