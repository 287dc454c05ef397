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
        int n = values.length;
        double[] power = new double[n];

        for (int i = 0; i < n; i++) {

            power[i] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        double[] means = new double[n];
        double[] earlier = new double[n];
        int covered = 0;
        for (int size = 1; size <= width; size *= 2) {
            if ((width & size) != 0) {
                addEarlier(means, power, covered, earlier);
                covered += size;
            }
            if (covered < width) {
                addEarlier(power, power, size, earlier);
            }
        }
        int[] counts = counts(values, width);
        for (int i = 0; i < n; i++) {
            means[i] = counts[i] >= needed ? means[i] / counts[i] : Double.NaN;
        }
        return means;
    }

    /** sums[i] += values[i − lag]. The JIT vectorises only a loop with one index, so the values are moved first. */
    private static void addEarlier(double[] sums, double[] values, int lag, double[] moved) {
        if (lag < sums.length) {
            System.arraycopy(values, 0, moved, lag, sums.length - lag);
            for (int i = lag; i < sums.length; i++) {
                sums[i] += moved[i];
            }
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
}
