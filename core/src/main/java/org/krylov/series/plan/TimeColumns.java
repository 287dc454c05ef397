package org.krylov.series.plan;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.time.NumberedTime;
import org.krylov.time.TimeAxis;

/** The column or columns in which a table has its time, to write further times in the same form. */
public final class TimeColumns {
    private final List<TimePart> parts;
    private final List<Column> columns;

    /** @param axis how the time was read, or will be */
    public TimeColumns(RolePlan plan, Optional<String> time, TimeAxis axis) {
        parts = List.copyOf(plan.timeParts().keySet());
        columns = parts.isEmpty()
                ? time.map(name -> new Column(name, axis.type())).stream().toList()
                : plan.timeParts().entrySet().stream()
                        .map(part -> new Column(part.getValue().name(), type(part.getKey(), part.getValue())))
                        .toList();
    }

    /** None if the table's own order is the time. */
    public List<Column> columns() {
        return columns;
    }

    /** @param time a cell of the axis' type; null for a time that is not known */
    public List<@Nullable Object> cells(@Nullable Object time) {
        if (time == null || parts.isEmpty()) {
            return Collections.nCopies(columns.size(), time);
        }
        LocalDateTime local = time instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) time;
        // Hour 24 belongs to the day that it ends.
        LocalDateTime start = parts.contains(TimePart.HOUR_ENDING) ? local.minusHours(1) : local;
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            cells.add(cell(parts.get(i), columns.get(i).type(), start));
        }
        return cells;
    }

    private static ColumnType type(TimePart part, Column given) {
        if (part == TimePart.DATE && !given.type().isNumeric()) {
            return ColumnType.DATE;
        }
        return part == TimePart.CLOCK ? ColumnType.TIME : ColumnType.INTEGER;
    }

    private Object cell(TimePart part, ColumnType type, LocalDateTime time) {
        return switch (part) {
            case DATE ->
                type == ColumnType.DATE
                        ? time.toLocalDate()
                        : Long.valueOf(NumberedTime.DAY.number(TimeAxis.key(time)));
            case CLOCK -> time.toLocalTime();
            case YEAR -> time.getLong(parts.contains(TimePart.WEEK) ? IsoFields.WEEK_BASED_YEAR : ChronoField.YEAR);
            case QUARTER -> time.getLong(IsoFields.QUARTER_OF_YEAR);
            case MONTH -> time.getLong(ChronoField.MONTH_OF_YEAR);
            case WEEK -> time.getLong(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case DAY -> time.getLong(ChronoField.DAY_OF_MONTH);
            case DAY_OF_YEAR -> time.getLong(ChronoField.DAY_OF_YEAR);
            case HOUR -> time.getLong(ChronoField.HOUR_OF_DAY);
            case HOUR_ENDING -> time.getHour() + 1L;
            case MINUTE -> time.getLong(ChronoField.MINUTE_OF_HOUR);
            case SECOND -> time.getLong(ChronoField.SECOND_OF_MINUTE);
        };
    }
}
