package org.krylov.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.krylov.codec.Encoder;
import org.krylov.model.ModelHeader;
import org.krylov.run.InputException;

/** What KNIME knows of a model before and after the fit: the columns that it reads and how it is made. */
public final class ModelSpec implements PortObjectSpec {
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

    /** Writes the format in one byte, by which an earlier release knows to ask for an update, then the header. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelSpec> {
        @Override
        public void savePortObjectSpec(ModelSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            out.write(Encoder.FORMAT);
            out.write(spec.header.toBytes());
        }

        @Override
        public ModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            if (in.read() > Encoder.FORMAT) {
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
