package org.krylov.knime.dialog;

import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.widget.choices.util.FilteredInputTableColumnsProvider;
import org.krylov.knime.table.InputTable;

/** The columns that can be a signal or a score. */
public final class NumericColumns implements FilteredInputTableColumnsProvider {
    @Override
    public boolean isIncluded(DataColumnSpec column) {
        return InputTable.isNumeric(column);
    }
}
