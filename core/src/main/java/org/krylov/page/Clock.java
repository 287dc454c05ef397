package org.krylov.page;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.krylov.time.TimeAxis;

/**
 * Turns a series' times into positions that only ever rise, and tells clock.js how to read them. Dates and times count
 * milliseconds.
 */
final class Clock {
    private final TimeAxis axis;
    private final long origin;
    private final double step;
    private final NavigableMap<Double, Double> shifts = new TreeMap<>(Map.of(-Double.MAX_VALUE, 0.0));
    private double previous = Double.NEGATIVE_INFINITY;
    private double setBack;

    /**
     * @param origin what has been taken off a counter that is too large for a double
     * @param step the usual distance between two rows; 0 if there is none
     */
    Clock(TimeAxis axis, long origin, double step) {
        this.axis = axis;
        this.origin = origin;
        this.step = step > 0 ? step : axis.isCalendar() ? 1_000 : 1;
    }

    /** The position of the next row. Where a clock is set back, the position goes on by one step. */
    double advance(double time) {
        if (time < previous) {
            setBack += previous - time + step;
            shift(time + setBack, -setBack);
        }
        previous = time;
        return time + setBack;
    }

    /** From a position on, the clock on the wall shows the position plus the shift. */
    void shift(double position, double shift) {
        shifts.put(position, shift);
    }

    double step() {
        return step;
    }

    /** What turns a position near this one into the table's own time. */
    double offsetAt(double position) {
        return origin + shifts.floorEntry(position).getValue();
    }

    Json json() {
        String kind =
                switch (axis) {
                    case ROWS -> "row";
                    case INTEGER -> "count";
                    case NUMBER -> "number";
                    case DATE -> "date";
                    case TIME -> "time";
                    case DATE_TIME -> "dateTime";
                    case ZONED_DATE_TIME -> "zoned";
                };
        return new Json()
                .with("kind", kind)
                .with("origin", Long.toString(origin))
                .with("step", step)
                .with("shiftStarts", shifts.keySet())
                .with("shifts", shifts.values());
    }
}
