package org.krylov.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Writes a table as UTF-8 with commas, in which no text can run as a formula. */
public final class CsvOutput {
    private static final int ROWS_PER_REPORT = 1 << 14;
    private static final int BUFFER = 1 << 16;

    private CsvOutput() {}

    public static void write(Table table, OutputStream out, Monitor monitor) throws IOException {
        List<Column> columns = table.columns();
        CellText[] texts = new CellText[columns.size()];
        boolean[] free = new boolean[texts.length];
        for (int column = 0; column < texts.length; column++) {
            texts[column] = new CellText(column, columns.get(column).type());
            free[column] = !columns.get(column).type().isNumeric();
        }
        CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new Quotes())
                .bufferSize(BUFFER)
                .build(out);
        String[] cells = new String[texts.length];
        try (Rows rows = table.rows()) {
            writer.writeRecord(columns.stream()
                    .map(column -> Formulas.guarded(column.name()))
                    .toList());
            for (long row = 1; rows.next(); row++) {
                for (int column = 0; column < cells.length; column++) {
                    String text = texts[column].of(rows);
                    cells[column] = free[column] ? Formulas.guarded(text) : text;
                }
                writer.writeRecord(cells);
                if (row % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.progress((double) row / table.rowCount(), "Writing the table");
                }
            }
            writer.flush();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** Also quotes what a reader would trim, or would cut where it expects semicolons or tabs. */
    private static final class Quotes implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int column, String text) {
            return Cells.isPadding(text.charAt(0))
                    || Cells.isPadding(text.charAt(text.length() - 1))
                    || text.indexOf(';') >= 0
                    || text.indexOf('\t') >= 0;
        }
    }
}
