package org.krylov.time;

import static org.krylov.time.TimeAxis.DAY;
import static org.krylov.time.TimeAxis.MONTH;
import static org.krylov.time.TimeAxis.WEEK;
import static org.krylov.time.TimeAxis.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The rules that calendars follow. Each takes a time on the wall clock, in microseconds from 1970, to the next. */
final class Timetable {
    private static final int RECENT = 12;
    private static final int MOST_DAYS_OF_MONTH = 3;

    private Timetable() {}

    /** Every month, quarter or year: on a day of the month, its first or last working day, or its n-th weekday. */
    static List<LongUnaryOperator> monthly(long[] times, double step) {
        long months = Math.round(step / MONTH);
        if (months == 0) {
            return List.of();
        }
        List<UnaryOperator<LocalDate>> days = new ArrayList<>();
        // The highest day first: the 30th of June is the month's end if May had a 31st.
        Arrays.stream(times, Math.max(0, times.length - RECENT), times.length)
                .mapToObj(time -> date(time).getDayOfMonth())
                .distinct()
                .sorted((a, b) -> b - a)
                .forEach(day -> days.add(month -> month.withDayOfMonth(Math.min(day, month.lengthOfMonth()))));
        days.add(month -> month.with(TemporalAdjusters.lastDayOfMonth()));
        days.add(month -> workingDay(month.withDayOfMonth(1), 1));
        days.add(month -> workingDay(month.with(TemporalAdjusters.lastDayOfMonth()), -1));
        LocalDate last = date(times[times.length - 1]);
        int week = (last.getDayOfMonth() + 6) / 7;
        days.add(month -> month.with(TemporalAdjusters.dayOfWeekInMonth(Math.min(week, 4), last.getDayOfWeek())));
        days.add(month -> month.with(TemporalAdjusters.lastInMonth(last.getDayOfWeek())));
        return days.stream()
                .<LongUnaryOperator>map(day ->
                        time -> day.apply(date(time).plusMonths(months)).toEpochDay() * DAY + Math.floorMod(time, DAY))
                .toList();
    }

    /** The same two or three days of every month, such as the 15th and the last; empty for any other times. */
    static List<LongUnaryOperator> daysOfMonth(long[] times) {
        Set<Integer> days = Arrays.stream(times).mapToObj(Timetable::dayOfMonth).collect(Collectors.toSet());
        if (days.size() < 2 || days.size() > MOST_DAYS_OF_MONTH) {
            return List.of();
        }
        return List.of(time -> LongStream.iterate(time + DAY, next -> next + DAY)
                .filter(next -> days.contains(dayOfMonth(next)))
                .findFirst()
                .orElseThrow());
    }

    /** The times of day that recur, on all days or on working days, and the times of the week that recur. */
    static List<LongUnaryOperator> slots(long[] times) {
        List<LongUnaryOperator> rules = new ArrayList<>();
        TreeSet<Long> daily = recurring(times, DAY);
        if (!daily.isEmpty()) {
            rules.add(time -> next(daily, DAY, time));
            rules.add(time -> {
                long next = next(daily, DAY, time);
                return workingDay(date(next), 1).toEpochDay() * DAY + Math.floorMod(next, DAY);
            });
        }
        TreeSet<Long> weekly = recurring(times, WEEK);
        if (!weekly.isEmpty()) {
            rules.add(time -> next(weekly, WEEK, time));
        }
        return rules;
    }

    /** The offsets within the period that were seen twice or more, and at least half as often as the most common. */
    private static TreeSet<Long> recurring(long[] times, long period) {
        Map<Long, Integer> counts = new TreeMap<>();
        Arrays.stream(times).distinct().forEach(time -> counts.merge(Math.floorMod(time, period), 1, Integer::sum));
        int most = counts.values().stream().max(Integer::compare).orElse(0);
        counts.values().removeIf(count -> count < 2 || 2 * count < most);
        return new TreeSet<>(counts.keySet());
    }

    private static long next(TreeSet<Long> offsets, long period, long time) {
        long offset = Math.floorMod(time, period);
        Long later = offsets.higher(offset);
        return time - offset + (later == null ? period + offsets.first() : later);
    }

    private static LocalDate workingDay(LocalDate date, int direction) {
        LocalDate day = date;
        while (day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY) {
            day = day.plusDays(direction);
        }
        return day;
    }

    /** 0 for the last. */
    private static int dayOfMonth(long time) {
        LocalDate date = date(time);
        return date.getDayOfMonth() % date.lengthOfMonth();
    }
}
