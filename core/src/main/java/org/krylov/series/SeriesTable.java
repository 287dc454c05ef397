package org.krylov.series;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** A table read as one series per group, each in time order. A large one lies in temporary files until it is closed. */
public final class SeriesTable implements AutoCloseable {
    private SeriesTable() {}

    public static SeriesTable read(Table table, RolePlan plan, Warnings warnings, Monitor monitor) {
        return read(table, plan, List.of(), warnings, monitor);
    }

    /** @param extras further channels after the signals, each computed from the cursor; NaN is missing */
    public static SeriesTable read(
            Table table, RolePlan plan, List<ToDoubleFunction<Rows>> extras, Warnings warnings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public Roles roles() {
        throw new UnsupportedOperationException();
    }

    public TimeAxis axis() {
        throw new UnsupportedOperationException();
    }

    /** The groups in the order of their values. Without a group column there is one; an empty table has none. */
    public List<Group> groups() {
        throw new UnsupportedOperationException();
    }

    /** Does the work for each group, side by side if they are many and small, else each with all threads. */
    public void forEachGroup(Monitor monitor, String activity, BiConsumer<Group, Monitor> work) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
