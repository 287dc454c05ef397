package org.krylov.tests.driver;

import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** Finds nodes and workflows by the text of their IDs. */
final class Nodes {
    private Nodes() {}

    static NodeContainer node(String id) {
        return WorkflowManager.ROOT.findNodeContainer(NodeID.fromString(id));
    }

    /** A workflow, or the workflow inside a component. */
    static WorkflowManager workflow(String id) {
        NodeContainer node = node(id);
        return node instanceof SubNodeContainer component ? component.getWorkflowManager() : (WorkflowManager) node;
    }
}
