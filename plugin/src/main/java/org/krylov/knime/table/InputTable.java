package org.krylov.knime.table;

import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.LongValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** A KNIME table as the core reads it: row by row from KNIME's own storage, with column properties as marks. */
public final class InputTable implements Table {
    private final BufferedDataTable table;
    private final List<Column> columns;

    public InputTable(BufferedDataTable table) {
        this.table = table;
        this.columns = columnsOf(table.getSpec());
    }

    public static List<Column> columnsOf(DataTableSpec spec) {
        return spec.stream().map(InputTable::column).toList();
    }

    public static boolean isNumeric(DataColumnSpec column) {
        return CellKind.of(column).columnType().isNumeric();
    }

    private static Column column(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        Map<String, String> marks = new HashMap<>();
        Collections.list(properties.properties()).forEach(key -> marks.put(key, properties.getProperty(key)));
        return new Column(column.getName(), CellKind.of(column).columnType(), marks);
    }

    public DataTableSpec spec() {
        return table.getSpec();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return table.size();
    }

    @Override
    public Rows rows() {
        return cursor(table.iterator());
    }

    @Override
    public Rows rows(int[] used) {
        return cursor(table.filter(TableFilter.materializeCols(used)).iterator());
    }

    private Rows cursor(CloseableRowIterator rows) {
        return new Cursor(rows, spec().stream().map(CellKind::of).toArray(CellKind[]::new));
    }

    private static final class Cursor implements Rows {
        private final CloseableRowIterator rows;
        private final CellKind[] kinds;
        private @Nullable DataRow row;

        Cursor(CloseableRowIterator rows, CellKind[] kinds) {
            this.rows = rows;
            this.kinds = kinds;
        }

        @Override
        public boolean next() {
            row = rows.hasNext() ? rows.next() : null;
            return row != null;
        }

        @Override
        public boolean isMissing(int column) {
            return kinds[column] == CellKind.NUMBER
                    ? Double.isNaN(number(column))
                    : cell(column).isMissing();
        }

        @Override
        public double number(int column) {
            DataCell cell = cell(column);
            return cell.isMissing() ? Double.NaN : kinds[column].number(cell);
        }

        @Override
        public long integer(int column) {
            return ((LongValue) cell(column)).getLongValue();
        }

        @Override
        public String text(int column) {
            return kinds[column].text(cell(column));
        }

        @Override
        public Temporal time(int column) {
            return kinds[column].time(cell(column));
        }

        @Override
        public void close() {
            rows.close();
        }

        private DataCell cell(int column) {
            return Objects.requireNonNull(row).getCell(column);
        }
    }
}
