package org.krylov.series;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.krylov.math.Quantiles;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.time.Evenness;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** Judges the steps from one row of a group to the next: which is usual, which are uneven, and which are outages. */
final class Spacing {
    private static final Topic OTHER_PACE = new Topic(
            17,
            "The rows{first}. A model suits only rows at the spacing that it was learnt from.",
            "In {n} groups the rows are spaced unlike those that the model was learnt from (first: the rows{first}).");
    private static final Topic OUTAGES = new Topic(
            50,
            "There is 1 outage, a gap that no window spans ({first}).",
            "There are {n} outages, gaps that no window spans (first: {first}).");
    private static final Topic UNEVEN = new Topic(
            51,
            "The spacing is uneven at 1 step ({first}); each row counts as one step.",
            "The spacing is uneven at {n} steps (first: {first}); each row counts as one step.");

    private static final int MOST_STEPS = 1 << 17;
    private static final double OUTAGE_STEPS = 10;
    private static final double COMMON_QUANTILE = 0.95;
    private static final double BEYOND_COMMON = 4;
    private static final int FEWEST_COMMON_STEPS = 6;
    private static final double OTHER_PACE_FACTOR = 1.5;
    private static final double EVEN_TOLERANCE = 0.01;
    private static final double ROUNDING_SLACK = 1 + 1e-6;

    private static final long SHORTEST_NIGHT = 3 * TimeAxis.HOUR;
    private static final long LONGEST_WEEKEND = 5 * TimeAxis.DAY;
    private static final long WEEK = 7 * TimeAxis.DAY;
    /** The night from Saturday to Sunday, 4 January 1970. */
    private static final long FIRST_WEEKEND = 3 * TimeAxis.DAY;

    private final Group group;
    private final TimeAxis axis;
    private double[] sample = {};
    private int steps;
    private int nights;
    private int weekends;
    private double duration;

    Spacing(Group group, TimeAxis axis) {
        this.group = group;
        this.axis = axis;
    }

    /**
     * The usual step is the median. Unless the user sets the gap, an outage is a pause of more than ten usual steps that
     * is not common in these rows, and is not a night or a weekend of data that pauses on most of them.
     */
    Pace pace(int rows, OptionalDouble gapSteps) {
        sample = new double[Math.min(rows, MOST_STEPS)];
        SplittableRandom random = new SplittableRandom(0);
        group.forEachStep(0, rows, (row, from, length) -> {
            if (length > 0) {
                int place = steps < sample.length ? steps : random.nextInt(steps + 1);
                if (place < sample.length) {
                    sample[place] = length;
                }
                steps++;
                duration += length;
            }
        });
        int count = Math.min(steps, sample.length);
        if (count == 0) {
            return Pace.UNKNOWN;
        }
        Arrays.sort(sample, 0, count);
        double usual = Math.min(Quantiles.lowerMedian(sample, count), Double.MAX_VALUE);
        int longestCommon = Math.max(0, Math.min((int) (COMMON_QUANTILE * (count - 1)), count - FEWEST_COMMON_STEPS));
        double gap = gapSteps.isPresent()
                ? gapSteps.getAsDouble() * usual
                : Math.max(OUTAGE_STEPS * usual, BEYOND_COMMON * sample[longestCommon]);
        if (gapSteps.isEmpty() && axis.isCalendar() && sample[count - 1] > gap && keepsWorkingHours(rows, usual)) {
            gap = Math.max(gap, LONGEST_WEEKEND);
        }
        return new Pace(usual, Math.min(gap * ROUNDING_SLACK, Double.MAX_VALUE), axis.isCalendar());
    }

    void report(Pace pace, Warnings warnings) {
        OddSteps outages = new OddSteps();
        OddSteps uneven = new OddSteps();
        group.forEachStep(0, group.rows(), (row, from, length) -> {
            if (length > pace.gap()) {
                outages.add(row, length);
            } else if (length > 0 && length != pace.step() && pace.step() > 0 && isUneven(length, pace.step())) {
                uneven.add(row, length);
            }
        });
        if (2 * (outages.count() + uneven.count()) > Math.max(group.rows(), FEWEST_COMMON_STEPS)) {
            reportOtherPace(pace, warnings);
        }
        outages.report(OUTAGES, group, warnings, length -> axis.describe(length) + " before ");
        uneven.report(
                UNEVEN,
                group,
                warnings,
                length -> axis.describe(length) + " instead of " + axis.describe(pace.step()) + " before ");
    }

    private void reportOtherPace(Pace learnt, Warnings warnings) {
        double own = pace(group.rows(), OptionalDouble.empty()).step();
        if (own > OTHER_PACE_FACTOR * learnt.step() || learnt.step() > OTHER_PACE_FACTOR * own) {
            warnings.add(
                    OTHER_PACE,
                    1,
                    group.index(),
                    () -> group.where() + " are " + axis.describe(own) + " apart, but the training rows were "
                            + axis.describe(learnt.step()) + " apart");
        }
    }

    private boolean isUneven(double length, double usual) {
        double difference = Math.abs(length - usual);
        boolean clockChange = axis == TimeAxis.ZONED_DATE_TIME && usual >= TimeAxis.DAY && difference <= TimeAxis.HOUR;
        boolean rounded = axis == TimeAxis.NUMBER
                && difference < 0.6 * Math.min(usual, 1)
                && Evenness.differByRounding(length, usual);
        return difference > EVEN_TOLERANCE * usual && !clockChange && !rounded;
    }

    private boolean keepsWorkingHours(int rows, double usual) {
        group.forEachStep(0, rows, (row, from, length) -> {
            if (length > Math.max(2 * usual, SHORTEST_NIGHT) && length <= LONGEST_WEEKEND) {
                nights++;
                boolean overWeekend = Math.floorMod(FIRST_WEEKEND - from, WEEK) < length;
                weekends += overWeekend && length >= TimeAxis.DAY ? 1 : 0;
            }
        });
        double days = duration / TimeAxis.DAY;
        return (nights >= Math.max(3, 0.5 * days) && nights <= 1 + 1.5 * days)
                || weekends >= Math.max(2, 0.7 * duration / WEEK);
    }
}
