package org.krylov.series.search;

import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.series.plan.RoleHints;
import org.krylov.series.plan.RoleNames;
import org.krylov.series.plan.TimePartNames;
import org.krylov.table.Column;
import org.krylov.time.TimeAxis;

/** Tells the numeric columns that measure nothing: labels, identifiers and parts of the date. */
final class NonSignals {
    private static final int MOST_CLASSES = 30;
    private static final int FEWEST_ROWS = 20;
    private static final double NEARLY_ALL = 0.95;
    private static final double MOSTLY = 0.8;
    private static final List<TemporalField> FIELDS = List.of(
            ChronoField.YEAR,
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_MONTH,
            ChronoField.DAY_OF_YEAR,
            ChronoField.DAY_OF_WEEK,
            ChronoField.HOUR_OF_DAY,
            ChronoField.MINUTE_OF_HOUR,
            IsoFields.WEEK_OF_WEEK_BASED_YEAR,
            IsoFields.QUARTER_OF_YEAR);

    private final RowSample sample;
    private final SampleGroups groups;

    NonSignals(RowSample sample, SampleGroups groups) {
        this.sample = sample;
        this.groups = groups;
    }

    /** What the column is instead of a signal, in a message's words; empty if it is a signal. */
    Optional<String> kind(Column column) {
        if (!RoleHints.mayBeNoSignal(column) || !sample.isWhole(column)) {
            return Optional.empty();
        }
        if (isLabel(column)) {
            return Optional.of("a label");
        }
        if (isNamedDatePart(column) || equalsDatePart(column)) {
            return Optional.of("part of the date");
        }
        return isIdentifier(column) ? Optional.of("an ID") : Optional.empty();
    }

    /** A target that is more than yes or no is a set point. */
    private boolean isLabel(Column column) {
        double[] values = sample.distinct(column);
        int highest = RoleNames.bare(column.name()).equals("target") ? 1 : MOST_CLASSES;
        return RoleNames.isLabel(column.name()) && values[0] >= -1 && values[values.length - 1] <= highest;
    }

    /** A daily minimum may be called "Min" too, but does not rise in equal steps. */
    private boolean isNamedDatePart(Column column) {
        double[] values = sample.distinct(column);
        int highest = TimePartNames.isWeekday(column.name())
                ? 7
                : TimePartNames.of(column.name()).map(TimePartNames::highest).orElse(-1);
        double[] rises = groups.changes(sample.values(column))
                .filter(change -> change > 0)
                .toArray();
        double usual = Quantiles.median(rises);
        return values[0] >= 0
                && values[values.length - 1] <= highest
                && Arrays.stream(rises).filter(rise -> rise == usual).count() >= MOSTLY * rises.length;
    }

    /** Whether the column is a field of the time, counted from 0 or from 1. */
    private boolean equalsDatePart(Column column) {
        double[] values = sample.values(column);
        // Two values may as well be a machine that was switched on with the new month.
        if (!sample.axis().isCalendar() || sample.rows() < FEWEST_ROWS || sample.distinct(column).length < 3) {
            return false;
        }
        return FIELDS.stream().anyMatch(field -> IntStream.of(0, 1).anyMatch(base -> IntStream.range(0, values.length)
                .allMatch(row -> Double.isNaN(values[row])
                        || values[row] + base == time(row).get(field))));
    }

    private LocalDateTime time(int row) {
        return TimeAxis.dateTime((long) sample.times()[row]);
    }

    /** Whole numbers that rise unevenly may as well be a running total, so only their name makes them an ID. */
    private boolean isIdentifier(Column column) {
        double[] values = sample.values(column);
        double[] changes = groups.changes(values).toArray();
        if (RoleNames.isId(column.name())
                || countsRows(changes)
                || countsRows(IntStream.range(1, values.length)
                        .mapToDouble(row -> values[row] - values[row - 1])
                        .toArray())) {
            return true;
        }
        long rises = Arrays.stream(changes).filter(change -> change > 0).count();
        long moves = Arrays.stream(changes).filter(change -> change != 0).count();
        boolean valuesNeverReturn = sample.distinct(column).length >= NEARLY_ALL * moves;
        return RoleNames.isSerial(column.name())
                && changes.length >= FEWEST_ROWS
                && (rises >= MOSTLY * moves || valuesNeverReturn);
    }

    private static boolean countsRows(double[] changes) {
        return changes.length >= FEWEST_ROWS
                && Math.abs(changes[0]) == 1
                && Arrays.stream(changes).allMatch(change -> change == changes[0]);
    }
}
