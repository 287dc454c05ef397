package org.krylov.tests.driver;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.date.DateAndTimeValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodCellFactory;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.krylov.tests.remote.Sheet.Kind;

/** Converts between KNIME's cells and a sheet's values, independently of the plugin's own adapter. */
final class Cells {
    private Cells() {}

    static DataType type(Kind kind) {
        return switch (kind) {
            case DOUBLE -> DoubleCell.TYPE;
            case INT -> IntCell.TYPE;
            case LONG -> LongCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
            case DATE -> LocalDateCellFactory.TYPE;
            case TIME -> LocalTimeCellFactory.TYPE;
            case DATE_TIME -> LocalDateTimeCellFactory.TYPE;
            case ZONED_DATE_TIME -> ZonedDateTimeCellFactory.TYPE;
            case LEGACY_DATE_TIME -> DateAndTimeCell.TYPE;
            case DURATION -> DurationCellFactory.TYPE;
            case PERIOD -> PeriodCellFactory.TYPE;
        };
    }

    static Kind kind(DataType type) {
        return Arrays.stream(Kind.values())
                .filter(kind -> type(kind).equals(type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("A sheet cannot hold " + type));
    }

    static DataCell cell(Kind kind, Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return switch (kind) {
            case DOUBLE -> new DoubleCell((Double) value);
            case INT -> new IntCell((Integer) value);
            case LONG -> new LongCell((Long) value);
            case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> new StringCell((String) value);
            case DATE -> LocalDateCellFactory.create((LocalDate) value);
            case TIME -> LocalTimeCellFactory.create((LocalTime) value);
            case DATE_TIME -> LocalDateTimeCellFactory.create((LocalDateTime) value);
            case ZONED_DATE_TIME -> ZonedDateTimeCellFactory.create((ZonedDateTime) value);
            case LEGACY_DATE_TIME ->
                new DateAndTimeCell(
                        ((LocalDateTime) value).toInstant(ZoneOffset.UTC).toEpochMilli(), true, true, true);
            case DURATION -> DurationCellFactory.create((Duration) value);
            case PERIOD -> PeriodCellFactory.create((Period) value);
        };
    }

    static Object value(Kind kind, DataCell cell) {
        if (cell.isMissing()) {
            return null;
        }
        return switch (kind) {
            case DOUBLE -> ((DoubleValue) cell).getDoubleValue();
            case INT -> ((IntValue) cell).getIntValue();
            case LONG -> ((LongValue) cell).getLongValue();
            case BOOLEAN -> ((BooleanValue) cell).getBooleanValue();
            case TEXT -> ((StringValue) cell).getStringValue();
            case DATE -> ((LocalDateValue) cell).getLocalDate();
            case TIME -> ((LocalTimeValue) cell).getLocalTime();
            case DATE_TIME -> ((LocalDateTimeValue) cell).getLocalDateTime();
            case ZONED_DATE_TIME -> ((ZonedDateTimeValue) cell).getZonedDateTime();
            case LEGACY_DATE_TIME ->
                LocalDateTime.ofInstant(
                        Instant.ofEpochMilli(((DateAndTimeValue) cell).getUTCTimeInMillis()), ZoneOffset.UTC);
            case DURATION -> ((DurationValue) cell).getDuration();
            case PERIOD -> ((PeriodValue) cell).getPeriod();
        };
    }
}
