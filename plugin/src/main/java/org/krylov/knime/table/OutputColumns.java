package org.krylov.knime.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** The columns of one of the core's results as KNIME's, with marks as column properties, and the way to fill them. */
public final class OutputColumns {
    private static final int ROWS_PER_REPORT = 1024;

    private final DataColumnSpec[] specs;
    private final CellMaker[] makers;

    private interface CellMaker {
        DataCell cell(Rows row, int column);
    }

    private record Format(DataType type, CellMaker maker) {}

    /** @param input the node's input: a group or time column of plain integers stays one, so that the two join */
    public OutputColumns(List<Column> columns, DataTableSpec input) {
        specs = new DataColumnSpec[columns.size()];
        makers = new CellMaker[columns.size()];
        for (int i = 0; i < specs.length; i++) {
            Column column = columns.get(i);
            Format format = format(column, input);
            DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), format.type());
            Map<String, String> properties = new HashMap<>(column.marks());
            properties.remove(Column.TAKEN_FROM);
            creator.setProperties(new DataColumnProperties(properties));
            specs[i] = creator.createSpec();
            makers[i] = format.maker();
        }
    }

    private static Format format(Column column, DataTableSpec input) {
        return switch (column.type()) {
            case NUMBER -> new Format(DoubleCell.TYPE, (row, at) -> new DoubleCell(row.number(at)));
            case INTEGER -> integers(column.marks().getOrDefault(Column.TAKEN_FROM, column.name()), input);
            case BOOLEAN ->
                new Format(BooleanCell.TYPE, (row, at) -> row.number(at) == 0 ? BooleanCell.FALSE : BooleanCell.TRUE);
            case TEXT, OTHER -> new Format(StringCell.TYPE, (row, at) -> new StringCell(row.text(at)));
            case DATE ->
                new Format(
                        LocalDateCellFactory.TYPE, (row, at) -> LocalDateCellFactory.create((LocalDate) row.time(at)));
            case TIME ->
                new Format(
                        LocalTimeCellFactory.TYPE, (row, at) -> LocalTimeCellFactory.create((LocalTime) row.time(at)));
            case DATE_TIME ->
                new Format(
                        LocalDateTimeCellFactory.TYPE,
                        (row, at) -> LocalDateTimeCellFactory.create((LocalDateTime) row.time(at)));
            case ZONED_DATE_TIME ->
                new Format(
                        ZonedDateTimeCellFactory.TYPE,
                        (row, at) -> ZonedDateTimeCellFactory.create((ZonedDateTime) row.time(at)));
        };
    }

    private static Format integers(String name, DataTableSpec input) {
        DataColumnSpec namesake = input.getColumnSpec(name);
        if (namesake == null || !namesake.getType().equals(IntCell.TYPE)) {
            return new Format(LongCell.TYPE, (row, at) -> new LongCell(row.integer(at)));
        }
        return new Format(IntCell.TYPE, (row, at) -> {
            long value = row.integer(at);
            if (value != (int) value) {
                throw new InputException("Column " + Warnings.quote(name) + " would reach " + value
                        + ", which its integer type cannot hold. Convert it to long integers first.");
            }
            return new IntCell((int) value);
        });
    }

    public DataTableSpec spec() {
        return new DataTableSpec(specs);
    }

    /**
     * A table of its own. KNIME selects the rows of one ID together in a node's input and outputs, so each output names
     * its rows in its own way.
     *
     * @param rowName with "Event", the row IDs are "Event 1", "Event 2" and so on
     */
    public BufferedDataTable write(Table result, String rowName, ExecutionContext context, Monitor monitor) {
        BufferedDataContainer container = context.createDataContainer(spec());
        try (Rows rows = result.rows()) {
            for (long row = 0; rows.next(); row++) {
                if (row % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.progress((double) row / result.rowCount(), "Writing the results");
                }
                container.addRowToTable(new DefaultRow(new RowKey(rowName + " " + (row + 1)), cells(rows)));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /** The input with the result's columns after its own. KNIME stores only the new ones. */
    public BufferedDataTable append(
            Table result, BufferedDataTable input, ExecutionContext context, ExecutionMonitor progress)
            throws CanceledExecutionException {
        try (Rows rows = result.rows()) {
            ColumnRearranger rearranger = new ColumnRearranger(input.getSpec());
            // Unless it is told to work in parallel, KNIME asks for the rows in order.
            rearranger.append(new AbstractCellFactory(specs) {
                @Override
                public DataCell[] getCells(DataRow row) {
                    if (!rows.next()) {
                        throw new IllegalStateException("The result has fewer rows than the input");
                    }
                    return cells(rows);
                }
            });
            return context.createColumnRearrangeTable(input, rearranger, progress);
        }
    }

    private DataCell[] cells(Rows row) {
        DataCell[] cells = new DataCell[makers.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = row.isMissing(i) ? DataType.getMissingCell() : makers[i].cell(row, i);
        }
        return cells;
    }
}
