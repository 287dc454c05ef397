package org.krylov.table;

import java.util.List;

/** A table that can be read from the top any number of times. Inputs and results are both tables. */
public interface Table {
    List<Column> columns();

    long rowCount();

    /** A new cursor before the first row. */
    Rows rows();

    /**
     * A new cursor that need only give some of the columns, which spares a columnar store reading the others.
     *
     * @param used their positions, rising
     */
    default Rows rows(int[] used) {
        return rows();
    }
}
