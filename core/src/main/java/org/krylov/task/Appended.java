package org.krylov.task;

import java.util.Optional;
import org.krylov.series.Roles;
import org.krylov.series.group.RowResults;
import org.krylov.table.Table;

/** The columns that a run appends to its input, in the input's row order. Closing frees their temporary files. */
public final class Appended implements AutoCloseable {
    private final Table table;
    private final RowResults results;
    private final Roles roles;
    private final Optional<String> warning;

    Appended(Table table, RowResults results, Roles roles, Optional<String> warning) {
        this.table = table;
        this.results = results;
        this.roles = roles;
        this.warning = warning;
    }

    public Table table() {
        return table;
    }

    /** How the input was read. */
    public Roles roles() {
        return roles;
    }

    public Optional<String> warning() {
        return warning;
    }

    @Override
    public void close() {
        results.close();
    }
}
