package org.knime.node;

import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.view.NodeView;

public abstract class DefaultNodeFactory {
    protected DefaultNodeFactory(DefaultNode node) {}

    protected final native NodeDescription createNodeDescription() throws Exception;

    public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();

    protected final native NodeModel createNodeModel(NodeCreationConfiguration configuration);

    public final native NodeDialog createNodeDialog();

    public final native NodeView createNodeView(NodeModel model);
}
