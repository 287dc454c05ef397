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
 * Writes a table as delimited text, in which no text can run as a formula. It works on bytes, at half the cost of the
 * CSV library's writer.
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
    private final boolean[] plain = new boolean[1 << Byte.SIZE];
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
        for (int next = 0; next <= Byte.MAX_VALUE; next++) {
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
        ColumnWriter[] writers = new ColumnWriter[columns.size()];
        for (int column = 0; column < writers.length; column++) {
            writers[column] = lines
            .new ColumnWriter(new CellText(column, columns.get(column).type(), format.decimal()));
            lines.append(lines.spelt(columns.get(column).name()));
            lines.append(lines.delimiter);
        }
        lines.endLine();
        try (Rows rows = table.rows()) {
            for (long row = 1; lines.addRow(rows, writers); row++) {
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

    private boolean addRow(Rows rows, ColumnWriter[] writers) {
        if (!rows.next()) {
            return false;
        }
        for (ColumnWriter writer : writers) {
            writer.add(rows);
        }
        return true;
    }

    private byte[] spelt(String cell) {
        String text = Formulas.guarded(cell);
        byte[] encoded = text.getBytes(UTF_8);
        boolean allPlain = true;
        for (byte next : encoded) {
            allPlain &= plain[Byte.toUnsignedInt(next)];
        }
        boolean inQuotes = needsQuotes(text) || (!allPlain && text.chars().anyMatch(next -> quoted.indexOf(next) >= 0));
        return inQuotes ? ('"' + text.replace("\"", "\"\"") + '"').getBytes(UTF_8) : encoded;
    }

    private void append(byte[] more) {
        if (length + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more.length));
        }
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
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

    /** Whether a reader would trim it, or lose it in a run of spaces. */
    private boolean needsQuotes(String text) {
        return text.isEmpty()
                ? format.delimiter() == ' '
                : Cells.isPadding(text.charAt(0)) || Cells.isPadding(text.charAt(text.length() - 1));
    }

    /** Thresholds, flags and groups seldom change from row to row, so the last cell's bytes are remembered. */
    private final class ColumnWriter {
        private final CellText cells;
        private String lastText = "";
        private byte[] lastBytes = spelt(lastText);

        ColumnWriter(CellText cells) {
            this.cells = cells;
        }

        void add(Rows rows) {
            String text = cells.of(rows);
            if (!text.equals(lastText)) {
                lastText = text;
                lastBytes = spelt(text);
            }
            append(lastBytes);
            append(delimiter);
        }
    }
}
