package org.knime.node.parameters.widget.choices.util;

import org.knime.core.data.DataColumnSpec;

public interface FilteredInputTableColumnsProvider {
    boolean isIncluded(DataColumnSpec column);
}
