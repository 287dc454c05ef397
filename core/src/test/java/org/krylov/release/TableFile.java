package org.krylov.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** A table as gzipped, tab-separated text: a line of names, a line of types, then the rows. Empty is missing. */
final class TableFile {
    private static final MathContext DIGITS = new MathContext(7);

    private TableFile() {}

    static void write(Table table, Path file) throws IOException {
        List<Column> columns = table.columns();
        List<String> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::name).collect(Collectors.joining("\t")));
        lines.add(columns.stream().map(column -> column.type().name()).collect(Collectors.joining("\t")));
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                lines.add(IntStream.range(0, columns.size())
                        .mapToObj(i -> text(rows, i, columns.get(i).type()))
                        .collect(Collectors.joining("\t")));
            }
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
        }
    }

    static Table read(Path file) throws IOException {
        List<String[]> lines;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
        List<Column> columns = IntStream.range(0, lines.get(0).length)
                .mapToObj(i -> new Column(lines.get(0)[i], ColumnType.valueOf(lines.get(1)[i])))
                .toList();
        ListTable table = new ListTable(columns);
        for (String[] line : lines.subList(2, lines.size())) {
            Object[] cells = new Object[line.length];
            Arrays.setAll(cells, i -> cell(line[i], columns.get(i).type()));
            table.add(cells);
        }
        return table;
    }

    static String text(Rows rows, int column, ColumnType type) {
        if (rows.isMissing(column)) {
            return "";
        }
        return switch (type) {
            case NUMBER -> rounded(rows.number(column));
            case INTEGER -> Long.toString(rows.integer(column));
            case BOOLEAN -> Boolean.toString(rows.number(column) != 0);
            case DATE_TIME -> rows.time(column).toString();
            default -> rows.text(column);
        };
    }

    private static String rounded(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, DIGITS).stripTrailingZeros().toString()
                : Double.toString(number);
    }

    private static Object cell(String text, ColumnType type) {
        if (text.isEmpty()) {
            return null;
        }
        return switch (type) {
            case NUMBER -> Double.valueOf(text);
            case INTEGER -> Long.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case DATE_TIME -> LocalDateTime.parse(text);
            default -> text;
        };
    }
}
