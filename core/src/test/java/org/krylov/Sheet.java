package org.krylov;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** An immutable table for tests, built and read column by column. */
public record Sheet(List<Column> columns, List<List<Object>> cells, int size) implements Table {
    public static final LocalDateTime START = LocalDateTime.of(2025, 3, 3, 0, 0);

    public static Sheet ofRows(int size) {
        return new Sheet(List.of(), List.of(), size);
    }

    public static Sheet of(String name, double[] values) {
        return ofRows(values.length).with(name, values);
    }

    /** A copy of any table. */
    public static Sheet of(Table table) {
        List<List<Object>> cells = new ArrayList<>();
        table.columns().forEach(column -> cells.add(new ArrayList<>()));
        int size = 0;
        try (Rows rows = table.rows()) {
            for (; rows.next(); size++) {
                for (int i = 0; i < cells.size(); i++) {
                    cells.get(i).add(cell(rows, i, table.columns().get(i).type()));
                }
            }
        }
        return new Sheet(table.columns(), cells, size);
    }

    /** A plain file without quotes or holes, whose first column stays text, as KNIME's CSV Reader leaves times. */
    public static Sheet read(Path file) {
        try {
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split("[,;]"))
                    .toList();
            Sheet sheet = ofRows(lines.size() - 1).with(lines.get(0)[0], ColumnType.TEXT, row -> lines.get(row + 1)[0]);
            for (int i = 1; i < lines.get(0).length; i++) {
                int column = i;
                sheet = sheet.with(
                        lines.get(0)[i], ColumnType.NUMBER, row -> Double.valueOf(lines.get(row + 1)[column]));
            }
            return sheet;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A cycle of 25 rows with a little noise. */
    public static double[] wave(int rows, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, rows)
                .mapToDouble(row -> Math.sin(2 * Math.PI * row / 25) + 0.1 * random.nextGaussian())
                .toArray();
    }

    public static int[] shuffled(int rows, long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** With this column appended, or in place of the one of its name. */
    public Sheet with(String name, ColumnType type, IntFunction<?> cell) {
        List<Column> newColumns = new ArrayList<>(columns);
        List<List<Object>> newCells = new ArrayList<>(cells);
        int position = names().contains(name) ? names().indexOf(name) : columns.size();
        if (position < columns.size()) {
            newColumns.remove(position);
            newCells.remove(position);
        }
        newColumns.add(position, new Column(name, type));
        newCells.add(
                position, IntStream.range(0, size).<Object>mapToObj(cell::apply).toList());
        return new Sheet(newColumns, newCells, size);
    }

    public Sheet with(String name, double[] values) {
        return with(name, ColumnType.NUMBER, row -> values[row]);
    }

    /** With a column "when" that rises by a minute a row. */
    public Sheet timed() {
        return with("when", ColumnType.DATE_TIME, START::plusMinutes);
    }

    /** With a column "machine" that holds the name. */
    public Sheet named(String machine) {
        return with("machine", ColumnType.TEXT, row -> machine);
    }

    public Sheet select(String... names) {
        return new Sheet(
                Arrays.stream(names).map(name -> columns.get(position(name))).toList(),
                Arrays.stream(names).map(this::column).toList(),
                size);
    }

    /** These rows, in this order. */
    public Sheet pick(int... rows) {
        return new Sheet(
                columns,
                cells.stream()
                        .map(column -> Arrays.stream(rows).mapToObj(column::get).toList())
                        .toList(),
                rows.length);
    }

    public Sheet slice(int from, int to) {
        return pick(IntStream.range(from, to).toArray());
    }

    public Sheet where(IntPredicate kept) {
        return pick(IntStream.range(0, size).filter(kept).toArray());
    }

    /** With the other's rows below. */
    public Sheet then(Sheet other) {
        List<List<Object>> joined = new ArrayList<>();
        for (Column column : columns) {
            List<Object> both = new ArrayList<>(column(column.name()));
            both.addAll(other.column(column.name()));
            joined.add(both);
        }
        return new Sheet(columns, joined, size + other.size);
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public List<Object> column(String name) {
        return cells.get(position(name));
    }

    /** NaN where a cell is missing. */
    public double[] numbers(String name) {
        return column(name).stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
                .toArray();
    }

    @Override
    public long rowCount() {
        return size;
    }

    @Override
    public Rows rows() {
        ListTable table = new ListTable(columns);
        for (int row = 0; row < size; row++) {
            Object[] line = new Object[cells.size()];
            for (int i = 0; i < line.length; i++) {
                line[i] = cells.get(i).get(row);
            }
            table.add(line);
        }
        return table.rows();
    }

    /** The other columns are blank, so that a result shows it if one of them is read. */
    @Override
    public Rows rows(int[] used) {
        List<List<Object>> kept = new ArrayList<>(Collections.nCopies(cells.size(), Collections.nCopies(size, null)));
        IntStream.of(used).forEach(column -> kept.set(column, cells.get(column)));
        return new Sheet(columns, kept, size).rows();
    }

    private int position(String name) {
        if (!names().contains(name)) {
            throw new AssertionError("No column " + name + " among " + names());
        }
        return names().indexOf(name);
    }

    private static Object cell(Rows rows, int column, ColumnType type) {
        if (rows.isMissing(column)) {
            return null;
        }
        return switch (type) {
            case NUMBER -> Double.valueOf(rows.number(column));
            case INTEGER -> Long.valueOf(rows.integer(column));
            case BOOLEAN -> Boolean.valueOf(rows.number(column) != 0);
            case TEXT, OTHER -> rows.text(column);
            default -> rows.time(column);
        };
    }
}
