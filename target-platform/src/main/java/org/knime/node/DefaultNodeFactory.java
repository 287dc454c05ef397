package org.knime.node;

import java.util.Optional;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.view.NodeView;

public abstract class DefaultNodeFactory extends ConfigurableNodeFactory<NodeModel> {
    protected DefaultNodeFactory(DefaultNode node) {
        super(true);
    }

    @Override
    protected final native NodeDescription createNodeDescription() throws Exception;

    @Override
    protected final native Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    @Override
    protected final native NodeModel createNodeModel(NodeCreationConfiguration configuration);

    @Override
    protected final native NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    @Override
    protected final native boolean hasDialog();

    @Override
    protected final native int getNrNodeViews();

    @Override
    public final native org.knime.core.node.NodeView<NodeModel> createNodeView(int index, NodeModel model);

    public final native NodeDialog createNodeDialog();

    public final native NodeView createNodeView(NodeModel model);
}
