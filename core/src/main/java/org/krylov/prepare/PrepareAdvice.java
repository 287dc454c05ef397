package org.krylov.prepare;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.krylov.run.InputException;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.table.Column;
import org.krylov.time.NumberedTime;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** Points the user to the Series Preparer where a table that is taken as series does not have one row a step. */
public final class PrepareAdvice {
    private static final Topic ADVICE = Topic.once(2, "{first}");

    private static final int FEWEST_TIMES_ACROSS = 4;
    private static final int MOST_STEPS = 20_000;
    private static final int FEWEST_STEPS = 20;
    private static final double UNEVEN_SHARE = 0.1;

    /** A clock's jitter and the months' lengths are within this factor of the usual step; a row left out is not. */
    private static final double UNEVEN_FACTOR = 1.5;

    private static final long SHORTEST_NIGHT = 6 * TimeAxis.HOUR;

    private PrepareAdvice() {}

    /** Warns if the times run across the columns, or the rows come at uneven times. */
    public static void give(List<Column> columns, SeriesTable table, Warnings warnings) {
        ofColumns(columns)
                .or(() -> isUneven(table) ? Optional.of(ofUneven(columns, table)) : Optional.empty())
                .ifPresent(advice -> warnings.add(ADVICE, 1, 0, () -> advice));
    }

    /** For the Preparer itself. Tags that stay below each other are judged each alone, which hides a broken relation. */
    static void giveForUnusedTags(String tags, Warnings warnings) {
        warnings.add(
                ADVICE,
                1,
                0,
                () ->
                        "The table looks like a tag export. To have its tags judged together, make a column of each name in "
                                + Warnings.quote(tags) + " (" + lastOfEachTag(tags) + ").");
    }

    /** The refusal, led by its likely cause if the times run across the columns. */
    public static InputException explain(InputException refusal, List<Column> columns) {
        return ofColumns(columns)
                .map(advice -> new InputException(advice + " As it is: " + refusal.getMessage(), refusal))
                .orElse(refusal);
    }

    private static Optional<String> ofColumns(List<Column> columns) {
        return TimeHeaders.among(columns)
                .filter(headers -> headers.count() >= Math.max(FEWEST_TIMES_ACROSS, columns.size() / 2))
                .map(headers -> "Columns such as "
                        + Warnings.quote(columns.get(headers.position(0)).name())
                        + " are named after times, but a series must run down the rows. Turn them into rows"
                        + withPreparer(SettingName.TIMES_ACROSS));
    }

    private static String ofUneven(List<Column> columns, SeriesTable table) {
        List<String> signals = table.roles().signals();
        Optional<String> tags = ColumnNames.tags(columns)
                .filter(name ->
                        signals.size() == 1 || ColumnNames.values(columns).isPresent());
        if (tags.isPresent()) {
            return "The table looks like a tag export. Make a column of each name in " + Warnings.quote(tags.get())
                    + withPreparer(lastOfEachTag(tags.get()));
        }
        if (ColumnNames.areCodes(signals, columns)) {
            return "The table looks like a log of events. Count them for each hour or day"
                    + withPreparer(SettingName.COUNT);
        }
        return table.axis() == TimeAxis.DATE || table.groups().get(0).numbered().equals(Optional.of(NumberedTime.DAY))
                ? "Many dates are left out. If they stand for 0, as days without sales do, fill them in"
                        + withPreparer(SettingName.SUM)
                : "The rows come at uneven times. Put them on a regular step first with " + SettingName.PREPARER + ".";
    }

    private static String lastOfEachTag(String tags) {
        return SettingName.NAMES_FROM.with(Warnings.quote(tags)) + " " + SettingName.LAST;
    }

    private static String withPreparer(Object settings) {
        return " first with " + SettingName.PREPARER_WITH.with(settings) + ".";
    }

    private static boolean isUneven(SeriesTable table) {
        int steps = 0;
        int uneven = 0;
        TimeAxis axis = table.axis();
        for (Group group : table.groups()) {
            if (steps >= MOST_STEPS || axis == TimeAxis.ROWS) {
                break;
            }
            long[] times = group.times(0, Math.min(group.rows(), MOST_STEPS));
            Pace pace = group.pace(times.length);
            for (int row = 1; row < times.length; row++) {
                double length = group.between(times[row - 1], times[row]);
                if (length > 0 && length <= pace.gap() && !isRest(times[row - 1], length, pace, axis)) {
                    steps++;
                    uneven += length > UNEVEN_FACTOR * pace.step() || UNEVEN_FACTOR * length < pace.step() ? 1 : 0;
                }
            }
        }
        return steps >= FEWEST_STEPS && uneven > UNEVEN_SHARE * steps;
    }

    /** Whether the pause is a night, or a weekend between trading days. */
    private static boolean isRest(long from, double length, Pace pace, TimeAxis axis) {
        if (!axis.isCalendar() || pace.step() > TimeAxis.DAY) {
            return false;
        }
        DayOfWeek day = TimeAxis.date(from).getDayOfWeek();
        return pace.step() < SHORTEST_NIGHT / 2.0
                ? length >= SHORTEST_NIGHT
                : day.compareTo(DayOfWeek.FRIDAY) >= 0 && length == (8 - day.getValue()) * (double) TimeAxis.DAY;
    }
}
