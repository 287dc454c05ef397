package org.krylov.series.column;

import java.time.ZoneId;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Rows;
import org.krylov.time.DateText;
import org.krylov.time.TextProbe;
import org.krylov.time.TimeAxis;

/** Reads dates and times that come as text, in one column or with their time of day in another. */
final class DateTextReader extends ColumnReader {
    private final int position;
    private final int clock;
    private final DateOrder order;
    private final DateText date = new DateText();
    private TimeAxis axis = TimeAxis.DATE_TIME;
    private String first = "";

    /** @param clock the position of a column that holds the dates' time of day; -1 if there is none */
    DateTextReader(String name, int position, int clock, DateOrder order) {
        super(name);
        this.position = position;
        this.clock = clock;
        this.order = order;
    }

    @Override
    long read(Rows rows, int row) {
        if (rows.isMissing(position) || (clock >= 0 && rows.isMissing(clock))) {
            return TimeAxis.MISSING;
        }
        String text = clock < 0 ? rows.text(position) : rows.text(position) + " " + rows.text(clock);
        if (!date.read(text)) {
            return unreadable(text, row);
        }
        long key = date.key(order);
        if (key == TimeAxis.MISSING) {
            refuseOtherOrder(text, row);
            return unreadable(text, row);
        }
        if (first.isEmpty()) {
            first = text;
            axis = date.axis();
        } else if (date.axis() != axis) {
            widen(text, row);
        }
        return key;
    }

    @Override
    public TimeAxis axis() {
        return axis;
    }

    @Override
    public ZoneId zone() {
        return date.zone();
    }

    /** Spreadsheets write midnight as a bare date. No other kinds mix. */
    private void widen(String text, int row) {
        if (!axis.isLocalDate() || !date.axis().isLocalDate()) {
            throw new InputException("Column " + Warnings.quote(name()) + " mixes kinds of time that have no "
                    + "common order: " + Warnings.quote(first) + " and, in row " + (row + 1) + ", "
                    + Warnings.quote(text) + ". Give all of them a date, and all or none a time zone.");
        }
        axis = TimeAxis.DATE_TIME;
    }

    private void refuseOtherOrder(String text, int row) {
        boolean monthFirst = order == DateOrder.MONTH_FIRST;
        if (date.key(monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST) != TimeAxis.MISSING) {
            throw new InputException("Column " + Warnings.quote(name()) + " is read with the "
                    + (monthFirst ? "month" : "day") + " first, but row " + (row + 1) + " holds "
                    + Warnings.quote(text) + ". Spell all dates alike. " + TextProbe.ORDER_OPTION);
        }
    }
}
