package org.krylov.page;

import java.time.ZonedDateTime;
import java.util.Arrays;
import org.krylov.event.Event;
import org.krylov.series.group.Group;
import org.krylov.time.NumberedTime;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** Reads the times of a group's rows, in their order, as positions of a {@link Clock}. */
final class GroupTimes {
    private static final int BLOCK_ROWS = 1 << 14;
    private static final long LARGEST_EXACT_COUNT = 1L << 44;
    private static final double KEYS_PER_MILLISECOND = TimeAxis.SECOND / 1_000.0;

    /** No zone changes its offset and back again within this time. */
    private static final long BETWEEN_ZONE_CHECKS = TimeAxis.WEEK;

    private final Group group;
    private final TimeAxis axis;
    private final long origin;
    private final Clock clock;
    private double[] block = {};
    private int blockStart;

    GroupTimes(Group group, TimeAxis stored, Pace pace) {
        this.group = group;
        // As numbers, 20250131 and 20250201 would lie 70 days apart.
        axis = group.numbered().map(NumberedTime::axis).orElse(stored);
        long unit = group.numbered().map(NumberedTime::unit).orElse(1L);
        long first = group.times(0, 1)[0];
        origin = axis == TimeAxis.INTEGER && Math.abs(first) > LARGEST_EXACT_COUNT ? first : 0;
        double step = axis.isCalendar() ? pace.step() * unit / KEYS_PER_MILLISECOND : pace.step();
        if (axis == TimeAxis.ROWS) {
            int last = group.rows() - 1;
            step = (group.tableRows(last, last + 1)[0] - group.tableRows(0, 1)[0]) / Math.max(1.0, last);
        }
        clock = new Clock(axis, origin, step);
        if (axis == TimeAxis.ZONED_DATE_TIME) {
            followZone((int) Math.min(group.rows(), Math.max(1, BETWEEN_ZONE_CHECKS / Math.max(1, pace.step()))));
        }
    }

    /** That of the positions, which for integers like 20250304 is a calendar's. */
    TimeAxis axis() {
        return axis;
    }

    /** Complete once all rows have been asked for. */
    Clock clock() {
        return clock;
    }

    /** To be called for each row in turn. */
    double position(int row) {
        if (row == blockStart + block.length) {
            blockStart = row;
            int end = row + Math.min(group.rows() - row, BLOCK_ROWS);
            block = axis == TimeAxis.ROWS
                    ? Arrays.stream(group.tableRows(row, end))
                            .mapToDouble(index -> index + 1.0)
                            .toArray()
                    : Arrays.stream(group.times(row, end))
                            .mapToDouble(this::time)
                            .toArray();
        }
        return clock.advance(block[row - blockStart]);
    }

    /** How far an event runs on after the group's last row, as the silence of a group that has stopped does. */
    double overhang(Event event) {
        Event.Silence silence = event.silence();
        return silence == null || silence.end() == null ? 0 : silence.rows() * clock.step();
    }

    private double time(long stored) {
        long key = group.numbered().isPresent() ? group.numbered().get().key(stored) : stored;
        if (axis == TimeAxis.INTEGER) {
            return axis.between(origin, key);
        }
        return axis.isCalendar() ? key / KEYS_PER_MILLISECOND : axis.value(key);
    }

    /** Looks at every so many rows, and between two that differ in their offset finds the first row of the new one. */
    private void followZone(int stride) {
        clock.shift(-Double.MAX_VALUE, offset(0));
        int row = 0;
        while (row < group.rows() - 1) {
            double before = offset(row);
            int next = row + Math.min(group.rows() - 1 - row, stride);
            if (offset(next) != before) {
                while (next - row > 1) {
                    int middle = (row + next) >>> 1;
                    if (offset(middle) == before) {
                        row = middle;
                    } else {
                        next = middle;
                    }
                }
                clock.shift(time(group.times(next, next + 1)[0]), offset(next));
            }
            row = next;
        }
    }

    private double offset(int row) {
        return 1_000.0 * ((ZonedDateTime) group.time(row)).getOffset().getTotalSeconds();
    }
}
