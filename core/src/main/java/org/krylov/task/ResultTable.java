package org.krylov.task;

import java.time.temporal.Temporal;
import java.util.List;
import org.krylov.series.group.RowResults;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/**
 * Numbers that were computed for each row, as a table.
 *
 * @param cells where each column's number comes from; NaN is missing
 * @param words the texts that the numbers of a text column stand for
 */
record ResultTable(List<Column> columns, RowResults results, List<Cell> cells, List<String> words) implements Table {
    /** What a column shows. */
    enum Content {
        SLOT,
        THRESHOLD,
        /** 1 where the slot is above the threshold, and else 0. */
        FLAG
    }

    record Cell(Content content, int slot, double threshold) {
        static Cell ofSlot(int slot) {
            return new Cell(Content.SLOT, slot, Double.NaN);
        }

        double of(RowResults.Cursor row) {
            double value = content == Content.THRESHOLD ? threshold : row.value(slot);
            return content != Content.FLAG || Double.isNaN(value) ? value : value > threshold ? 1 : 0;
        }
    }

    @Override
    public long rowCount() {
        return results.rows();
    }

    @Override
    public Rows rows() {
        RowResults.Cursor cursor = results.cursor();
        Cell[] sources = cells.toArray(Cell[]::new);
        return new Rows() {
            @Override
            public boolean next() {
                return cursor.next();
            }

            @Override
            public boolean isMissing(int column) {
                return Double.isNaN(number(column));
            }

            @Override
            public double number(int column) {
                return sources[column].of(cursor);
            }

            @Override
            public long integer(int column) {
                return (long) number(column);
            }

            @Override
            public String text(int column) {
                ColumnType type = columns.get(column).type();
                if (type == ColumnType.TEXT) {
                    return words.get((int) number(column));
                }
                return type == ColumnType.BOOLEAN
                        ? Boolean.toString(number(column) != 0)
                        : Double.toString(number(column));
            }

            @Override
            public Temporal time(int column) {
                throw new IllegalArgumentException("Column " + column + " holds no times");
            }

            @Override
            public void close() {}
        };
    }
}
