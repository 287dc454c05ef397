package org.krylov.math;

/**
 * Moving means. They are summed by doubling, never as a running total, so a mean depends on its own values alone, bit
 * for bit: not on where the table starts, nor on a huge value that has left the window.
 */
public final class MovingMeans {
    private MovingMeans() {}

    /** The mean of each value and the {@code width - 1} before it; NaN where fewer than {@code needed} are not NaN. */
    public static double[] trailing(double[] values, int width, int needed) {
        if (width == 1) {
            return values;
        }
        double[] power = zeroed(values);
        double[] means = new double[values.length];
        int covered = 0;
        for (int size = 1; size <= width; size *= 2) {
            if ((width & size) != 0) {
                addEarlier(means, power, covered);
                covered += size;
            }
            if (covered < width) {
                addEarlier(power, power, size);
            }
        }
        divide(means, counts(values, width), needed);
        return means;
    }

    private static double[] zeroed(double[] values) {
        double[] zeroed = values.clone();
        for (int i = 0; i < zeroed.length; i++) {
            if (Double.isNaN(zeroed[i])) {
                zeroed[i] = 0;
            }
        }
        return zeroed;
    }

    private static void divide(double[] sums, int[] counts, int needed) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = counts[i] >= needed ? sums[i] / counts[i] : Double.NaN;
        }
    }

    /** sums[i] += values[i − lag]. From the end, for the two may be one array. */
    private static void addEarlier(double[] sums, double[] values, int lag) {
        for (int i = sums.length - 1; i >= lag; i--) {
            sums[i] += values[i - lag];
        }
    }

    /** How many of each value and the {@code width - 1} before it are not NaN. */
    public static int[] counts(double[] values, int width) {
        int[] counts = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            count += Double.isNaN(values[i]) ? 0 : 1;
            count -= i < width || Double.isNaN(values[i - width]) ? 0 : 1;
            counts[i] = count;
        }
        return counts;
    }

    /** The mean of each whole block of so many values, from the first on, leaving out NaN. */
    public static double[] ofBlocks(double[] values, int size) {
        double[] means = new double[values.length / size];
        for (int block = 0; block < means.length; block++) {
            double sum = 0;
            int count = 0;
            for (int row = block * size; row < (block + 1) * size; row++) {
                if (!Double.isNaN(values[row])) {
                    sum += values[row];
                    count++;
                }
            }
            means[block] = sum / count;
        }
        return means;
    }
}
