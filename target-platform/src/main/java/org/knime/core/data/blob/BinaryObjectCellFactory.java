package org.knime.core.data.blob;

import java.io.IOException;
import org.knime.core.data.DataCell;
import org.knime.core.node.ExecutionContext;

public final class BinaryObjectCellFactory {
    public BinaryObjectCellFactory(ExecutionContext context) {}

    public native DataCell create(byte[] bytes) throws IOException;
}
