package org.krylov.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.krylov.model.ModelHeader;
import org.krylov.run.InputException;

/** What KNIME knows of a model before and after the fit: the columns that it reads and how it is made. */
public final class ModelSpec implements PortObjectSpec {
    private static final int VERSION = 2;

    /** Far more than the names of the widest table take. */
    private static final int LARGEST_HEADER = 64 << 20;

    private final ModelHeader header;

    public ModelSpec(ModelHeader header) {
        this.header = header;
    }

    public ModelHeader header() {
        return header;
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Writes a version byte, then the header as the model file holds it. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelSpec> {
        @Override
        public void savePortObjectSpec(ModelSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            out.write(VERSION);
            out.write(spec.header.toBytes());
        }

        @Override
        public ModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            if (in.read() > VERSION) {
                throw new IOException(
                        "The model was made by a later version of Krylov Anomaly Detection. Update the extension.");
            }
            try {
                return new ModelSpec(ModelHeader.fromBytes(in.readNBytes(LARGEST_HEADER)));
            } catch (InputException damaged) {
                throw new IOException(damaged.getMessage(), damaged);
            }
        }
    }
}
