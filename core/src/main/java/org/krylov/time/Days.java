package org.krylov.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the keys of calendar days. Most rows are on the day of the row before them, so it remembers the last. */
public final class Days {
    private static final Pattern ISO_WEEK = Pattern.compile("([12]\\d{3})[- ]?W(0?[1-9]|[1-4]\\d|5[0-3])(?:-([1-7]))?");

    private long lastSpelt = -1;
    private long lastKey;

    /** The missing key if there is no such day. Each number has at most four digits. */
    public long key(int year, int month, int day) {
        long spelt = (year * 10_000L + month) * 10_000 + day;
        if (spelt != lastSpelt) {
            lastSpelt = spelt;
            lastKey = find(year, month, day);
        }
        return lastKey;
    }

    /** The key of the day that an integer like 20250304 stands for, or the missing key. */
    static long numbered(long number) {
        return isLikelyYear(number / 10_000)
                ? find((int) (number / 10_000), (int) (number / 100 % 100), (int) (number % 100))
                : TimeAxis.MISSING;
    }

    /** 2025-W10 is that week's Monday, and 2025-W10-2 its Tuesday. */
    static Optional<LocalDate> ofWeek(String text) {
        Matcher week = ISO_WEEK.matcher(text);
        if (!week.matches()) {
            return Optional.empty();
        }
        return Optional.of(ofWeek(Integer.parseInt(week.group(1)), Integer.parseInt(week.group(2)))
                .plusDays(week.group(3) == null ? 0 : Integer.parseInt(week.group(3)) - 1L));
    }

    /** The Monday of a week by ISO 8601. */
    public static LocalDate ofWeek(int year, int week) {
        return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
    }

    static boolean isLikelyYear(long year) {
        return year >= 1600 && year <= 2200;
    }

    private static long find(int year, int month, int day) {
        boolean exists = year > 0
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day).toEpochDay() * TimeAxis.DAY : TimeAxis.MISSING;
    }
}
