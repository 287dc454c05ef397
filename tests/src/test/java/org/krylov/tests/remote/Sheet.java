package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A KNIME table as plain Java values, column by column. A missing cell is null. */
public record Sheet(List<String> rowIds, List<Column> columns) implements Serializable {
    /** KNIME's column types. Cells are boxed primitives, text and java.time values; legacy ones are LocalDateTime. */
    public enum Kind {
        DOUBLE,
        INT,
        LONG,
        BOOLEAN,
        TEXT,
        DATE,
        TIME,
        DATE_TIME,
        ZONED_DATE_TIME,
        LEGACY_DATE_TIME,
        DURATION,
        PERIOD
    }

    public record Column(String name, Kind kind, List<Object> cells) implements Serializable {}

    /** Rows with KNIME's usual IDs, and no columns yet. */
    public static Sheet ofRows(int rows) {
        return new Sheet(IntStream.range(0, rows).mapToObj(row -> "Row" + row).toList(), List.of());
    }

    public int size() {
        return rowIds.size();
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public Column column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No column '" + name + "' among " + names()));
    }

    public List<Object> cells(String name) {
        return column(name).cells();
    }

    /** A numeric column, with NaN for a missing cell. */
    public double[] numbers(String name) {
        return cells(name).stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
                .toArray();
    }

    /** The row that holds the column's highest number, from the given row on. */
    public int peak(String name, int from) {
        double[] numbers = numbers(name);
        return IntStream.range(from, size())
                .filter(row -> !Double.isNaN(numbers[row]))
                .reduce((best, row) -> numbers[row] > numbers[best] ? row : best)
                .orElseThrow(() -> new AssertionError("Column '" + name + "' holds no number"));
    }

    /** This sheet with one more column. */
    public Sheet with(String name, Kind kind, IntFunction<Object> cell) {
        List<Column> wider = new ArrayList<>(columns);
        wider.add(
                new Column(name, kind, IntStream.range(0, size()).mapToObj(cell).toList()));
        return new Sheet(rowIds, wider);
    }

    /** The given rows in the given order, each with its ID. */
    public Sheet select(List<Integer> rows) {
        return new Sheet(
                rows.stream().map(rowIds::get).toList(),
                columns.stream()
                        .map(column -> new Column(
                                column.name(),
                                column.kind(),
                                rows.stream().map(column.cells()::get).toList()))
                        .toList());
    }

    public Sheet head(int rows) {
        return select(IntStream.range(0, Math.min(rows, size())).boxed().toList());
    }
}
