package org.krylov.prepare;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.krylov.table.CellRows;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** The regular table: group by group in time order, the keys, the time and the values. Closing frees its file. */
public final class PreparedTable implements Table, AutoCloseable {
    private static final int CELLS_AT_ONCE = 1 << 20;
    private static final int ROWS_AT_ONCE = 1 << 12;

    private final List<Column> columns;
    private final List<Section> sections;
    private final int width;
    private final Totals totals;

    /** @param totals section by section, and in each column by column, the {@code width} columns of values */
    PreparedTable(List<Column> columns, List<Section> sections, int width, Totals totals) {
        this.columns = columns;
        this.sections = sections;
        this.width = width;
        this.totals = totals;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return sections.stream().mapToLong(Section::rows).sum();
    }

    @Override
    public Rows rows() {
        return new CellRows(new Reader());
    }

    @Override
    public void close() {
        totals.close();
    }

    private final class Reader implements Iterator<@Nullable Object[]> {
        private final int blockRows = Math.min(ROWS_AT_ONCE, CELLS_AT_ONCE / Math.max(1, width));
        private final double[][] block = new double[width][];
        private int section;
        private long firstCell;
        private int row;

        @Override
        public boolean hasNext() {
            return section < sections.size();
        }

        @Override
        public @Nullable Object[] next() {
            Section current = sections.get(section);
            int rows = current.rows();
            @Nullable Object[] cells = current.key().toArray(new Object[columns.size()]);
            int time = current.key().size();
            cells[time] = current.stamp(row);
            for (int column = 0; column < width; column++) {
                if (row % blockRows == 0) {
                    block[column] =
                            totals.read(firstCell + (long) column * rows + row, Math.min(blockRows, rows - row));
                }
                cells[time + 1 + column] = block[column][row % blockRows];
            }
            if (++row == rows) {
                firstCell += (long) width * rows;
                section++;
                row = 0;
            }
            return cells;
        }
    }
}
