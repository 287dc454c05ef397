package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
    protected static final class PortsConfigurationBuilder {}

    protected ConfigurableNodeFactory(boolean lazy) {
        super(lazy);
    }

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected abstract T createNodeModel(NodeCreationConfiguration configuration);

    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);
}
