package org.knime.node.parameters.widget.choices.util;

import org.knime.core.data.DataColumnSpec;

public interface FilteredInputTableColumnsProvider {
    default int getInputTableIndex() {
        throw new UnsupportedOperationException();
    }

    boolean isIncluded(DataColumnSpec column);
}
