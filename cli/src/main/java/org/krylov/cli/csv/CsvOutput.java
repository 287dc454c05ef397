package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/**
 * Writes a table as delimited text, in which no text can run as a formula. It looks at a character only once, where
 * the CSV library's writer would check, copy and encode it in turn, at twice the cost.
 */
public final class CsvOutput {
    private static final int ROWS_PER_REPORT = 1 << 12;
    private static final int BUFFER = 1 << 16;

    /** Besides what RFC 4180 quotes, the delimiters at which a spreadsheet of another country would cut. */
    private static final String QUOTED = "\"\r\n;\t";

    private final TextFormat format;
    private final OutputStream out;
    private final Writer encoder;
    private final String quoted;
    private final boolean[] plain = new boolean[Byte.MAX_VALUE + 1];
    private final byte[] delimiter;
    private final byte[] lineEnd;

    /** The lines not yet written, in UTF-8. */
    private byte[] bytes = new byte[2 * BUFFER];

    private int length;

    private CsvOutput(TextFormat format, OutputStream out) {
        this.format = format;
        this.out = out;
        encoder = new OutputStreamWriter(out, format.charset());
        quoted = QUOTED + format.delimiter();
        for (int next = 0; next < plain.length; next++) {
            plain[next] = quoted.indexOf(next) < 0;
        }
        delimiter = String.valueOf(format.delimiter()).getBytes(UTF_8);
        lineEnd = format.lineEnd().getBytes(UTF_8);
    }

    public static void write(Table table, TextFormat format, OutputStream out, Monitor monitor) throws IOException {
        List<Column> columns = table.columns();
        CsvOutput lines = new CsvOutput(format, out);
        lines.append(((format.byteOrderMark() ? "\ufeff" : "")
                        + (format.declared() ? "sep=" + format.delimiter() + format.lineEnd() : ""))
                .getBytes(UTF_8));
        CellText[] texts = new CellText[columns.size()];
        for (int column = 0; column < texts.length; column++) {
            texts[column] = new CellText(column, columns.get(column).type(), format.decimal());
            lines.add(columns.get(column).name());
        }
        lines.endLine();
        try (Rows rows = table.rows()) {
            for (long row = 1; lines.addRow(rows, texts); row++) {
                lines.endLine();
                if (row % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.progress((double) row / table.rowCount(), "Writing the table");
                }
            }
        }
        lines.drain();
        lines.encoder.flush();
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

    /** Adds the cell and a delimiter. */
    private void add(String cell) {
        String text = Formulas.guarded(cell);
        if (!addPlain(text)) {
            boolean inQuotes = needsQuotes(text) || text.chars().anyMatch(next -> quoted.indexOf(next) >= 0);
            append((inQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8));
        }
        if (delimiter.length == 1) {
            bytes[length++] = delimiter[0];
        } else {
            append(delimiter);
        }
    }

    private void append(byte[] more) {
        makeRoom(more.length);
        for (byte next : more) {
            bytes[length++] = next;
        }
    }

    private boolean addPlain(String text) {
        int count = text.length();
        makeRoom(count);
        byte[] into = bytes;
        int start = length;
        for (int i = 0; i < count; i++) {
            char next = text.charAt(i);
            if (next >= plain.length || !plain[next]) {
                return false;
            }
            into[start + i] = (byte) next;
        }
        if (needsQuotes(text)) {
            return false;
        }
        length += count;
        return true;
    }

    private void endLine() throws IOException {
        length -= delimiter.length;
        append(lineEnd);
        if (length >= BUFFER) {
            drain();
        }
    }

    private void drain() throws IOException {
        if (format.charset().equals(UTF_8)) {
            out.write(bytes, 0, length);
        } else {
            encoder.write(new String(bytes, 0, length, UTF_8));
        }
        length = 0;
    }

    private void makeRoom(int cellBytes) {
        if (length + cellBytes >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + cellBytes));
        }
    }

    /** Whether a reader would trim it, or lose it in a run of spaces. */
    private boolean needsQuotes(String text) {
        return text.isEmpty()
                ? format.delimiter() == ' '
                : Cells.isPadding(text.charAt(0)) || Cells.isPadding(text.charAt(text.length() - 1));
    }
}
