package org.krylov.tests.driver;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.krylov.tests.remote.Sheet;

/** Puts a test's sheet into a workflow, with types and row IDs that no CSV file could carry. */
final class SourceNode extends PlainNode {
    private final Sheet sheet;

    SourceNode(Sheet sheet) {
        super(0);
        this.sheet = sheet;
    }

    @Override
    DataTableSpec configure(DataTableSpec[] none) {
        return new DataTableSpec(sheet.columns().stream()
                .map(column -> new DataColumnSpecCreator(column.name(), Cells.type(column.kind())).createSpec())
                .toArray(DataColumnSpec[]::new));
    }

    @Override
    BufferedDataTable execute(BufferedDataTable[] none, ExecutionContext context) {
        BufferedDataContainer rows = context.createDataContainer(configure(new DataTableSpec[0]));
        for (int index = 0; index < sheet.size(); index++) {
            int row = index;
            DataCell[] cells = sheet.columns().stream()
                    .map(column -> Cells.cell(column.kind(), column.cells().get(row)))
                    .toArray(DataCell[]::new);
            rows.addRowToTable(new DefaultRow(sheet.rowIds().get(row), cells));
        }
        rows.close();
        return rows.getTable();
    }
}
