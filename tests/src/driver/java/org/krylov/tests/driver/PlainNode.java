package org.krylov.tests.driver;

import java.io.File;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node of the driver's own with one output table, and no settings, dialog or view. It is never saved. */
abstract class PlainNode extends NodeFactory<NodeModel> {
    private final int inputs;

    PlainNode(int inputs) {
        this.inputs = inputs;
    }

    abstract DataTableSpec configure(DataTableSpec[] specs);

    abstract BufferedDataTable execute(BufferedDataTable[] tables, ExecutionContext context) throws Exception;

    @Override
    public NodeModel createNodeModel() {
        return new NodeModel(inputs, 1) {
            @Override
            protected DataTableSpec[] configure(DataTableSpec[] specs) {
                return new DataTableSpec[] {PlainNode.this.configure(specs)};
            }

            @Override
            protected BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext context)
                    throws Exception {
                return new BufferedDataTable[] {PlainNode.this.execute(tables, context)};
            }

            @Override
            protected void loadInternals(File folder, ExecutionMonitor monitor) {}

            @Override
            protected void saveInternals(File folder, ExecutionMonitor monitor) {}

            @Override
            protected void saveSettingsTo(NodeSettingsWO settings) {}

            @Override
            protected void validateSettings(NodeSettingsRO settings) {}

            @Override
            protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

            @Override
            protected void reset() {}
        };
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        return null;
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        return null;
    }
}
