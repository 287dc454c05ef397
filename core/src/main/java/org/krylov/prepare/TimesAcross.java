package org.krylov.prepare;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.table.UniqueNames;

/** A sheet that has a column for each time, seen as a row for each of its cells: the keys, the time and the value. */
final class TimesAcross implements Table {
    private final Table sheet;
    private final TimeHeaders headers;
    private final int[] keys;
    private final boolean numbered;
    private final List<Column> columns;
    private final List<String> leftOut;

    /** @param chosenKeys the columns that tell the rows apart; empty to take those that are neither times nor totals */
    TimesAcross(Table sheet, Optional<List<String>> chosenKeys, Optional<String> namesFrom) {
        this.sheet = sheet;
        List<Column> all = sheet.columns();
        headers = TimeHeaders.require(all);
        List<Column> others = IntStream.range(0, all.size())
                .filter(column -> !headers.uses(column))
                .mapToObj(all::get)
                .toList();
        List<String> named = Stream.concat(chosenKeys.orElse(List.of()).stream(), namesFrom.stream())
                .toList();
        List<Column> naming = chosenKeys.isPresent() ? List.of() : naming(all, others);
        List<Column> kept = others.stream()
                .filter(column -> named.contains(column.name()) || naming.contains(column))
                .toList();
        leftOut = others.stream()
                .filter(column -> chosenKeys.isEmpty() && !kept.contains(column))
                .map(Column::name)
                .toList();
        keys = kept.stream().mapToInt(all::indexOf).toArray();
        numbered = chosenKeys.isEmpty() && kept.isEmpty() && headers.lead().isEmpty() && sheet.rowCount() > 1;
        List<Column> added = new ArrayList<>(numbered ? List.of(new Column("Row", ColumnType.INTEGER)) : List.of());
        added.add(new Column("Time", ColumnType.TEXT));
        added.add(new Column("Value", ColumnType.NUMBER));
        columns = UniqueNames.after(kept.stream(), added.stream());
    }

    /** Text names a row wherever it stands. Numbers do so only before the times, and fractions only if nothing else does. */
    private List<Column> naming(List<Column> all, List<Column> others) {
        List<Column> before = others.stream()
                .filter(column -> all.indexOf(column) < headers.position(0))
                .toList();
        List<Column> naming = others.stream()
                .filter(column ->
                        !column.type().isNumeric() || (before.contains(column) && column.type() != ColumnType.NUMBER))
                .toList();
        return naming.isEmpty() ? before : naming;
    }

    List<String> keys() {
        return columns.subList(0, columns.size() - 2).stream().map(Column::name).toList();
    }

    String time() {
        return columns.get(columns.size() - 2).name();
    }

    String value() {
        return columns.get(columns.size() - 1).name();
    }

    /** The columns, such as a total, that are neither a time nor a key. */
    List<String> leftOut() {
        return leftOut;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return sheet.rowCount() * headers.count();
    }

    @Override
    public Rows rows() {
        return new Cursor(sheet.rows());
    }

    private final class Cursor implements Rows {
        private final Rows line;
        private final int timeColumn = columns.size() - 2;
        private int header = headers.count() - 1;
        private long lineNumber;

        Cursor(Rows line) {
            this.line = line;
        }

        @Override
        public boolean next() {
            if (++header < headers.count()) {
                return true;
            }
            header = 0;
            lineNumber++;
            return line.next();
        }

        @Override
        public boolean isMissing(int column) {
            if (column < keys.length) {
                return line.isMissing(keys[column]);
            }
            if (column == timeColumn) {
                return headers.lead().stream().anyMatch(line::isMissing);
            }
            return column > timeColumn && Double.isNaN(value());
        }

        @Override
        public double number(int column) {
            return column < keys.length ? line.number(keys[column]) : column > timeColumn ? value() : lineNumber;
        }

        @Override
        public long integer(int column) {
            return column < keys.length ? line.integer(keys[column]) : lineNumber;
        }

        @Override
        public String text(int column) {
            if (column < keys.length) {
                return line.text(keys[column]);
            }
            return column == timeColumn ? headers.time(header, line) : Double.toString(number(column));
        }

        @Override
        public Temporal time(int column) {
            return line.time(keys[column]);
        }

        @Override
        public void close() {
            line.close();
        }

        /** A reader makes text of a column that is empty or holds a dash. */
        private double value() {
            int position = headers.position(header);
            Column column = sheet.columns().get(position);
            if (column.type().isNumeric()) {
                return line.number(position);
            }
            String text = line.isMissing(position) ? "" : line.text(position);
            double number = PlainNumbers.number(text);
            if (Double.isNaN(number) && !PlainNumbers.isNothing(text)) {
                throw new InputException("Column " + Warnings.quote(column.name()) + " must hold numbers, but row "
                        + lineNumber + " holds " + Warnings.quote(text) + ". Correct it or leave it empty.");
            }
            return number;
        }
    }
}
