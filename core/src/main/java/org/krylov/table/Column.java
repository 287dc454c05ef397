package org.krylov.table;

import java.util.Map;

/**
 * A column's name and type.
 *
 * @param marks what one step tells a later one about the column; KNIME keeps them as column properties
 */
public record Column(String name, ColumnType type, Map<String, String> marks) {
    public Column {
        marks = Map.copyOf(marks);
    }

    public Column(String name, ColumnType type) {
        this(name, type, Map.of());
    }
}
