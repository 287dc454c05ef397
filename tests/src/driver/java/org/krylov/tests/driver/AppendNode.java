package org.krylov.tests.driver;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** The benchmark's yardstick: appends a score, a threshold and a flag KNIME's usual way, at no cost of computing. */
final class AppendNode extends PlainNode {
    private static final double THRESHOLD = 3;

    AppendNode() {
        super(1);
    }

    @Override
    DataTableSpec configure(DataTableSpec[] specs) {
        return rearranger(specs[0]).createSpec();
    }

    @Override
    BufferedDataTable execute(BufferedDataTable[] tables, ExecutionContext context) throws Exception {
        return context.createColumnRearrangeTable(tables[0], rearranger(tables[0].getDataTableSpec()), context);
    }

    private static ColumnRearranger rearranger(DataTableSpec spec) {
        ColumnRearranger rearranger = new ColumnRearranger(spec);
        rearranger.append(
                new AbstractCellFactory(
                        new DataColumnSpecCreator("Anomaly score", DoubleCell.TYPE).createSpec(),
                        new DataColumnSpecCreator("Anomaly threshold", DoubleCell.TYPE).createSpec(),
                        new DataColumnSpecCreator("Is anomaly", BooleanCell.TYPE).createSpec()) {
                    @Override
                    public DataCell[] getCells(DataRow row) {
                        double last = ((DoubleValue) row.getCell(row.getNumCells() - 1)).getDoubleValue();
                        return new DataCell[] {
                            new DoubleCell(last),
                            new DoubleCell(THRESHOLD),
                            last > THRESHOLD ? BooleanCell.TRUE : BooleanCell.FALSE
                        };
                    }
                });
        return rearranger;
    }
}
