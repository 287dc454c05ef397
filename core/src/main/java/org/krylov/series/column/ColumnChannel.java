package org.krylov.series.column;

import java.util.function.ToDoubleFunction;
import org.krylov.table.Column;
import org.krylov.table.Rows;

/** An extra channel that is computed from a column without a role, which a cursor would otherwise not give. */
public interface ColumnChannel extends ToDoubleFunction<Rows> {
    Column column();
}
