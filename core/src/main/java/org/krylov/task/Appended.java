package org.krylov.task;

import java.util.Optional;
import org.krylov.series.Roles;
import org.krylov.series.group.ReadTable;
import org.krylov.series.group.RowResults;
import org.krylov.series.group.SeriesTable;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;

/** The columns that a run appends to its input, in the input's row order. Closing frees their temporary files. */
public final class Appended implements AutoCloseable {
    private final Table table;
    private final RowResults results;
    private final SeriesTable series;
    private final Roles roles;
    private final Optional<String> warning;

    /** @param series the input as it was read, which this keeps open */
    Appended(Table table, RowResults results, SeriesTable series, Roles roles, Optional<String> warning) {
        this.series = series.share();
        this.table = table;
        this.results = results;
        this.roles = roles;
        this.warning = warning;
    }

    public Table table() {
        return table;
    }

    /**
     * The run's input and then these columns, until this is closed. Where {@link Events} and {@link Report} need the
     * same signals, they do not read the input again.
     */
    public Table after(Table input) {
        return new ReadTable(new SideBySide(input, table), series);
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
        try (series) {
            results.close();
        }
    }
}
