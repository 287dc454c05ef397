package org.krylov.forecast;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.run.InputException;
import org.krylov.series.ContextColumn;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.settings.Limits;
import org.krylov.time.FutureTimes;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/**
 * The rows that one group's forecast is for. With context columns they are those at the table's end that have no signal.
 * Else, or if there are none, they continue the times for as many steps as were asked for.
 */
final class FutureRows {
    /** An outage counts for at most this many steps. */
    private static final double LONGEST_OUTAGE = 1e9;

    private final Group group;
    private final Series series;
    private final int past;
    private final int planned;
    private final int count;
    private final long[] clock;
    private final List<Object> times;
    private final Optional<FutureTimes> continued;

    /** @param series the group's last rows */
    FutureRows(Group group, Series series, TimeAxis axis, Pace pace, int horizon) {
        this.group = group;
        this.series = series;
        int rows = series.rows();
        int from = group.rows() - rows;
        int measured = rows;
        while (!series.context().isEmpty() && measured > 0 && series.isBlank(measured - 1)) {
            measured--;
        }
        past = measured > 0 ? measured : rows;
        planned = rows - past;
        count = planned > 0 ? planned : horizon;
        long[] keys = group.times(from, group.rows());
        clock = clock(keys, group.meanStep(pace));
        if (planned > 0 && clock[rows - 1] - clock[past - 1] > Limits.HORIZON) {
            throw new InputException(group.subject() + " ends with rows that have no signal and reach "
                    + (clock[rows - 1] - clock[past - 1]) + " steps ahead, but a forecast reaches " + Limits.HORIZON
                    + ". Remove the later ones.");
        }
        continued = rows == 0
                ? Optional.empty()
                : Optional.of(new FutureTimes(keys, row -> group.time(from + row), axis, pace, count - planned));
        times = planned > 0
                ? IntStream.range(past, rows)
                        .mapToObj(row -> group.time(from + row))
                        .toList()
                : continued.map(FutureTimes::cells).orElse(List.of());
    }

    /** How many of the series' rows come before these. */
    int past() {
        return past;
    }

    int count() {
        return count;
    }

    /** Whether these are rows of the table. */
    boolean arePlanned() {
        return planned > 0;
    }

    /** How many steps one of these rows lies past the last row before them, from 1. */
    int step(int index) {
        return planned > 0 ? (int) (clock[past + index] - clock[past - 1]) : index + 1;
    }

    /** That of the rows before these, as in {@link History}. */
    long[] clock() {
        return Arrays.copyOf(clock, past);
    }

    /** Fewer than the rows where they cannot be continued. */
    List<Object> times() {
        return times;
    }

    /** As in {@link Outlook#dated}. */
    boolean isDated() {
        return continued.filter(FutureTimes::isDated).isPresent();
    }

    /** As in {@link Outlook#times}, with so many rows of history. */
    double[] positions(int shown) {
        return continued
                .map(all -> all.positions(shown + planned, count - planned))
                .orElse(new double[0]);
    }

    /** The past and these rows as one series. Context that the table does not give stays at its last value. */
    Series withPast() {
        if (planned > 0) {
            return series;
        }
        double[][] channels = new double[series.channels()][];
        Arrays.setAll(channels, signal -> extended(series.channel(signal), Double.NaN));
        List<ContextColumn> context = series.context().stream()
                .map(column -> column.withValues(extended(column.values(), last(column.values()))))
                .toList();
        int[] starts = IntStream.range(0, series.stretches()).map(series::start).toArray();
        return new Series(channels, starts, context, series.times().map(this::extended));
    }

    private double[] extended(double[] values, double further) {
        double[] longer = Arrays.copyOf(values, past + count);
        Arrays.fill(longer, past, longer.length, further);
        return longer;
    }

    private RowTimes extended(RowTimes known) {
        long[] local = Arrays.copyOf(known.local(), past + count);
        for (int i = 0; i < count; i++) {
            local[past + i] = (i < times.size() ? onWall(times.get(i)) : Optional.<Long>empty())
                    .orElse(local[past + i - 1] + Math.round(known.step()));
        }
        return new RowTimes(local, known.step(), known.dated());
    }

    private Optional<Long> onWall(Object time) {
        if (time instanceof ZonedDateTime zoned) {
            return onWall(zoned.toLocalDateTime());
        }
        if (time instanceof LocalDate date) {
            return onWall(date.atStartOfDay());
        }
        if (time instanceof LocalDateTime local) {
            return Optional.of(local.toEpochSecond(ZoneOffset.UTC) * TimeAxis.SECOND);
        }
        return time instanceof Long number ? group.numbered().map(form -> form.key(number)) : Optional.empty();
    }

    private static double last(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .reduce((earlier, later) -> later)
                .orElse(Double.NaN);
    }

    private long[] clock(long[] keys, double step) {
        long[] steps = new long[series.rows()];
        for (int row = 1, stretch = 1; row < steps.length; row++) {
            steps[row] = steps[row - 1] + 1;
            if (stretch < series.stretches() && row == series.start(stretch)) {
                double outage = Math.min(LONGEST_OUTAGE, group.between(keys[row - 1], keys[row]) / step);
                steps[row] += Math.max(1, Math.round(outage) - 1);
                stretch++;
            }
        }
        return steps;
    }
}
