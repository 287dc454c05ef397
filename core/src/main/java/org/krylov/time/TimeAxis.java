package org.krylov.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import org.krylov.table.ColumnType;

/**
 * The kind of a table's time. Every time is held as a long, its key, and keys are ordered as times are. The key of a
 * date or a time is in microseconds from 1970: by the clock on the wall if it is local, by the instant if it is zoned.
 */
public enum TimeAxis {
    /** There is no time column. The key is the row's position in its group, from 0. */
    ROWS(ColumnType.INTEGER),
    INTEGER(ColumnType.INTEGER),
    NUMBER(ColumnType.NUMBER),
    DATE(ColumnType.DATE),
    /** The time of day. Where it passes midnight, the key goes on rising. */
    TIME(ColumnType.TIME),
    DATE_TIME(ColumnType.DATE_TIME),
    ZONED_DATE_TIME(ColumnType.ZONED_DATE_TIME);

    public static final long SECOND = 1_000_000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;
    public static final long WEEK = 7 * DAY;
    public static final long SHORTEST_MONTH = 28 * DAY;

    /** The mean year of the Gregorian calendar. */
    public static final long YEAR = 31_556_952 * SECOND;

    /** A twelfth of the mean year. */
    public static final long MONTH = YEAR / 12;

    /** The key of a row without a time. */
    public static final long MISSING = Long.MIN_VALUE;

    private static final int FURTHEST_YEAR = 100_000;
    private static final MathContext SHOWN_DIGITS = new MathContext(3);

    private final ColumnType type;

    TimeAxis(ColumnType type) {
        this.type = type;
    }

    /** The axis of a column of this type, which is numeric or temporal. */
    public static TimeAxis of(ColumnType type) {
        return type == ColumnType.BOOLEAN ? INTEGER : valueOf(type.name());
    }

    /** The type of {@link #cell}; for times that came as text, the type that they were read as. */
    public ColumnType type() {
        return type;
    }

    public boolean isCalendar() {
        return type.isTemporal();
    }

    /** Whether the times are dates without a zone, with or without a time of day. The keys of both kinds compare. */
    public boolean isLocalDate() {
        return this == DATE || this == DATE_TIME;
    }

    /** The time as a number: microseconds from 1970 for dates and times, else the column's own value. */
    public double value(long key) {
        return this == NUMBER ? Double.longBitsToDouble(flipNegative(key)) : key;
    }

    /** How much later {@code to} is than {@code from}, in the units of {@link #value}. */
    public double between(long from, long to) {
        boolean exact = this != NUMBER && (from ^ to) >= 0;
        return exact ? to - from : value(to) - value(from);
    }

    /** The time as a cell of {@link #type}. Only zoned times use the zone. */
    public Object cell(long key, ZoneId zone) {
        return switch (this) {
            case ROWS, INTEGER -> Long.valueOf(key);
            case NUMBER -> Double.valueOf(value(key));
            case DATE -> date(key);
            case TIME -> LocalTime.ofNanoOfDay(Math.floorMod(key, DAY) * 1_000);
            case DATE_TIME -> dateTime(key);
            case ZONED_DATE_TIME -> Instant.EPOCH.plus(key, ChronoUnit.MICROS).atZone(zone);
        };
    }

    /** A length of time in an analyst's words, such as "5 minutes"; a plain number on an axis without a unit. */
    public String describe(double length) {
        if (!isCalendar()) {
            return rounded(length);
        }
        String[] names = {"day", "hour", "minute", "second"};
        long[] units = {DAY, HOUR, MINUTE, SECOND};
        int unit = 0;
        while (unit < units.length - 1 && length < units[unit]) {
            unit++;
        }
        String count = rounded(length / units[unit]);
        return count + " " + names[unit] + (count.equals("1") ? "" : "s");
    }

    /** The day on which a local time lies. */
    public static LocalDate date(long local) {
        return LocalDate.ofEpochDay(Math.floorDiv(local, DAY));
    }

    public static LocalDateTime dateTime(long local) {
        return LocalDateTime.ofInstant(Instant.EPOCH.plus(local, ChronoUnit.MICROS), ZoneOffset.UTC);
    }

    /** How far the zone's clocks are ahead of UTC at an instant. */
    public static long offset(long instant, ZoneId zone) {
        Instant second = Instant.ofEpochSecond(Math.floorDiv(instant, SECOND));
        return zone.getRules().getOffset(second).getTotalSeconds() * SECOND;
    }

    /** The key of the instant at which a zone's clocks show a local time. */
    public static long inZone(long local, ZoneId zone) {
        return key(dateTime(local).atZone(zone));
    }

    public static long key(double number) {
        // Adding 0 makes one key of 0 and -0.
        return Double.isFinite(number) ? flipNegative(Double.doubleToRawLongBits(number + 0.0)) : MISSING;
    }

    public static long key(Temporal time) {
        if (time instanceof LocalDateTime local) {
            return key(local.getYear(), local.toEpochSecond(ZoneOffset.UTC), local.getNano());
        }
        if (time instanceof ZonedDateTime zoned) {
            return key(zoned.getYear(), zoned.toEpochSecond(), zoned.getNano());
        }
        if (time instanceof LocalDate date) {
            return key(date.getYear(), date.toEpochDay() * (DAY / SECOND), 0);
        }
        return ((LocalTime) time).toNanoOfDay() / 1_000;
    }

    private static long key(int year, long second, int nano) {
        return Math.abs(year) > FURTHEST_YEAR ? MISSING : second * SECOND + nano / 1_000;
    }

    /** Turns a double's bits into a long of the same order, and back. */
    private static long flipNegative(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    private static String rounded(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal shown =
                Math.abs(number) < 1_000 ? new BigDecimal(number, SHOWN_DIGITS) : BigDecimal.valueOf(Math.rint(number));
        return shown.stripTrailingZeros().toPlainString();
    }
}
