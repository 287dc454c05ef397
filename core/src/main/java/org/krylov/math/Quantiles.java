package org.krylov.math;

import java.util.Arrays;

/** Quantiles, each of which is one of the values. */
public final class Quantiles {
    private Quantiles() {}

    /** The median of the values that are not NaN; NaN if there are none. */
    public static double median(double[] values) {
        return ofKnown(values, 0.5);
    }

    /** Like {@link #of}, leaving out NaN; NaN if no value remains. */
    public static double ofKnown(double[] values, double share) {
        double[] known = known(values);
        return known.length == 0 ? Double.NaN : select(known, 0, rank(known.length, share));
    }

    /** A copy without the values that are NaN. */
    public static double[] known(double[] values) {
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            known[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count == known.length ? known : Arrays.copyOf(known, count);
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
        return select(values.clone(), 0, rank(values.length, share));
    }

    /** Like {@link #of} for each share. If they rise, each is sought only among the values above the one before. */
    public static double[] ofEach(double[] values, double... shares) {
        double[] rest = values.clone();
        double[] quantiles = new double[shares.length];
        for (int k = 0, before = 0; k < shares.length; k++) {
            int wanted = rank(rest.length, shares[k]);
            quantiles[k] = select(rest, wanted < before ? 0 : before, wanted);
            before = wanted;
        }
        return quantiles;
    }

    /** Of the values from a place on, moves one to the wanted place that it would have if they rose, and the higher ones behind it. */
    static double select(double[] values, int from, int wanted) {
        int low = from;
        int end = values.length;
        for (long draw = 0; end - low > 1; ) {
            // A congruential generator, so that no order of the values is slow.
            draw = draw * 6364136223846793005L + 1442695040888963407L;
            double pivot = values[low + (int) ((draw >>> 33) * (end - low) >>> 31)];
            int split = moveBelow(values, low, end, pivot);
            if (split == low) {
                split = pivot < Double.POSITIVE_INFINITY ? moveBelow(values, low, end, Math.nextUp(pivot)) : end;
                end = wanted < split ? low : end;
                low = split;
            } else if (wanted < split) {
                end = split;
            } else {
                low = split;
            }
        }
        return values[wanted];
    }

    /** Moves the values below a limit to the front, and returns where they end. It has no branch to mispredict. */
    private static int moveBelow(double[] values, int from, int to, double limit) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += value < limit ? 1 : 0;
        }
        return split;
    }

    static int rank(int count, double share) {
        return (int) Math.round((count - 1) * share);
    }
}
