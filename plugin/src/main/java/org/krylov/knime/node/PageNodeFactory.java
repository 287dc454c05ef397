package org.krylov.knime.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/**
 * The factory of a node whose view is the page that {@link Run#show} kept.
 *
 * <p>{@link DefaultNodeFactory} gives every view the data of the model that it made last, and a copied node shares its
 * original's factory. So this one leaves all work to it, but declares the view anew for each model.
 */
public abstract class PageNodeFactory extends ConfigurableNodeFactory<NodeModel>
        implements NodeDialogFactory, NodeViewFactory<NodeModel> {
    private final Supplier<DefaultNode> node;
    private final String viewDescription;
    private final Declared declared;

    /** @param node declares all but the view, afresh on each call */
    protected PageNodeFactory(Supplier<DefaultNode> node, String viewDescription) {
        super(true);
        this.node = node;
        this.viewDescription = viewDescription;
        this.declared = declare(() -> "");
        init();
    }

    private Declared declare(Page.StringSupplier html) {
        return new Declared(node.get().addView(view -> view.withoutParameters()
                .description(viewDescription)
                .page(page -> page.fromString(html).relativePath("index.html"))));
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        return declared.description();
    }

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        return declared.ports();
    }

    @Override
    protected final NodeModel createNodeModel(NodeCreationConfiguration configuration) {
        return declared.model(configuration);
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return declared.createNodeDialog();
    }

    @Override
    public final NodeView createNodeView(NodeModel model) {
        return declare(() -> StoredPage.load((PortObjectHolder) model)).createNodeView(model);
    }

    @Override
    protected final int getNrNodeViews() {
        return 1;
    }

    // The last three are about Swing, which these nodes do not use.

    @Override
    public final org.knime.core.node.@Nullable NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        return null;
    }

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final @Nullable NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return null;
    }

    private static final class Declared extends DefaultNodeFactory {
        Declared(DefaultNode node) {
            super(node);
        }

        NodeDescription description() {
            try {
                return createNodeDescription();
            } catch (Exception malformed) {
                throw new IllegalStateException("The node's description is malformed", malformed);
            }
        }

        Optional<PortsConfigurationBuilder> ports() {
            return createPortsConfigBuilder();
        }

        NodeModel model(NodeCreationConfiguration configuration) {
            return createNodeModel(configuration);
        }
    }
}
