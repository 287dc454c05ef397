package org.krylov.time;

import static org.krylov.time.TimeAxis.DAY;
import static org.krylov.time.TimeAxis.HOUR;
import static org.krylov.time.TimeAxis.MINUTE;
import static org.krylov.time.TimeAxis.WEEK;
import static org.krylov.time.TimeAxis.YEAR;

import java.util.stream.IntStream;

/** The periods that the step of a time column suggests. */
public final class CalendarPeriods {

    /** Months differ in length by this share from their mean, and stamps jitter. */
    private static final double TOLERANCE = 0.08;

    private CalendarPeriods() {}

    /**
     * The rows in a day, a week and a year, shortest first: 24 and 168 for hours, 7 and 365 for days, 5 and 261 for working
     * days if the step is their mean, 52 for weeks, 12 for months, 4 for quarters. Steps of a minute or less also have the
     * hour, and those below a day no year. There are none on an axis that is no calendar.
     *
     * @param step between rows, in the units of {@link TimeAxis#between}
     */
    public static int[] of(TimeAxis axis, double step) {
        if (!axis.isCalendar() || !(step > 0)) {
            return new int[0];
        }
        return IntStream.of(
                        step <= MINUTE ? rowsIn(HOUR, step) : 0,
                        rowsIn(DAY, step),
                        rowsIn(WEEK, step),
                        step > 0.9 * DAY ? rowsIn(YEAR, step) : 0)
                .filter(rows -> rows > 1)
                .toArray();
    }

    /** 0 unless the length is about a whole number of steps. */
    private static int rowsIn(double length, double step) {
        double rows = length / step;
        return rows < Integer.MAX_VALUE && Math.abs(rows - Math.rint(rows)) <= TOLERANCE * rows
                ? (int) Math.rint(rows)
                : 0;
    }
}
