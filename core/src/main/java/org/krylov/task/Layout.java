package org.krylov.task;

import java.util.List;
import org.krylov.table.Column;

/**
 * The columns of a result, as far as they can be told before a run.
 *
 * @param certain whether their names and types are final. If not, they depend on which column proves to be the time.
 *     Their marks may do so in any case.
 */
public record Layout(List<Column> columns, boolean certain) {}
