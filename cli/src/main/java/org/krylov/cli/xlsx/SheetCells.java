package org.krylov.cli.xlsx;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.SpooledTable;

/** A sheet's filled cells. They wait in a temporary file, since only the last tells how wide the sheet is. */
final class SheetCells implements AutoCloseable {
    private static final Topic UNCALCULATED = new Topic(
            0,
            "1 formula has no stored result and counts as missing ({first}). To get it, open and save the workbook in"
                    + " Excel.",
            "{n} formulas have no stored result and count as missing (first: {first}). To get them, open and save the"
                    + " workbook in Excel.");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R\\s*");
    private static final List<NumberFormat> FORMATS = List.of(NumberFormat.values());
    private static final int ROW = 0;
    private static final int COLUMN = 1;
    private static final int FORMAT = 2;
    private static final int NUMBER = 3;
    private static final int TEXT = 4;

    private final boolean from1904;
    private final char decimal;
    private final Warnings warnings;
    private final SpooledTable cells;
    private final SortedMap<Integer, ColumnSpelling> columns = new TreeMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private long row;
    private long lastFilledRow;

    SheetCells(boolean from1904, char decimal, Warnings warnings, Monitor monitor) {
        this.from1904 = from1904;
        this.decimal = decimal;
        this.warnings = warnings;
        cells = new SpooledTable(
                List.of(
                        new Column("Row", ColumnType.INTEGER),
                        new Column("Column", ColumnType.INTEGER),
                        new Column("Format", ColumnType.INTEGER),
                        new Column("Number", ColumnType.NUMBER),
                        new Column("Text", ColumnType.TEXT)),
                monitor);
    }

    void add(Row next) {
        row = Math.max(row + 1, next.getRowNum());
        List<Cell> given = next.stream().filter(Objects::nonNull).toList();
        boolean names = given.stream().noneMatch(cell -> cell.getValue() instanceof BigDecimal);
        for (Cell cell : given) {
            if (cell.getValue() instanceof BigDecimal number) {
                NumberFormat format = format(cell);
                double value = number.doubleValue();
                fill(cell).see(value, format);
                cells.add(row, cell.getColumnIndex(), format.ordinal(), value, null);
            } else if (!cell.getText().isBlank()) {
                fill(cell);
                cells.add(row, cell.getColumnIndex(), null, null, text(cell, names));
            } else if (isUncalculated(cell)) {
                warnings.add(UNCALCULATED, 1, row, () -> "cell " + cell.getAddress());
            }
        }
    }

    /** The cells of the text, empty ones included. */
    long area() {
        return lastFilledRow * columns.size();
    }

    /** For each column of the text, whether it holds typed numbers with a decimal mark. */
    List<Boolean> fractions() {
        return columns.values().stream().map(ColumnSpelling::hasFractions).toList();
    }

    /** Empty columns are left out. Empty rows are not, so that a line's number is its row's. */
    void write(CsvWriter out, Monitor monitor) {
        List<ColumnSpelling> spellings = new ArrayList<>(columns.values());
        int[] used = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
        String[] texts = new String[used.length];
        try (Rows cell = cells.rows()) {
            boolean more = cell.next();
            for (long line = 1; more; line++) {
                Arrays.fill(texts, "");
                for (; more && cell.integer(ROW) == line; more = cell.next()) {
                    int column = Arrays.binarySearch(used, (int) cell.integer(COLUMN));
                    texts[column] = cell.isMissing(FORMAT)
                            ? cell.text(TEXT)
                            : spellings.get(column).spell(cell.number(NUMBER), FORMATS.get((int) cell.integer(FORMAT)));
                }
                out.writeRecord(texts);
                monitor.checkCancelled();
            }
        }
    }

    @Override
    public void close() {
        cells.close();
    }

    private ColumnSpelling fill(Cell cell) {
        lastFilledRow = row;
        return columns.computeIfAbsent(cell.getColumnIndex(), column -> new ColumnSpelling(from1904, decimal));
    }

    private NumberFormat format(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null
                ? NumberFormat.NUMBER
                : formats.computeIfAbsent(id, known -> NumberFormat.of(known, cell.getDataFormatString()));
    }

    /** Programs that write a formula leave the result to Excel. One that gives empty text has it in quotes. */
    private static boolean isUncalculated(Cell cell) {
        String formula = cell.getFormula();
        return formula != null && cell.getValue() == null && (cell.getRawValue() == null || !formula.contains("\"\""));
    }

    /** @param name whether it may be a column's name, which must fit on one line to be typed in an option */
    private static String text(Cell cell, boolean name) {
        String text = ESCAPE.matcher(cell.getText())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return name ? LINE_BREAK.matcher(text).replaceAll(" ") : text;
    }
}
