package org.krylov.event;

import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.krylov.math.PlainNumbers;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** A group's times and lengths of time as a sentence has them: no more exact than its rows, the same in every locale. */
final class TimeWords {
    private static final long[] UNITS = {TimeAxis.DAY, TimeAxis.HOUR, TimeAxis.MINUTE, TimeAxis.SECOND};

    /** The year is left out of the times of a group that is shorter. */
    private static final long WITH_YEAR = 300 * TimeAxis.DAY;

    private final ScoredTable table;
    private final Group group;
    private final TimeAxis axis;
    private final Timeline timeline;
    private final double step;
    private final String preposition;
    private final DateTimeFormatter format;

    TimeWords(ScoredTable table, Group group, Pace pace) {
        this.table = table;
        this.group = group;
        axis = table.series().axis();
        timeline = new Timeline(group, axis);
        step = timeline.step(pace);
        boolean dated = timeline.isDated();
        String clock =
                step > 0 && step < TimeAxis.SECOND ? "HH:mm:ss.SSS" : step < TimeAxis.MINUTE ? "HH:mm:ss" : "HH:mm";
        String pattern = clock;
        if (dated && step >= TimeAxis.SHORTEST_MONTH) {
            pattern = "MMM uuuu";
        } else if (axis == TimeAxis.DATE || (dated && step >= TimeAxis.DAY)) {
            pattern = "EEE d MMM uuuu";
        } else if (dated) {
            pattern = "EEE d MMM " + (between(0, group.rows() - 1) < WITH_YEAR ? "" : "uuuu ") + clock;
        }
        preposition =
                axis == TimeAxis.ROWS || (dated && step >= TimeAxis.SHORTEST_MONTH) ? "in " : dated ? "on " : "at ";
        format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    }

    /** "on Thu 20 Mar 16:50" for one row, "for 3 hours from Thu 20 Mar 16:50" for more. */
    String during(int first, int last) {
        if (first == last) {
            return preposition + moment(first);
        }
        String length = timeline.isTimed()
                ? length(between(first, last) + step)
                : PlainNumbers.counted(last - first + 1, "row");
        return "for " + length + " from " + moment(first);
    }

    String moment(int row) {
        Object time = timeline.isTimed() && !axis.isCalendar()
                ? TimeAxis.dateTime((long) timeline.time(row))
                : table.time(group, row);
        if (time instanceof TemporalAccessor calendar) {
            return format.format(calendar);
        }
        String number = time instanceof Double real ? PlainNumbers.plain(real) : time.toString();
        return table.series().roles().time().orElse("row") + " " + number;
    }

    /** A length of time in its two largest units: "2 hours 10 minutes". */
    String length(double length) {
        long months = Math.round(length / TimeAxis.MONTH);
        if (step >= TimeAxis.SHORTEST_MONTH) {
            return months + (months == 1 ? " month" : " months");
        }
        for (int unit = 1; unit < UNITS.length; unit++) {
            long small = Math.round(length / UNITS[unit]);
            long perLarge = UNITS[unit - 1] / UNITS[unit];
            if (small >= perLarge) {
                String large = TimeAxis.DATE_TIME.describe((double) (small / perLarge) * UNITS[unit - 1]);
                double rest = (double) (small % perLarge) * UNITS[unit];
                return rest > 0 ? large + " " + TimeAxis.DATE_TIME.describe(rest) : large;
            }
        }
        return TimeAxis.DATE_TIME.describe(length);
    }

    private double between(int first, int last) {
        return timeline.time(last) - timeline.time(first);
    }
}
