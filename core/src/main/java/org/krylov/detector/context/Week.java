package org.krylov.detector.context;

import static org.krylov.time.TimeAxis.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;

/**
 * The week cut into slots from Monday midnight on, so that a row can be compared with those at the same time.
 *
 * @param slotsPerDay 0 where the rows have no dates, or are more than a day apart: all then share one slot
 */
record Week(int slotsPerDay) {
    static final int MOST_SLOTS_PER_DAY = 96;

    private static final int SUNDAY = 6;

    /** Day 0 was a Thursday. */
    private static final int FIRST_WEEKDAY = 3;

    /** Working days are 1.4 days apart on average. */
    private static final double LONGEST_STEP = 1.5 * DAY;

    static Week of(Series series) {
        return new Week(series.times()
                .filter(times -> times.dated() && times.step() > 0 && times.step() <= LONGEST_STEP)
                .map(times -> (int) Math.max(1, Math.min(MOST_SLOTS_PER_DAY, Math.rint(DAY / times.step()))))
                .orElse(0));
    }

    /** Whether these rows show each time of day twice. A profile of fewer is only a copy of the rows themselves. */
    static boolean repeatsIn(List<Series> normal) {
        double covered = normal.stream()
                .mapToDouble(series ->
                        series.rows() * series.times().map(RowTimes::step).orElse(0.0))
                .sum();
        return covered >= 2.0 * DAY;
    }

    int slots() {
        return Math.max(1, 7 * slotsPerDay);
    }

    /** Whether this series' rows can be placed in the week. */
    boolean places(Series series) {
        return slotsPerDay > 0 && series.times().filter(RowTimes::dated).isPresent();
    }

    int slot(long local) {
        int weekday = Math.floorMod(Math.floorDiv(local, DAY) + FIRST_WEEKDAY, 7);
        return weekday * slotsPerDay + (int) (Math.floorMod(local, DAY) * slotsPerDay / DAY);
    }

    int timeOfDay(int slot) {
        return slot % Math.max(1, slotsPerDay);
    }

    /** The slot at the same time on a Sunday. */
    int atRest(int slot) {
        return SUNDAY * slotsPerDay + timeOfDay(slot);
    }

    /** Each slot's median of the values that are not NaN; without any, that of its time of day, or else 0. */
    double[] profile(double[] values, int[] slots) {
        double[] bySlot = medians(values, slots, slots());
        double[] byTime =
                medians(values, Arrays.stream(slots).map(this::timeOfDay).toArray(), slots());
        return IntStream.range(0, slots())
                .mapToDouble(slot -> Double.isNaN(bySlot[slot]) ? byTime[timeOfDay(slot)] : bySlot[slot])
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private static double[] medians(double[] values, int[] classes, int count) {
        int[] sizes = new int[count];
        Arrays.stream(classes).forEach(of -> sizes[of]++);
        double[][] members = new double[count][];
        Arrays.setAll(members, of -> new double[sizes[of]]);
        for (int row = 0; row < values.length; row++) {
            members[classes[row]][--sizes[classes[row]]] = values[row];
        }
        return Arrays.stream(members)
                .mapToDouble(member -> Quantiles.ofKnown(member, 0.5))
                .toArray();
    }
}
