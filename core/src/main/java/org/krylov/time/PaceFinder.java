package org.krylov.time;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.krylov.math.Quantiles;

/** Finds the {@link Pace} of one run of times. */
public final class PaceFinder {
    private static final int MOST_STEPS = 1 << 17;
    private static final double OUTAGE_STEPS = 10;
    private static final double COMMON_QUANTILE = 0.95;
    private static final double BEYOND_COMMON = 4;
    private static final int FEWEST_COMMON_STEPS = 6;
    private static final double ROUNDING_SLACK = 1 + 1e-6;

    private static final long SHORTEST_NIGHT = 3 * TimeAxis.HOUR;
    private static final long LONGEST_WEEKEND = 5 * TimeAxis.DAY;
    /** The night from Saturday to Sunday, 4 January 1970. */
    private static final long FIRST_WEEKEND = 3 * TimeAxis.DAY;

    private final Steps source;
    private final TimeAxis axis;
    private double[] sample = {};
    private int steps;
    private int nights;
    private int weekends;
    private double duration;

    /** The steps from each time to the next. They may be gone through more than once. */
    public interface Steps {
        void forEach(Visitor visitor);
    }

    /** Takes a step, which starts at the key {@code from}. */
    public interface Visitor {
        void visit(long from, double length);
    }

    public PaceFinder(Steps source, TimeAxis axis) {
        this.source = source;
        this.axis = axis;
    }

    /**
     * The usual step is the median. Unless the user sets the gap, an outage is a pause of more than ten usual steps that
     * is not common in these rows, and is not a night or a weekend of data that pauses on most of them.
     */
    public Pace find(int rows, OptionalDouble gapSteps) {
        sample = new double[Math.min(rows, MOST_STEPS)];
        SplittableRandom random = new SplittableRandom(0);
        source.forEach((from, length) -> {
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
        if (gapSteps.isEmpty() && axis.isCalendar() && sample[count - 1] > gap && keepsWorkingHours(usual)) {
            gap = Math.max(gap, LONGEST_WEEKEND);
        }
        return new Pace(usual, Math.min(gap * ROUNDING_SLACK, Double.MAX_VALUE), axis.isCalendar());
    }

    private boolean keepsWorkingHours(double usual) {
        source.forEach((from, length) -> {
            if (length > Math.max(2 * usual, SHORTEST_NIGHT) && length <= LONGEST_WEEKEND) {
                nights++;
                boolean overWeekend = Math.floorMod(FIRST_WEEKEND - from, TimeAxis.WEEK) < length;
                weekends += overWeekend && length >= TimeAxis.DAY ? 1 : 0;
            }
        });
        double days = duration / TimeAxis.DAY;
        return (nights >= Math.max(3, 0.5 * days) && nights <= 1 + 1.5 * days)
                || weekends >= Math.max(2, 0.7 * duration / TimeAxis.WEEK);
    }
}
