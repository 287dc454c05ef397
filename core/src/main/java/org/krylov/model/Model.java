package org.krylov.model;

import java.nio.file.Path;
import org.krylov.run.Monitor;

/** An open model file. A group's operators are read when they are needed, on any thread. */
public final class Model implements AutoCloseable {
    private Model() {}

    /** Opens and checks a model file, or the file that KNIME's Model Writer makes of one. */
    public static Model open(Path file, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public ModelHeader header() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
