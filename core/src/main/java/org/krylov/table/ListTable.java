package org.krylov.table;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        return new Cursor();
    }

    private final class Cursor implements Rows {
        private int row = -1;

        @Override
        public boolean next() {
            return ++row < cells.size();
        }

        @Override
        public boolean isMissing(int column) {
            Object cell = cells.get(row)[column];
            return cell == null || (cell instanceof Double value && value.isNaN());
        }

        @Override
        public double number(int column) {
            Object cell = cells.get(row)[column];
            if (cell instanceof Boolean flag) {
                return flag ? 1 : 0;
            }
            return cell == null ? Double.NaN : ((Number) cell).doubleValue();
        }

        @Override
        public long integer(int column) {
            return ((Number) present(column)).longValue();
        }

        @Override
        public String text(int column) {
            return present(column).toString();
        }

        @Override
        public Temporal time(int column) {
            return (Temporal) present(column);
        }

        @Override
        public void close() {}

        private Object present(int column) {
            return Objects.requireNonNull(cells.get(row)[column]);
        }
    }
}
