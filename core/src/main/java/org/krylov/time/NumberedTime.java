package org.krylov.time;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.Stream;

/** A time that is spelt as one whole number, such as 202603, 20260331 or 2026033114. */
public enum NumberedTime {
    MONTH(6, TimeAxis.MONTH),
    DAY(8, TimeAxis.DAY),
    HOUR(10, TimeAxis.HOUR),
    MINUTE(12, TimeAxis.MINUTE),
    SECOND(14, TimeAxis.SECOND);

    /** Unix times start with 16 or 17, so a number with a time of day needs a later year. */
    private static final long FIRST_CLOCK_YEAR = 1900;

    /** What fills the number up to the 14 digits of a second. */
    private final long padding;

    private final long unit;

    NumberedTime(int digits, long unit) {
        padding = (long) Math.pow(10, 14 - digits);
        this.unit = unit;
    }

    /** The form in which the number is a time, if there is one. */
    public static Optional<NumberedTime> of(long number) {
        return Stream.of(values())
                .filter(form -> form.key(number) != TimeAxis.MISSING)
                .findFirst();
    }

    /** What {@link #between} counts, in microseconds. */
    public long unit() {
        return unit;
    }

    /** The axis of the times that {@link #key} gives. */
    public TimeAxis axis() {
        return unit < TimeAxis.DAY ? TimeAxis.DATE_TIME : TimeAxis.DATE;
    }

    /** The key of the local time that the number stands for, or the missing key. */
    public long key(long number) {
        if (number <= 0 || number >= 100_000_000_000_000L / padding) {
            return TimeAxis.MISSING;
        }
        long full = number * padding;
        long date = full / 1_000_000 + (this == MONTH && number % 100 > 0 ? 1 : 0);
        long hour = full / 10_000 % 100;
        long minute = full / 100 % 100;
        long second = full % 100;
        long day = Days.numbered(date);
        boolean early = unit < TimeAxis.DAY && date / 10_000 < FIRST_CLOCK_YEAR;
        return day == TimeAxis.MISSING || early || hour > 23 || minute > 59 || second > 59
                ? TimeAxis.MISSING
                : day + ((hour * 60 + minute) * 60 + second) * TimeAxis.SECOND;
    }

    /** The number of the month, day, hour, minute or second in which the local time lies. */
    public long number(long key) {
        LocalDateTime time = TimeAxis.dateTime(key);
        long date = (time.getYear() * 100L + time.getMonthValue()) * 100 + time.getDayOfMonth();
        return (((date * 100 + time.getHour()) * 100 + time.getMinute()) * 100 + time.getSecond()) / padding;
    }

    /** How many months, days, hours, minutes or seconds the second number is after the first. */
    public double between(long from, long to) {
        return this == MONTH
                ? (to / 100 - from / 100) * 12.0 + to % 100 - from % 100
                : (key(to) - key(from)) / (double) unit;
    }
}
