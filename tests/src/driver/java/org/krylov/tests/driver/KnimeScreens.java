package org.krylov.tests.driver;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.krylov.tests.remote.Screens;

final class KnimeScreens implements Screens {
    @Override
    public String dialog(String id) {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        NodeWrapper node = NodeWrapper.of(Nodes.node(id));
        try {
            return services.callInitialDataService(node);
        } finally {
            services.deactivateDataServices(node);
        }
    }

    @Override
    public String apply(String id, String json) {
        return NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(NodeWrapper.of(Nodes.node(id)), json);
    }

    @Override
    public List<String> viewsIn(String component) {
        return WizardPageUtil.getWizardPageNodes(Nodes.workflow(component)).stream()
                .map(node -> node.getID().toString())
                .toList();
    }

    /** Goes by the page's path, as the front end does, so that a page cached for another node would show. */
    @Override
    public String view(String id) throws Exception {
        NativeNodeContainer node = (NativeNodeContainer) Nodes.node(id);
        NodeViewManager.getInstance().updateNodeViewSettings(node);
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        String path = pages.getPagePath(NodeWrapper.of(node));
        try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
