package org.krylov.tests.driver;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResult;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.krylov.tests.remote.Editor;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Simulation;

final class KnimeEditor implements Editor {
    @Override
    public String create(String folder) throws Exception {
        var workflow = WorkflowManager.ROOT.createAndAddProject(null, new WorkflowCreationHelper(context(folder)));
        workflow.save(new File(folder), new ExecutionMonitor(), true);
        return workflow.getID().toString();
    }

    @Override
    public String open(String folder) throws Exception {
        var result = WorkflowManager.loadProject(
                new File(folder), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        requireClean(result);
        return result.getWorkflowManager().getID().toString();
    }

    static void requireClean(LoadResult result) {
        if (result.getType() != LoadResultEntryType.Ok) {
            throw new IllegalStateException(result.getFilteredError("", LoadResultEntryType.Warning));
        }
    }

    private static WorkflowContextV2 context(String folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(
                        executor -> executor.withCurrentUserAsUserId().withLocalWorkflowPath(Path.of(folder)))
                .withLocalLocation()
                .build();
    }

    @Override
    public void save(String id) throws Exception {
        WorkflowManager workflow = Nodes.workflow(id);
        Path folder = workflow.getContextV2().getExecutorInfo().getLocalWorkflowPath();
        workflow.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close(String workflow) {
        WorkflowManager.ROOT.removeProject(NodeID.fromString(workflow));
    }

    @Override
    public Map<String, String> nodes(String container) {
        Map<String, String> names = new LinkedHashMap<>();
        Nodes.workflow(container)
                .getNodeContainers()
                .forEach(node -> names.put(node.getID().toString(), node.getName()));
        return names;
    }

    @Override
    public String add(String workflow, String factory) throws Exception {
        return Nodes.workflow(workflow).createAndAddNode(factory(factory)).toString();
    }

    static NodeFactory<NodeModel> factory(String name) throws Exception {
        return NodeFactoryProvider.getInstance()
                .getNodeFactory(name)
                .orElseThrow(() -> new IllegalArgumentException("This KNIME has no node " + name));
    }

    @Override
    public String addSource(String workflow, Sheet sheet) {
        return Nodes.workflow(workflow).createAndAddNode(new SourceNode(sheet)).toString();
    }

    @Override
    public String addSimulation(String workflow, Simulation simulation) {
        return Nodes.workflow(workflow)
                .createAndAddNode(new SimulationNode(simulation))
                .toString();
    }

    @Override
    public String addYardstick(String workflow) {
        return Nodes.workflow(workflow).createAndAddNode(new AppendNode()).toString();
    }

    @Override
    public String copy(String id) {
        NodeContainer node = Nodes.node(id);
        var content = WorkflowCopyContent.builder().setNodeIDs(node.getID()).build();
        return node.getParent()
                .copyFromAndPasteHere(node.getParent(), content)
                .getNodeIDs()[0]
                .toString();
    }

    @Override
    public void addPort(String id, String name) {
        NativeNodeContainer node = (NativeNodeContainer) Nodes.node(id);
        var configuration = node.getNode().getCopyOfCreationConfig().orElseThrow();
        var group =
                configuration.getPortConfig().orElseThrow().getExtendablePorts().get(name);
        group.addPort(group.getSupportedPortTypes()[0]);
        node.getParent().replaceNode(node.getID(), configuration);
    }

    @Override
    public void remove(String node) {
        Nodes.node(node).getParent().removeNode(NodeID.fromString(node));
    }

    @Override
    public void connect(String source, int sourcePort, String target, int targetPort) {
        Nodes.node(source)
                .getParent()
                .addConnection(NodeID.fromString(source), sourcePort, NodeID.fromString(target), targetPort);
    }

    @Override
    public List<String> sources(String workflow) {
        return Nodes.workflow(workflow).getNodeContainers().stream()
                .filter(node ->
                        node instanceof NativeNodeContainer own && own.getNode().getFactory() instanceof SourceNode)
                .map(node -> node.getID().toString())
                .toList();
    }

    @Override
    public boolean isConnected(String node) {
        return !outgoing(node).isEmpty();
    }

    @Override
    public void handOver(String from, String to) {
        for (ConnectionContainer line : outgoing(from)) {
            connect(to, line.getSourcePort(), line.getDest().toString(), line.getDestPort());
        }
    }

    private static List<ConnectionContainer> outgoing(String node) {
        return List.copyOf(Nodes.node(node).getParent().getOutgoingConnectionsFor(NodeID.fromString(node)));
    }

    @Override
    public Map<String, String> settings(String node) throws Exception {
        return SettingsTree.flatten(Nodes.node(node).getNodeSettings().getNodeSettings("model"));
    }

    @Override
    public void set(String id, Map<String, Object> values) throws Exception {
        NodeContainer node = Nodes.node(id);
        NodeSettings settings = node.getNodeSettings();
        for (var value : values.entrySet()) {
            SettingsTree.replace(settings.getNodeSettings("model"), value.getKey(), value.getValue());
        }
        node.getParent().loadNodeSettings(node.getID(), settings);
    }

    @Override
    public void define(String workflow, String name, Object value) {
        FlowVariable variable;
        if (value instanceof Integer number) {
            variable = new FlowVariable(name, number.intValue());
        } else if (value instanceof Double number) {
            variable = new FlowVariable(name, number.doubleValue());
        } else if (value instanceof Long number) {
            variable = new FlowVariable(name, VariableType.LongType.INSTANCE, number);
        } else if (value instanceof Boolean flag) {
            variable = new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
        } else if (value instanceof String[] texts) {
            variable = new FlowVariable(name, VariableType.StringArrayType.INSTANCE, texts);
        } else {
            variable = new FlowVariable(name, (String) value);
        }
        Nodes.workflow(workflow).addWorkflowVariables(false, variable);
    }

    @Override
    public void drive(String id, Map<String, String> variables) throws Exception {
        NodeContainer node = Nodes.node(id);
        NodeSettings settings = node.getNodeSettings();
        SettingsTree.drive(settings, variables);
        node.getParent().loadNodeSettings(node.getID(), settings);
    }

    @Override
    public List<String> columns(String node, int port) {
        var spec = (DataTableSpec) Nodes.node(node).getOutPort(port).getPortObjectSpec();
        return spec == null ? List.of() : List.of(spec.getColumnNames());
    }
}
