package org.krylov.event;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.krylov.time.TimeAxis;

/**
 * The pauses between the readings of a signal or a group. A pause counts by the time in which readings were due: the
 * hours of the week that have them in most other weeks. So a night is nothing, and a missing Tuesday is a day.
 */
final class Pauses {
    private static final int MOST_KEPT = 4_096;

    /** Pauses of a length that a twentieth of the steps reach, and at least six, are a signal's way of reporting. */
    private static final double COMMON_SHARE = 0.05;

    private static final int FEWEST_COMMON = 6;

    /** The clocks change, and a shift may start late: so much is let off a pause that is partly regular. */
    private static final int SLACK_HOURS = 2;

    private static final int DAY = 24;
    private static final int WEEK = 7 * DAY;
    private static final int MOST_HOURS = 1 << 21;

    /** The hour of the week in which Saturday starts; the count of hours starts on a Thursday. */
    private static final int SATURDAY = 2 * DAY;

    /**
     * @param before the row of the reading before it, or -1
     * @param after the row of the reading after it, or the number of rows
     * @param length that of the time without readings, which is all of it but one step, or less
     */
    record Pause(int before, int after, double from, double to, double length) {}

    /** A pause in which readings were due for so long. */
    record Missed(Pause pause, double due) {}

    private final double step;
    private final boolean weekly;
    private final long origin;
    private final int hoursOfReading;
    private final BitSet hours = new BitSet();
    private final PriorityQueue<Pause> longest = new PriorityQueue<>(Comparator.comparingDouble(Pause::length));
    private long readings;
    private long pauses;

    /** @param dated whether times are microseconds from 1970 */
    Pauses(double step, double start, double end, boolean dated) {
        this.step = step;
        weekly = dated && step <= TimeAxis.DAY && end - start < (double) MOST_HOURS * TimeAxis.HOUR;
        origin = Math.floorDiv((long) Math.floor(start / TimeAxis.HOUR), WEEK) * WEEK;
        hoursOfReading = (int) Math.max(1, Math.min(DAY, step / TimeAxis.HOUR));
    }

    void addReading(double time) {
        readings++;
        if (weekly) {
            hours.set(hour(time), hour(time) + hoursOfReading);
        }
    }

    void add(Pause pause) {
        pauses++;
        if (longest.size() < MOST_KEPT) {
            longest.add(pause);
        } else if (pause.length() > longest.element().length()) {
            longest.remove();
            longest.add(pause);
        }
    }

    /**
     * The pauses that are neither regular nor common.
     *
     * @param steps a pause of at most so many usual steps, or common pauses, is none
     */
    List<Missed> silences(double steps) {
        if (longest.stream().noneMatch(pause -> pause.length() + step > steps * step)) {
            return List.of();
        }
        boolean[] due = dueHours();
        List<Missed> missed = longest.stream()
                .map(pause -> new Missed(pause, due(pause, due)))
                .sorted(Comparator.comparingDouble(Missed::due).reversed())
                .toList();
        long common = Math.max(FEWEST_COMMON, (long) (COMMON_SHARE * readings));
        double usual = pauses < common
                ? 0
                : missed.get((int) Math.min(common, missed.size()) - 1).due();
        double limit = steps * (usual + step) * (1 + 1e-6);
        return missed.stream().filter(one -> one.due() + step > limit).toList();
    }

    private double due(Pause pause, boolean[] due) {
        int off = 0;
        for (int hour = weekly ? hour(pause.from() + step) : 0; weekly && hour < hour(pause.to()); hour++) {
            off += due[hour % WEEK] ? 0 : 1;
        }
        double left = pause.to() - pause.from() - step - (double) off * TimeAxis.HOUR;
        return off > 0 && left <= SLACK_HOURS * TimeAxis.HOUR ? 0 : Math.min(left, pause.length());
    }

    /**
     * An hour of the week is off if it is empty at least twice and mostly. A short table shows less: there the other
     * days speak for the night, and one empty weekend is enough for data that rests at night or comes by the day.
     */
    private boolean[] dueHours() {
        int[] passed = new int[WEEK];
        int[] empty = new int[WEEK];
        int[] workdays = new int[DAY];
        int[] emptyWorkdays = new int[DAY];
        for (int hour = Math.max(0, hours.nextSetBit(0)); hour < hours.length(); hour++) {
            int missing = hours.get(hour) ? 0 : 1;
            passed[hour % WEEK]++;
            empty[hour % WEEK] += missing;
            workdays[hour % DAY] += isWeekend(hour % WEEK) ? 0 : 1;
            emptyWorkdays[hour % DAY] += isWeekend(hour % WEEK) ? 0 : missing;
        }
        BitSet nights = new BitSet();
        IntStream.range(0, DAY)
                .filter(hour -> emptyWorkdays[hour] >= 2 && emptyWorkdays[hour] > 0.7 * workdays[hour])
                .forEach(nights::set);
        boolean rests = (!nights.isEmpty() || hoursOfReading == DAY)
                && IntStream.range(SATURDAY + DAY / 4, SATURDAY + 2 * DAY - DAY / 4)
                        .allMatch(hour -> empty[hour] == passed[hour]);
        boolean[] due = new boolean[WEEK];
        for (int hour = 0; hour < WEEK; hour++) {
            boolean off = (empty[hour] >= 2 && 2 * empty[hour] > passed[hour])
                    || (nights.get(hour % DAY) && 2 * empty[hour] >= passed[hour])
                    || (rests && isWeekend(hour));
            due[hour] = !off;
        }
        return due;
    }

    private static boolean isWeekend(int hourOfWeek) {
        return hourOfWeek >= SATURDAY && hourOfWeek < SATURDAY + 2 * DAY;
    }

    private int hour(double time) {
        return (int) Math.max(0, Math.min(2 * MOST_HOURS, Math.floor(time / TimeAxis.HOUR) - origin));
    }
}
