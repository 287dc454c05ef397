package org.krylov.tests.knime;

import java.util.ArrayList;
import java.util.List;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.tests.remote.Sheet;

/** Lets a node's output be compared with the core's. */
final class CoreTables {
    private CoreTables() {}

    static Table of(Sheet sheet) {
        ListTable table = new ListTable(sheet.columns().stream()
                .map(column -> new Column(column.name(), type(column.kind())))
                .toList());
        for (int index = 0; index < sheet.size(); index++) {
            int row = index;
            table.add(sheet.columns().stream()
                    .map(column -> column.cells().get(row))
                    .toArray());
        }
        return table;
    }

    private static ColumnType type(Sheet.Kind kind) {
        return switch (kind) {
            case DOUBLE -> ColumnType.NUMBER;
            case INT, LONG -> ColumnType.INTEGER;
            default -> ColumnType.valueOf(kind.name());
        };
    }

    /** The names and types of the columns, then each row's values. */
    static List<List<?>> cells(Table table) {
        List<List<?>> lines = new ArrayList<>();
        lines.add(table.columns().stream()
                .map(column -> column.name() + ": " + column.type())
                .toList());
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                List<Object> line = new ArrayList<>();
                for (Column column : table.columns()) {
                    line.add(rows.isMissing(line.size()) ? null : cell(rows, line.size(), column.type()));
                }
                lines.add(line);
            }
        }
        return lines;
    }

    private static Object cell(Rows rows, int column, ColumnType type) {
        if (type.isNumeric()) {
            return rows.number(column);
        }
        return type.isTemporal() ? rows.time(column) : rows.text(column);
    }
}
