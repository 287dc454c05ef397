package org.krylov;

import java.time.LocalDateTime;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.table.ColumnType;

/** Seeded tables in the shapes that people have them. */
public final class Shapes {
    public static final int ROWS = 400;

    private Shapes() {}

    /** A cycle about a level in "Load", every hour in "Time". */
    public static Sheet hourly(double level, long seed) {
        double[] wave = Sheet.wave(ROWS, seed);
        return Sheet.ofRows(ROWS)
                .with("Time", ColumnType.DATE_TIME, Sheet.START::plusHours)
                .with("Load", ColumnType.NUMBER, row -> level + wave[row]);
    }

    /** A series for each name, one below the other, each so many seconds later than the one before. */
    public static Sheet stacked(String key, List<?> names, long seconds, long seed) {
        ColumnType type = names.get(0) instanceof String ? ColumnType.TEXT : ColumnType.INTEGER;
        return IntStream.range(0, names.size())
                .mapToObj(i -> hourly(20 + 10 * i, seed + i)
                        .with("Time", ColumnType.DATE_TIME, row -> Sheet.START
                                .plusHours(row)
                                .plusSeconds(i * seconds))
                        .with(key, type, row -> names.get(i)))
                .reduce(Sheet::then)
                .orElseThrow();
    }

    public static Sheet inTimeOrder(Sheet table) {
        List<Object> times = table.column("Time");
        return table.pick(IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.comparing(row -> (LocalDateTime) times.get(row)))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** The running total of the load, which starts again whenever it passes a limit. */
    public static Sheet metered(Sheet load, double limit) {
        double[] total = load.numbers("Load");
        Arrays.parallelPrefix(total, (sum, next) -> sum + next);
        return load.select("Time").with("Meter", ColumnType.NUMBER, row -> total[row] % limit);
    }

    /** With a field of "Time" as a column of its own. */
    public static Sheet withPart(Sheet table, String name, TemporalField field) {
        return table.with(name, ColumnType.INTEGER, row -> ((LocalDateTime)
                        table.column("Time").get(row))
                .getLong(field));
    }
}
