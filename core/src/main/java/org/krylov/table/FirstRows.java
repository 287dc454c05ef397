package org.krylov.table;

import java.time.temporal.Temporal;
import java.util.List;

/** A table cut off after at most so many rows. */
public record FirstRows(Table whole, long most) implements Table {
    @Override
    public List<Column> columns() {
        return whole.columns();
    }

    @Override
    public long rowCount() {
        return Math.min(most, whole.rowCount());
    }

    @Override
    public Rows rows() {
        return new Cursor(whole.rows(), most);
    }

    private static final class Cursor implements Rows {
        private final Rows rows;
        private long left;

        Cursor(Rows rows, long most) {
            this.rows = rows;
            left = most;
        }

        @Override
        public boolean next() {
            return left-- > 0 && rows.next();
        }

        @Override
        public boolean isMissing(int column) {
            return rows.isMissing(column);
        }

        @Override
        public double number(int column) {
            return rows.number(column);
        }

        @Override
        public long integer(int column) {
            return rows.integer(column);
        }

        @Override
        public String text(int column) {
            return rows.text(column);
        }

        @Override
        public Temporal time(int column) {
            return rows.time(column);
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
