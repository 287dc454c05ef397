package org.krylov.cli.csv;

import org.krylov.table.ColumnType;

/**
 * How one column's cells are read.
 *
 * @param decimal the decimal mark of its numbers
 * @param unit what may stand beside them; empty if nothing may
 * @param respelt whether some of its numbers are not in their plain form
 */
record ColumnFormat(ColumnType type, char decimal, String unit, boolean respelt) {
    /** Text by choice, of which the core does not ask whether it should be numbers. */
    static final ColumnFormat LABELS = new ColumnFormat(ColumnType.OTHER, '.', "", false);

    static final ColumnFormat TEXT = new ColumnFormat(ColumnType.TEXT, '.', "", false);
}
