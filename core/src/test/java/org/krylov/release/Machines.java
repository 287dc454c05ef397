package org.krylov.release;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;

/** Simulated machines whose signals have a long cycle, a short one, a drift, no change at all, and holes. */
final class Machines {
    private static final LocalDateTime START = LocalDateTime.of(2025, 3, 1, 0, 0);
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm");
    private static final int LONG_CYCLE = 120;
    private static final int SHORT_CYCLE = 17;

    private final Clock clock;
    private final List<String> signals;
    private final ListTable table;

    enum Clock {
        DATES(ColumnType.DATE_TIME, step -> START.plusMinutes(10L * step)),
        /** Over so few days that only a stored date order tells the day from the month. */
        DAY_FIRST_TEXT(ColumnType.TEXT, step -> DAY_FIRST.format(START.plusMinutes(10L * step))),
        NUMBERS(ColumnType.INTEGER, step -> 5L * step);

        private final ColumnType type;
        private final IntFunction<Object> time;

        Clock(ColumnType type, IntFunction<Object> time) {
            this.type = type;
            this.time = time;
        }
    }

    Machines(Clock clock, List<String> signals) {
        this.clock = clock;
        this.signals = signals;
        List<Column> columns =
                new ArrayList<>(List.of(new Column("Machine", ColumnType.TEXT), new Column("Time", clock.type)));
        signals.forEach(signal -> columns.add(new Column(signal, ColumnType.NUMBER)));
        table = new ListTable(columns);
    }

    ListTable table() {
        return table;
    }

    void addNormal(String machine, int rows, long seed) {
        add(machine, rows, seed, false);
    }

    /** Each signal has a spike, a shift, a freeze and a noisy stretch. Near the end are a pause and an outage. */
    void addFaulty(String machine, int rows, long seed) {
        add(machine, rows, seed, true);
    }

    private void add(String machine, int rows, long seed, boolean faulty) {
        Random random = new Random(seed);
        List<double[]> values = new ArrayList<>();
        for (String signal : signals) {
            double[] course = new double[rows];
            for (int row = 0; row < rows; row++) {
                course[row] = value(signal, row, random);
            }
            if (faulty) {
                disturb(course, values.size(), random);
            }
            punchHoles(course, values.size());
            values.add(course);
        }
        for (int row = 0; row < rows; row++) {
            int skipped = !faulty ? 0 : (row > rows * 0.8 ? 3 : 0) + (row > rows * 0.88 ? 60 : 0);
            List<Object> cells = new ArrayList<>(List.of(machine, clock.time.apply(row + skipped)));
            for (double[] course : values) {
                cells.add(Double.isNaN(course[row]) ? null : Math.rint(course[row] * 1000) / 1000);
            }
            table.add(cells.toArray());
        }
    }

    private static double value(String signal, int row, Random random) {
        double noise = random.nextGaussian();
        return switch (signal) {
            case "Temperature" -> 60 + 5 * Math.sin(2 * Math.PI * row / LONG_CYCLE) + 0.2 * noise;
            case "Wear" -> 10 + 0.02 * row + 0.1 * noise;
            case "Valve" -> 1;
            case "Stroke" -> row % 3;
            case "Pressure" -> 4 + Math.cos(2 * Math.PI * row / SHORT_CYCLE) + 0.05 * noise;
            case "Flow" -> 40 + 3 * Math.sin(2 * Math.PI * row / SHORT_CYCLE) + 0.2 * noise;
            default -> throw new IllegalArgumentException(signal);
        };
    }

    private static void disturb(double[] course, int signal, Random random) {
        int length = course.length / 30;
        int start = course.length / 5 + signal * (length + 3);
        int apart = course.length / 7;
        course[start] += 8;
        for (int i = 0; i < length; i++) {
            course[start + apart + i] -= 3;
            course[start + 2 * apart + i] = course[start + 2 * apart];
            course[start + 3 * apart + i] += random.nextGaussian();
        }
    }

    /** Holes of one and two rows, which can be bridged, and of five, which cannot. The first is in all signals. */
    private static void punchHoles(double[] course, int signal) {
        for (int row = 0; row < course.length; row++) {
            int own = (row + 11 * signal) % 290;
            if (row == 23 || own == 70 || own == 131 || own == 132 || (own >= 240 && own < 245)) {
                course[row] = Double.NaN;
            }
        }
    }
}
