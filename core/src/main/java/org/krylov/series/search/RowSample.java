package org.krylov.series.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.krylov.run.Monitor;
import org.krylov.series.ContextColumn;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ColumnReaders;
import org.krylov.series.column.ContextReader;
import org.krylov.series.plan.RolePlan;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.TextProbe;
import org.krylov.time.TimeAxis;

/** Some of a table's rows, in its order, with some of its columns as numbers. Text is coded as context is. */
final class RowSample {
    private static final int MOST_ROWS = 1 << 15;
    private static final int FEWEST_ROWS = 1 << 10;
    private static final int MOST_CELLS = 1 << 20;

    private final Map<Column, ContextColumn> columns = new LinkedHashMap<>();
    private final double[] times;
    private final TimeAxis axis;

    /**
     * Reads the first rows or, given the length of a window, windows of time that are spread over the whole table. All
     * rows of a window are kept, whichever series they belong to.
     *
     * @param timing whose time is taken; without one, the rows are numbered
     */
    RowSample(
            Table table,
            RolePlan plan,
            List<Column> wanted,
            ColumnReaders timing,
            OptionalDouble window,
            Monitor monitor) {
        List<ContextReader> readers = wanted.stream()
                .map(column -> new ContextReader(column, plan.position(column)))
                .toList();
        Optional<ColumnReader> time = timing.time();
        int most = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / (wanted.size() + 1)));
        TimeWindows kept = new TimeWindows(window.orElse(Double.POSITIVE_INFINITY), most);
        try (Rows rows = table.rows(timing.withTime(plan, wanted.stream()))) {
            for (int row = 0; (window.isPresent() || row < most) && rows.next(); row++) {
                monitor.checkCancelled();
                double when = time.isPresent() ? value(time.get(), rows, row) : row;
                if (kept.wants(when)) {
                    double[] cells = new double[readers.size() + 1];
                    cells[0] = when;
                    for (int i = 0; i < readers.size(); i++) {
                        cells[i + 1] = value(readers.get(i), rows, row);
                    }
                    kept.rows.add(cells);
                }
            }
        }
        times = kept.column(0);
        axis = time.map(ColumnReader::axis).orElse(TimeAxis.ROWS);
        for (int i = 0; i < readers.size(); i++) {
            columns.put(wanted.get(i), readers.get(i).column(kept.column(i + 1)));
        }
    }

    int rows() {
        return times.length;
    }

    /** Never NaN: rows without a time are not in the sample. */
    double[] times() {
        return times;
    }

    TimeAxis axis() {
        return axis;
    }

    List<Column> columns() {
        return List.copyOf(columns.keySet());
    }

    /** NaN where a cell is missing. */
    double[] values(Column column) {
        return Objects.requireNonNull(columns.get(column)).values();
    }

    /** The column's different values, rising. */
    double[] distinct(Column column) {
        return Arrays.stream(values(column))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The first few of the column's different cells, as text. */
    Stream<String> texts(Column column, int most) {
        return Arrays.stream(values(column))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(most)
                .mapToObj(Objects.requireNonNull(columns.get(column))::text);
    }

    /** What those cells tell of whether the column holds times. */
    TextProbe probe(Column column, int most) {
        TextProbe probe = new TextProbe(column.name());
        texts(column, most).forEach(probe::see);
        return probe;
    }

    /** Whether the column has values, and all are whole numbers. */
    boolean isWhole(Column column) {
        double[] values = values(column);
        return column.type().isNumeric()
                && Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value))
                && Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    private static double value(ColumnReader reader, Rows rows, int row) {
        long key = reader.key(rows, row);
        return key == TimeAxis.MISSING ? Double.NaN : reader.axis().value(key);
    }

    /** Keeps the rows of every window at first, and of every other one of those whenever it is full. */
    private static final class TimeWindows {
        private static final long LONGEST_STRIDE = 1L << 40;

        private final List<double[]> rows = new ArrayList<>();
        private final double length;
        private final int most;
        private long stride = 1;
        private double origin = Double.NaN;

        TimeWindows(double length, int most) {
            this.length = length;
            this.most = most;
        }

        boolean wants(double time) {
            origin = Double.isNaN(origin) ? time : origin;
            while (rows.size() >= most && stride < LONGEST_STRIDE) {
                stride *= 2;
                rows.removeIf(row -> !isKept(row[0]));
            }
            return !Double.isNaN(time) && rows.size() < most && isKept(time);
        }

        double[] column(int position) {
            return rows.stream().mapToDouble(row -> row[position]).toArray();
        }

        private boolean isKept(double time) {
            return stride == 1 || (long) Math.floor((time - origin) / length) % stride == 0;
        }
    }
}
