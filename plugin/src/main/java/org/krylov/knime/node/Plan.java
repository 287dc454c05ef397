package org.krylov.knime.node;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.krylov.knime.table.InputTable;
import org.krylov.knime.table.OutputColumns;
import org.krylov.table.Column;
import org.krylov.task.Layout;

/** A node while it is configured. An output whose columns only the cells can tell is left unannounced. */
public final class Plan {
    private final ConfigureInput in;
    private final ConfigureOutput out;
    private final DataTableSpec table;

    Plan(ConfigureInput in, ConfigureOutput out, int tablePort) {
        this.in = in;
        this.out = out;
        this.table = in.getInTableSpec(tablePort);
    }

    public DataTableSpec spec() {
        return table;
    }

    public List<Column> columns() {
        return InputTable.columnsOf(table);
    }

    public <S extends PortObjectSpec> S input(int port, Class<S> type) {
        return type.cast(in.getInPortSpec(port));
    }

    public void output(int port, PortObjectSpec spec) {
        out.setOutSpec(port, spec);
    }

    /** Announces the picture, if the user has added the node's image port. */
    public void image() {
        PagePorts.image(in.getOutPortTypes()).ifPresent(port -> output(port, PagePorts.imageSpec()));
    }

    /** Announces a table of its own. */
    public void table(int port, List<Column> columns) {
        output(port, new OutputColumns(columns, table).spec());
    }

    /** Announces the input table with more columns. */
    public void appended(int port, Layout layout) {
        if (layout.certain()) {
            output(port, new DataTableSpec(table, new OutputColumns(layout.columns(), table).spec()));
        }
    }
}
