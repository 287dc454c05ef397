package org.krylov.knime.port;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import javax.swing.JComponent;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.data.filestore.FileStorePortObject;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;

/**
 * A model between nodes: the core's model file in a KNIME file store, never in memory. KNIME copies the file into saved
 * workflows, and into the Model Writer's zip below {@code filestores/}, where the command line finds it.
 */
public final class ModelPort extends FileStorePortObject {
    private final ModelSpec spec;

    public ModelPort(ModelSpec spec, FileStore file) {
        super(List.of(file));
        this.spec = spec;
    }

    /** While loading; KNIME attaches the file afterwards. */
    private ModelPort(ModelSpec spec) {
        this.spec = spec;
    }

    public static PortType type() {
        return PortTypeRegistry.getInstance().getPortType(ModelPort.class);
    }

    /** A file for a new model. The nodes in a loop share one folder of file stores, so no name comes twice. */
    public static FileStore newFile(ExecutionContext context) throws IOException {
        return context.createFileStore(UUID.randomUUID() + ".model");
    }

    public Model open(Monitor monitor) {
        return Model.open(getFileStore(0).getFile().toPath(), monitor);
    }

    @Override
    public ModelSpec getSpec() {
        return spec;
    }

    @Override
    public String getSummary() {
        ModelHeader header = spec.header();
        int signals = header.signals().size();
        return (header.isPublished() ? "Published" : "Automatic") + " estimator, "
                + (signals == 1 ? "signal " + Warnings.quote(header.signals().get(0)) : signals + " signals")
                + header.roles()
                        .groupTitle()
                        .map(group -> (header.shared() ? ", shared by every " : ", by ") + Warnings.quote(group))
                        .orElse("");
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Has nothing to write: KNIME stores the spec and the file itself. */
    public static final class Serializer extends PortObjectSerializer<ModelPort> {
        @Override
        public void savePortObject(ModelPort model, PortObjectZipOutputStream out, ExecutionMonitor progress) {}

        @Override
        public ModelPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor progress) {
            return new ModelPort((ModelSpec) spec);
        }
    }
}
