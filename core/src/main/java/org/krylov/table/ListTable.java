package org.krylov.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table held in memory, for results with few rows. A cell is a Number, Boolean, String, Temporal or null. */
public final class ListTable implements Table {
    private final List<Column> columns;
    private final List<@Nullable Object[]> cells = new ArrayList<>();

    public ListTable(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    public void add(@Nullable Object... row) {
        if (row.length != columns.size()) {
            throw new IllegalArgumentException(row.length + " cells for " + columns.size() + " columns");
        }
        cells.add(row.clone());
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return cells.size();
    }

    @Override
    public Rows rows() {
        return new CellRows(cells.iterator());
    }
}
