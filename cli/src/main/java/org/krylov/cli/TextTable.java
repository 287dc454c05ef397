package org.krylov.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.cli.csv.CellText;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** The first rows of a result, laid out for a person. */
final class TextTable {
    static final int MOST_ROWS = 10;
    private static final int WIDEST = 60;
    private static final MathContext MEASURE_DIGITS = new MathContext(4);

    private TextTable() {}

    /**
     * Columns without a cell are left out.
     *
     * @param option the one that writes the whole table
     */
    static String of(Table table, String option) {
        return of(table, table.columns().size(), table.rowCount(), option);
    }

    /**
     * Only the first so many columns.
     *
     * @param total the rows that there are, of which the table may hold only the first
     */
    static String of(Table table, int width, long total, String option) {
        List<Column> columns = table.columns().subList(0, width);
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(column -> shown(column.name())).toList());
        try (Rows rows = table.rows()) {
            while (lines.size() <= MOST_ROWS && rows.next()) {
                lines.add(IntStream.range(0, columns.size())
                        .mapToObj(column -> cell(rows, column, columns.get(column)))
                        .toList());
            }
        }
        List<StringBuilder> texts =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int column = 0; column < columns.size(); column++) {
            append(texts, lines, column, columns.get(column).type().isNumeric());
        }
        String text =
                texts.stream().map(line -> line.toString().stripTrailing()).collect(Collectors.joining("\n"));
        long more = total - MOST_ROWS;
        return more > 0
                ? text + "\n  and " + String.format(Locale.ROOT, "%,d", more) + " more; " + option
                        + " FILE writes them all."
                : text;
    }

    /** "1 row", "2,000 rows". */
    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private static void append(List<StringBuilder> texts, List<List<String>> lines, int column, boolean right) {
        List<String> cells = lines.stream().map(line -> line.get(column)).toList();
        if (cells.stream().skip(1).allMatch(String::isEmpty)) {
            return;
        }
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        for (int line = 0; line < cells.size(); line++) {
            String padding = " ".repeat(width - cells.get(line).length());
            texts.get(line).append("  ").append(right ? padding + cells.get(line) : cells.get(line) + padding);
        }
    }

    private static String cell(Rows rows, int position, Column column) {
        String text = new CellText(position, column.type()).of(rows);
        boolean measure =
                column.type() == ColumnType.NUMBER && !isTime(column) && Double.isFinite(rows.number(position));
        if (!measure) {
            return shown(text);
        }
        BigDecimal value = new BigDecimal(rows.number(position), MEASURE_DIGITS);
        return Math.abs(value.scale()) < 10 ? value.toPlainString() : value.toString();
    }

    /** An event's times may be numbers, and must keep their digits. */
    private static boolean isTime(Column column) {
        return column.name().matches("(Start|End|Peak)( \\(#\\d+\\))?");
    }

    private static String shown(String text) {
        String line = Terminal.printable(text);
        return line.length() > WIDEST ? line.substring(0, WIDEST - 3) + "..." : line;
    }
}
