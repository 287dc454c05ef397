package org.krylov.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.series.Series;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Simulated machines as a table, one after the other: a name, a time stamp each minute, and signals. */
record Fleet(List<Series> machines) implements Table {
    static final String MACHINE = "Machine";

    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    /** Values have five decimals, so that a file holds exactly the numbers that are in memory. */
    private static final double DECIMALS = 1e5;

    /** Each signal is two noisy cycles. */
    static Fleet of(int groups, int rows, int signals) {
        Random random = new Random(1);
        List<Series> machines = new ArrayList<>();
        while (machines.size() < groups) {
            double[][] values = new double[signals][];
            Arrays.setAll(values, signal -> rounded(Stationary.TWO_CYCLES.draw(rows, random)));
            machines.add(Series.of(values));
        }
        return new Fleet(machines);
    }

    Fleet first(int groups) {
        return new Fleet(machines.subList(0, groups));
    }

    /** Without it, there is no column of names. */
    boolean hasGroups() {
        return machines.size() > 1;
    }

    int signals() {
        return machines.get(0).channels();
    }

    int rowsPerGroup() {
        return machines.get(0).rows();
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(new Column("Time", ColumnType.DATE_TIME)));
        IntStream.rangeClosed(1, signals()).forEach(n -> columns.add(new Column("Signal " + n, ColumnType.NUMBER)));
        if (hasGroups()) {
            columns.add(new Column(MACHINE, ColumnType.TEXT));
        }
        return columns;
    }

    @Override
    public long rowCount() {
        return (long) machines.size() * rowsPerGroup();
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    void write(Path file) throws IOException {
        List<Column> columns = columns();
        try (Writer out = Files.newBufferedWriter(file);
                Rows rows = rows()) {
            out.write(columns.stream().map(Column::name).collect(Collectors.joining(",")));
            while (rows.next()) {
                for (int column = 0; column < columns.size(); column++) {
                    out.append(column == 0 ? '\n' : ',').append(rows.text(column));
                }
            }
            out.write('\n');
        }
    }

    private static double[] rounded(Series series) {
        return Arrays.stream(series.channel(0))
                .map(value -> Math.rint(value * DECIMALS) / DECIMALS)
                .toArray();
    }

    @Override
    public String toString() {
        return (hasGroups() ? Markdown.format("%,d groups of ", machines.size()) : "")
                + Markdown.format("%,d rows", rowsPerGroup());
    }

    private final class Cursor implements Rows {
        private final int rows = rowsPerGroup();
        private int machine = -1;
        private int row = rows - 1;
        private String name = "";

        @Override
        public boolean next() {
            if (++row == rows) {
                row = 0;
                name = "M" + ++machine;
            }
            return machine < machines.size();
        }

        @Override
        public boolean isMissing(int column) {
            return false;
        }

        @Override
        public double number(int column) {
            return machines.get(machine).channel(column - 1)[row];
        }

        @Override
        public long integer(int column) {
            throw new IllegalArgumentException("A fleet has no column of integers");
        }

        @Override
        public String text(int column) {
            if (column == 0) {
                return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time(0)).replace('T', ' ');
            }
            return column > signals() ? name : Double.toString(number(column));
        }

        @Override
        public LocalDateTime time(int column) {
            return START.plusMinutes(row);
        }

        @Override
        public void close() {}
    }
}
