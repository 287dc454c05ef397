package org.krylov.series.group;

import java.util.List;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/**
 * A table whose rows have been read as series before. {@link SeriesTable#read} with the same roles then takes those, and
 * reads only its extra channels.
 */
public record ReadTable(Table whole, SeriesTable series) implements Table {
    @Override
    public List<Column> columns() {
        return whole.columns();
    }

    @Override
    public long rowCount() {
        return whole.rowCount();
    }

    @Override
    public Rows rows() {
        return whole.rows();
    }

    @Override
    public Rows rows(int[] used) {
        return whole.rows(used);
    }
}
