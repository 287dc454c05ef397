package org.krylov.tests.driver;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.flowvariable.FlowVariablePortObject;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.ComponentMetadata;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.core.node.workflow.WorkflowPersistor.MetaNodeLinkUpdateResult;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;
import org.krylov.tests.remote.Publisher;

final class KnimePublisher implements Publisher {
    private static final int WHITE = 0xFFFFFF;
    private static final int KNIME_YELLOW = 0xFFD800;

    @Override
    public void place(String id, int x, int y, String comment) {
        NodeContainer node = Nodes.node(id);
        node.setUIInformation(
                NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
        NodeAnnotationData text = NodeAnnotationData.createFromObsoleteCustomName(comment);
        node.getNodeAnnotation().copyFrom(text, true);
    }

    @Override
    public void annotate(String container, Box box, String html) {
        AnnotationData note = new AnnotationData();
        note.setContentType(ContentTypeEnum.HTML);
        note.setText(html);
        note.setDimension(box.x(), box.y(), box.width(), box.height());
        note.setBgColor(WHITE);
        note.setBorderColor(KNIME_YELLOW);
        note.setBorderSize(2);
        Nodes.workflow(container).addWorkflowAnnotation(note, -1);
    }

    @Override
    public void describe(String workflow, String description) {
        Nodes.workflow(workflow)
                .setContainerMetadata(WorkflowMetadata.fluentBuilder()
                        .withPlainContent()
                        .withLastModifiedNow()
                        .withDescription(description)
                        .build());
    }

    @Override
    public String wrap(List<String> nodes, String name, String description, List<Port> inputs, List<Port> outputs) {
        WorkflowManager workflow = Nodes.node(nodes.get(0)).getParent();
        NodeID[] ids = nodes.stream().map(NodeID::fromString).toArray(NodeID[]::new);
        NodeID id = workflow.collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], name)
                .getCollapsedMetanodeID();
        workflow.convertMetaNodeToSubNode(id);
        var metadata =
                ComponentMetadata.fluentBuilder().withComponentType(ComponentMetadata.ComponentNodeType.VISUALIZER);
        inputs.forEach(port -> metadata.withInPort(port.name(), port.description()));
        outputs.forEach(port -> metadata.withOutPort(port.name(), port.description()));
        ((SubNodeContainer) workflow.getNodeContainer(id))
                .setMetadata(metadata.withPlainContent()
                        .withLastModifiedNow()
                        .withDescription(description)
                        .build());
        return id.toString();
    }

    @Override
    public void share(String component, String example, String folder) throws Exception {
        PortObject[] inputs = {
            FlowVariablePortObject.INSTANCE, Nodes.node(example).getOutPort(1).getPortObject()
        };
        ((SubNodeContainer) Nodes.node(component)).saveAsTemplate(new File(folder), new ExecutionMonitor(), inputs);
    }

    @Override
    public String addShared(String workflow, String folder) throws Exception {
        File shared = new File(folder);
        var persistor = new WorkflowLoadHelper(true, null).createTemplateLoadPersistor(shared, shared.toURI());
        var result = new MetaNodeLinkUpdateResult(shared.getName());
        Nodes.workflow(workflow).load(persistor, result, new ExecutionMonitor(), false);
        KnimeEditor.requireClean(result);
        return result.getLoadedInstance().getID().toString();
    }

    @Override
    public void export(String folder, String file) throws Exception {
        Path workflow = Path.of(folder);
        var exporter = new WorkflowExporter<RuntimeException>(false);
        try (OutputStream out = Files.newOutputStream(Path.of(file))) {
            exporter.exportInto(
                    exporter.collectResourcesToCopy(List.of(workflow), workflow.getParent()), out, progress -> {});
        }
    }
}
