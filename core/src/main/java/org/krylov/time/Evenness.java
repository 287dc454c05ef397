package org.krylov.time;

import java.util.Arrays;
import org.krylov.math.Quantiles;

/**
 * Tells whether a numeric column rises evenly within its groups, as a counter or a clock does. It may be rounded, run
 * backwards, have holes and a few repeats, or be out of order, for which more evidence is asked.
 */
public final class Evenness {
    private static final int MOST_VALUES = 1 << 15;
    private static final int SAMPLE = 1 << 10;
    private static final double JITTER = 0.1;
    private static final double UNIT_TOLERANCE = 0.01;
    private static final double MOST_REPEATS = 0.1;
    private static final double EVEN_SHARE = 0.7;
    private static final double EVEN_SHARE_OUT_OF_ORDER = 0.8;
    private static final int FEWEST_STEPS = 2;
    private static final int FEWEST_STEPS_OUT_OF_ORDER = 30;

    private final TimeAxis axis;
    private long steps;
    private long even;
    private long repeats;
    private boolean outOfOrder;

    public Evenness(TimeAxis axis) {
        this.axis = axis;
    }

    /** Whether two steps differ by one unit of a decimal place, as the steps of a rounded clock do. */
    public static boolean differByRounding(double step, double usual) {
        double difference = Math.abs(step - usual);
        double unit = Math.pow(10, Math.rint(Math.log10(difference)));
        return Math.abs(difference - unit) <= UNIT_TOLERANCE * unit && unit <= (1 + UNIT_TOLERANCE) * usual;
    }

    /** Takes in one group's keys, in the table's order, and spoils the array. */
    public void see(long[] keys) {
        int count = 0;
        boolean rises = false;
        boolean falls = false;
        for (long key : keys) {
            if (key != TimeAxis.MISSING) {
                rises |= count > 0 && key > keys[count - 1];
                falls |= count > 0 && key < keys[count - 1];
                keys[count++] = key;
            }
        }
        outOfOrder |= rises && falls;
        count = count > MOST_VALUES ? keepMiddle(keys, count) : count;
        Arrays.sort(keys, 0, count);
        double[] lengths = new double[Math.max(0, count - 1)];
        int positive = 0;
        for (int i = 1; i < count; i++) {
            if (keys[i] > keys[i - 1]) {
                lengths[positive++] = axis.between(keys[i - 1], keys[i]);
            }
        }
        steps += lengths.length;
        repeats += lengths.length - positive;
        // A single step is even whatever the column holds.
        even += positive < FEWEST_STEPS ? 0 : countEven(lengths, positive);
    }

    /** Whether further groups would hardly change the answer. */
    public boolean hasSeenEnough() {
        return steps >= MOST_VALUES;
    }

    public boolean risesEvenly() {
        return steps >= (outOfOrder ? FEWEST_STEPS_OUT_OF_ORDER : FEWEST_STEPS)
                && repeats <= MOST_REPEATS * steps
                && even >= (outOfOrder ? EVEN_SHARE_OUT_OF_ORDER : EVEN_SHARE) * steps;
    }

    public boolean runsOneWay() {
        return !outOfOrder && 2 * repeats < steps;
    }

    private static int countEven(double[] lengths, int count) {
        Arrays.sort(lengths, 0, count);
        double usual = Quantiles.lowerMedian(lengths, count);
        int same = 0;
        int roundedUp = 0;
        int roundedDown = 0;
        for (int i = 0; i < count; i++) {
            if (Math.abs(lengths[i] - usual) <= JITTER * usual) {
                same++;
            } else if (differByRounding(lengths[i], usual)) {
                roundedUp += lengths[i] > usual ? 1 : 0;
                roundedDown += lengths[i] < usual ? 1 : 0;
            }
        }
        return same + Math.max(roundedUp, roundedDown);
    }

    /** Keeps all keys of a narrow range about the median, which saves sorting the rest. Returns their number. */
    private static int keepMiddle(long[] keys, int count) {
        long[] sample = new long[SAMPLE];
        Arrays.setAll(sample, i -> keys[(int) ((long) i * count / SAMPLE)]);
        Arrays.sort(sample);
        int reach = (int) Math.max(1, (long) SAMPLE * MOST_VALUES / 4 / count);
        int kept = 0;
        for (int i = 0; i < count && kept < 8 * MOST_VALUES; i++) {
            if (keys[i] >= sample[SAMPLE / 2 - reach] && keys[i] <= sample[SAMPLE / 2 + reach]) {
                keys[kept++] = keys[i];
            }
        }
        return kept;
    }
}
