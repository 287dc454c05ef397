package org.krylov.knime.table;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.date.DateAndTimeValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.krylov.table.ColumnType;

/** The kinds of KNIME cell that are told apart. Their order matters: a boolean is also an integer, a date also text. */
@SuppressWarnings("deprecation") // Old workflows still bring the legacy date type.
enum CellKind {
    BOOLEAN(BooleanValue.class, ColumnType.BOOLEAN),
    INTEGER(LongValue.class, ColumnType.INTEGER),
    NUMBER(DoubleValue.class, ColumnType.NUMBER),
    /** Read as seconds, so that it serves both as elapsed time and as a signal. */
    DURATION(DurationValue.class, ColumnType.NUMBER),
    ZONED_DATE_TIME(ZonedDateTimeValue.class, ColumnType.ZONED_DATE_TIME),
    DATE_TIME(LocalDateTimeValue.class, ColumnType.DATE_TIME),
    DATE(LocalDateValue.class, ColumnType.DATE),
    TIME(LocalTimeValue.class, ColumnType.TIME),
    LEGACY_DATE_TIME(DateAndTimeValue.class, ColumnType.DATE_TIME),
    TEXT(StringValue.class, ColumnType.TEXT),
    OTHER(DataValue.class, ColumnType.OTHER);

    private final Class<? extends DataValue> value;
    private final ColumnType columnType;

    CellKind(Class<? extends DataValue> value, ColumnType columnType) {
        this.value = value;
        this.columnType = columnType;
    }

    static CellKind of(DataColumnSpec column) {
        DataType type = column.getType();
        // The type of a column with no values at all is compatible with everything.
        return Stream.of(values())
                .filter(kind -> !type.isMissingValueType() && type.isCompatible(kind.value))
                .findFirst()
                .orElse(OTHER);
    }

    ColumnType columnType() {
        return columnType;
    }

    double number(DataCell cell) {
        if (this == DURATION) {
            Duration duration = ((DurationValue) cell).getDuration();
            return duration.getSeconds() + duration.getNano() / 1e9;
        }
        return ((DoubleValue) cell).getDoubleValue();
    }

    String text(DataCell cell) {
        return this == TEXT ? ((StringValue) cell).getStringValue() : cell.toString();
    }

    Temporal time(DataCell cell) {
        return switch (this) {
            case ZONED_DATE_TIME -> ((ZonedDateTimeValue) cell).getZonedDateTime();
            case DATE_TIME -> ((LocalDateTimeValue) cell).getLocalDateTime();
            case DATE -> ((LocalDateValue) cell).getLocalDate();
            case TIME -> ((LocalTimeValue) cell).getLocalTime();
            case LEGACY_DATE_TIME ->
                LocalDateTime.ofInstant(
                        Instant.ofEpochMilli(((DateAndTimeValue) cell).getUTCTimeInMillis()), ZoneOffset.UTC);
            default -> throw new IllegalStateException(this + " cells hold no time");
        };
    }
}
