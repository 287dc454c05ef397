package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/**
 * Writes a table as UTF-8 with commas, in which no text can run as a formula. It looks at a character only once, where
 * the CSV library's writer would check, copy and encode it in turn, at twice the cost.
 */
public final class CsvOutput {
    private static final int ROWS_PER_REPORT = 1 << 12;
    private static final int BUFFER = 1 << 16;

    /** Besides what RFC 4180 quotes, the delimiters at which a spreadsheet of another country would cut. */
    private static final String QUOTED = ",\"\r\n;\t";

    private static final boolean[] PLAIN = plainCharacters();

    private byte[] bytes = new byte[2 * BUFFER];
    private int length;

    private CsvOutput() {}

    public static void write(Table table, OutputStream out, Monitor monitor) throws IOException {
        List<Column> columns = table.columns();
        CsvOutput lines = new CsvOutput();
        CellText[] texts = new CellText[columns.size()];
        for (int column = 0; column < texts.length; column++) {
            texts[column] = new CellText(column, columns.get(column).type());
            lines.add(columns.get(column).name());
        }
        lines.endLine(out);
        try (Rows rows = table.rows()) {
            for (long row = 1; lines.addRow(rows, texts); row++) {
                lines.endLine(out);
                if (row % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.progress((double) row / table.rowCount(), "Writing the table");
                }
            }
        }
        out.write(lines.bytes, 0, lines.length);
        out.flush();
    }

    private boolean addRow(Rows rows, CellText[] texts) {
        if (!rows.next()) {
            return false;
        }
        for (CellText text : texts) {
            add(text.of(rows));
        }
        return true;
    }

    /** Adds the cell and a comma. */
    private void add(String cell) {
        String text = Formulas.guarded(cell);
        if (!addPlain(text)) {
            boolean quoted = isPadded(text) || text.chars().anyMatch(next -> QUOTED.indexOf(next) >= 0);
            byte[] encoded = (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8);
            makeRoom(encoded.length);
            System.arraycopy(encoded, 0, bytes, length, encoded.length);
            length += encoded.length;
        }
        bytes[length++] = ',';
    }

    private boolean addPlain(String text) {
        int count = text.length();
        makeRoom(count);
        byte[] into = bytes;
        int start = length;
        for (int i = 0; i < count; i++) {
            char next = text.charAt(i);
            if (next >= PLAIN.length || !PLAIN[next]) {
                return false;
            }
            into[start + i] = (byte) next;
        }
        if (isPadded(text)) {
            return false;
        }
        length += count;
        return true;
    }

    private void endLine(OutputStream out) throws IOException {
        bytes[length - 1] = '\n';
        if (length >= BUFFER) {
            out.write(bytes, 0, length);
            length = 0;
        }
    }

    private void makeRoom(int cellBytes) {
        if (length + cellBytes >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + cellBytes));
        }
    }

    /** Whether a reader would trim it. */
    private static boolean isPadded(String text) {
        return !text.isEmpty() && (Cells.isPadding(text.charAt(0)) || Cells.isPadding(text.charAt(text.length() - 1)));
    }

    private static boolean[] plainCharacters() {
        boolean[] plain = new boolean[Byte.MAX_VALUE + 1];
        for (int next = 0; next < plain.length; next++) {
            plain[next] = QUOTED.indexOf(next) < 0;
        }
        return plain;
    }
}
