package org.krylov.table;

import java.util.Map;

/**
 * A column's name and type.
 *
 * @param marks what one step tells a later one about the column; KNIME keeps them as column properties
 */
public record Column(String name, ColumnType type, Map<String, String> marks) {
    /** Marks a column of integers with the name of the input column that its values are taken from. */
    public static final String TAKEN_FROM = "krylov.taken_from";

    public Column {
        marks = Map.copyOf(marks);
    }

    public Column(String name, ColumnType type) {
        this(name, type, Map.of());
    }
}
