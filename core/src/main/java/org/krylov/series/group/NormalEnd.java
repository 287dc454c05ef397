package org.krylov.series.group;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.time.DateText;
import org.krylov.time.NumberedTime;
import org.krylov.time.TextProbe;
import org.krylov.time.TimeAxis;

/** The moment at which the normal rows end, as the user typed it: a date, a time, both, or a number. */
public final class NormalEnd {
    private final String text;
    private final double number;
    private final boolean calendar;

    /** Refuses a text that is no time in any column. */
    public NormalEnd(String text) {
        this.text = text.strip();
        number = PlainNumbers.number(text);
        TextProbe probe = new TextProbe("");
        probe.see(this.text);
        calendar = probe.holdsDates();
        if (!calendar && !Double.isFinite(number)) {
            throw refusal("is not a date, a time or a number. Spell it like 2025-03-31 or 2025-03-31 14:30.");
        }
    }

    /** Refuses the moment if the columns alone tell that it cannot be compared with the time. */
    public void check(RolePlan plan) {
        if (plan.isTimeKnown() && plan.time().isEmpty()) {
            check(TimeAxis.ROWS);
        }
        plan.time()
                .map(Column::type)
                // Integers may be counters, or dates like 20250304.
                .filter(type -> (type.isNumeric() && type != ColumnType.INTEGER) || type.isTemporal())
                .ifPresent(type -> check(TimeAxis.of(type)));
    }

    private void check(TimeAxis axis) {
        if (axis == TimeAxis.ROWS) {
            throw refusal("needs a time column, but the table has none. Choose one, or give a number of rows.");
        }
        if (axis.isCalendar() ? !calendar : !Double.isFinite(number)) {
            throw refusal("must be a " + (calendar ? "number" : "date or a time") + ", as the time column holds.");
        }
    }

    /** The lowest key that is not before the moment. A local moment is taken to be in the rows' zone. */
    long key(TimeAxis axis, DateOrder order, ZoneId zone) {
        check(axis);
        if (!axis.isCalendar()) {
            return axis == TimeAxis.NUMBER ? TimeAxis.key(number) : (long) Math.ceil(number);
        }
        DateText date = new DateText();
        date.read(text);
        if ((date.axis() == TimeAxis.TIME) != (axis == TimeAxis.TIME)) {
            throw refusal("must be a " + (axis == TimeAxis.TIME ? "time of day" : "date") + ", as in the time column.");
        }
        long key = date.key(order(date, order));
        if (date.axis() == TimeAxis.ZONED_DATE_TIME && axis != TimeAxis.ZONED_DATE_TIME) {
            throw refusal("has a time zone, but the time column has none. Leave it out.");
        }
        return axis == TimeAxis.ZONED_DATE_TIME && date.axis() != axis ? TimeAxis.inZone(key, zone) : key;
    }

    /** The same for times that are integers like 20250304. The moment may be such a number of another length. */
    long key(NumberedTime form, DateOrder order) {
        Optional<NumberedTime> own = number == Math.rint(number) ? NumberedTime.of((long) number) : Optional.empty();
        if (Double.isFinite(number) && own.isEmpty()) {
            return (long) Math.ceil(number);
        }
        long key = own.isPresent() ? own.get().key((long) number) : key(TimeAxis.DATE_TIME, order, ZoneOffset.UTC);
        return form.number(key) + (form.key(form.number(key)) < key ? 1 : 0);
    }

    private DateOrder order(DateText date, DateOrder ofColumn) {
        long dayFirst = date.key(DateOrder.DAY_FIRST);
        long monthFirst = date.key(DateOrder.MONTH_FIRST);
        if (dayFirst == TimeAxis.MISSING || monthFirst == TimeAxis.MISSING) {
            return dayFirst == TimeAxis.MISSING ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }
        if (ofColumn == DateOrder.AUTOMATIC && dayFirst != monthFirst && !date.isDotted()) {
            throw refusal("may start with the day or with the month. Spell it like 2025-03-31.");
        }
        return ofColumn;
    }

    private InputException refusal(String predicate) {
        return new InputException("The end of the normal data, " + Warnings.quote(text) + ", " + predicate);
    }
}
