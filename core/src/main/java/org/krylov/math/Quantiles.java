package org.krylov.math;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Quantiles, each of which is one of the values. */
public final class Quantiles {
    private Quantiles() {}

    /** The median of the values that are not NaN; NaN if there are none. */
    public static double median(double[] values) {
        return ofKnown(values, 0.5);
    }

    /** Like {@link #of}, leaving out NaN; NaN if no value remains. */
    public static double ofKnown(double[] values, double share) {
        double[] known =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        return known.length == 0 ? Double.NaN : of(known, share);
    }

    /** Like {@link #of}, for values that rise already. */
    public static double ofSorted(double[] sorted, double share) {
        return sorted[rank(sorted.length, share)];
    }

    /** The median of the first so many rising values. Of two middle ones it is the lower, as a usual step should be. */
    public static double lowerMedian(double[] sorted, int count) {
        return sorted[(count - 1) / 2];
    }

    /** The value that this share of the values does not exceed. There is at least one, none is NaN, and they stay as they are. */
    public static double of(double[] values, double share) {
        double[] rest = values.clone();
        int wanted = rank(rest.length, share);
        int low = 0;
        int high = rest.length - 1;
        SplittableRandom random = new SplittableRandom(0);
        while (low < high) {
            double pivot = rest[random.nextInt(low, high + 1)];
            int up = low;
            int down = high;
            while (up <= down) {
                while (rest[up] < pivot) {
                    up++;
                }
                while (rest[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    double moved = rest[up];
                    rest[up++] = rest[down];
                    rest[down--] = moved;
                }
            }
            low = wanted > down ? up : low;
            high = wanted < up ? down : high;
        }
        return rest[wanted];
    }

    private static int rank(int count, double share) {
        return (int) Math.round((count - 1) * share);
    }
}
