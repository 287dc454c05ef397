package org.krylov.tests.driver;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.krylov.tests.remote.Simulation;

/** Puts a table into a workflow that is too large to be sent as a sheet. */
final class SimulationNode extends PlainNode {
    private final Simulation simulation;

    SimulationNode(Simulation simulation) {
        super(0);
        this.simulation = simulation;
    }

    @Override
    DataTableSpec configure(DataTableSpec[] none) {
        return new DataTableSpec(
                new String[] {Simulation.STEP, Simulation.MACHINE, Simulation.VALUE},
                new DataType[] {LongCell.TYPE, StringCell.TYPE, DoubleCell.TYPE});
    }

    @Override
    BufferedDataTable execute(BufferedDataTable[] none, ExecutionContext context) {
        BufferedDataContainer rows = context.createDataContainer(configure(new DataTableSpec[0]));
        for (long row = 0; row < simulation.size(); row++) {
            rows.addRowToTable(new DefaultRow(
                    RowKey.createRowKey(row),
                    new LongCell(simulation.step(row)),
                    new StringCell(simulation.machine(row)),
                    new DoubleCell(simulation.value(row))));
        }
        rows.close();
        return rows.getTable();
    }
}
