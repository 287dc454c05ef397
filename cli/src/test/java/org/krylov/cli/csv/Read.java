package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Reads bytes as the command line does, with settings that a test may change first. */
final class Read {
    Optional<Charset> encoding = Optional.empty();
    Optional<Character> delimiter = Optional.empty();
    Optional<ReadSettings.Decimal> decimal = Optional.empty();
    OptionalInt headerLine = OptionalInt.empty();
    boolean quotes = true;
    List<String> missing = List.of();
    boolean wordsAsMissing;
    boolean keepEmptyRows;
    Optional<String> sheet = Optional.empty();
    Function<String, Use> uses = name -> Use.SIGNAL_IF_NUMBERS;

    /**
     * @param cells column by column: Double, Long, Boolean, String or null
     * @param written the table as it is written out again
     */
    record Result(List<String> names, List<List<Object>> cells, String written, String warning) {
        List<Object> column(String name) {
            return cells.get(names.indexOf(name));
        }
    }

    ReadSettings settings() {
        return new ReadSettings(
                encoding, delimiter, decimal, headerLine, quotes, missing, wordsAsMissing, keepEmptyRows, sheet);
    }

    Result of(String text) {
        return of(text.getBytes(UTF_8));
    }

    Result of(byte[] bytes) {
        try {
            Path path = Files.write(Files.createTempFile("read", ".csv"), bytes);
            Warnings warnings = new Warnings();
            try (CsvFile file = CsvFile.open(path, settings(), warnings, Monitor.SILENT)) {
                CsvTable table = file.table(uses);
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                CsvOutput.write(table.verbatim(file.names()), TextFormat.PLAIN, out, Monitor.SILENT);
                return new Result(
                        file.names(),
                        cells(table),
                        out.toString(UTF_8),
                        warnings.message().orElse(""));
            } finally {
                Files.delete(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<List<Object>> cells(Table table) {
        List<List<Object>> cells = new ArrayList<>();
        table.columns().forEach(column -> cells.add(new ArrayList<>()));
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                for (int i = 0; i < cells.size(); i++) {
                    cells.get(i)
                            .add(
                                    rows.isMissing(i)
                                            ? null
                                            : cell(rows, i, table.columns().get(i)));
                }
            }
        }
        if (cells.get(0).size() != table.rowCount()) {
            throw new AssertionError(cells.get(0).size() + " rows were read of " + table.rowCount());
        }
        return cells;
    }

    private static Object cell(Rows rows, int position, Column column) {
        return switch (column.type()) {
            case NUMBER -> Double.valueOf(rows.number(position));
            case INTEGER -> Long.valueOf(rows.integer(position));
            case BOOLEAN -> Boolean.valueOf(rows.number(position) == 1);
            default -> rows.text(position);
        };
    }
}
