package org.krylov.series.column;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.krylov.math.PlainNumbers;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.plan.TimePartNames;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.time.DateText;
import org.krylov.time.DateWords;
import org.krylov.time.Days;
import org.krylov.time.NumberedTime;
import org.krylov.time.TimeAxis;

/** Reads a time that is spread over several columns, such as year, month, day and hour. */
public final class TimePartsReader extends ColumnReader {
    private final ColumnReader first;
    private final List<Part> parts;
    private final TimeAxis axis;
    private final Days days = new Days();
    private final DateText clock = new DateText();

    private record Part(TimePart kind, int position, ColumnType type) {}

    /** @param first reads the first part, which is the date or the year */
    TimePartsReader(ColumnReader first, RolePlan plan) {
        super(first.name());
        this.first = first;
        Map<TimePart, Column> columns = plan.timeParts();
        parts = columns.entrySet().stream()
                .map(part -> new Part(
                        part.getKey(),
                        plan.position(part.getValue()),
                        part.getValue().type()))
                .toList();
        axis = TimeAxis.of(plan.time().orElseThrow().type());
    }

    @Override
    public TimeAxis axis() {
        return axis;
    }

    @Override
    long read(Rows rows, int row) {
        for (Part part : parts) {
            if (rows.isMissing(part.position())) {
                return TimeAxis.MISSING;
            }
        }
        long key = 0;
        for (int i = 0; i < parts.size() && key != TimeAxis.MISSING; i++) {
            key = add(key, parts.get(i), rows, row);
        }
        return key != TimeAxis.MISSING
                ? key
                : unreadable(
                        parts.stream().map(part -> rows.text(part.position())).collect(Collectors.joining(" ")), row);
    }

    /** Narrows down the time that the coarser parts gave. */
    private long add(long key, Part part, Rows rows, int row) {
        if (part.kind() == TimePart.DATE) {
            long date = first.read(rows, row);
            return date == TimeAxis.MISSING || first.axis().isCalendar()
                    ? date
                    : NumberedTime.DAY.key((long) first.axis().value(date));
        }
        if (part.kind() == TimePart.CLOCK) {
            return addClock(key, part, rows);
        }
        double number = number(part, rows);
        if (!(number >= 0 && number <= TimePartNames.highest(part.kind()))) {
            return TimeAxis.MISSING;
        }
        int whole = (int) number;
        LocalDate date = TimeAxis.date(key);
        return switch (part.kind()) {
            case YEAR -> days.key(whole, 1, 1);
            case QUARTER -> days.key(date.getYear(), 3 * whole - 2, 1);
            case MONTH -> days.key(date.getYear(), whole, 1);
            case WEEK -> TimeAxis.key(Days.ofWeek(date.getYear(), whole));
            case DAY -> days.key(date.getYear(), date.getMonthValue(), whole);
            case DAY_OF_YEAR -> key + (whole - 1) * TimeAxis.DAY;
            case HOUR, HOUR_ENDING -> key + Math.round(number * TimeAxis.HOUR);
            case MINUTE -> key + Math.round(number * TimeAxis.MINUTE);
            default -> key + Math.round(number * TimeAxis.SECOND);
        };
    }

    private long addClock(long key, Part part, Rows rows) {
        if (part.type() == ColumnType.TIME) {
            return key + TimeAxis.key(rows.time(part.position()));
        }
        long time = clock.read(rows.text(part.position())) && clock.axis() == TimeAxis.TIME
                ? clock.key(DateOrder.AUTOMATIC)
                : TimeAxis.MISSING;
        return time == TimeAxis.MISSING ? time : key + time;
    }

    private static double number(Part part, Rows rows) {
        return part.type().isNumeric() ? rows.number(part.position()) : number(part.kind(), rows.text(part.position()));
    }

    /** The number of a part that comes as text, such as "03", "Mar" or "Q1"; NaN if it has none. */
    public static double number(TimePart kind, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        int month = kind == TimePart.MONTH ? DateWords.month(word, true) : 0;
        return month > 0 ? month : PlainNumbers.number(word.startsWith("q") ? word.substring(1) : word);
    }
}
