package org.krylov.math;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The mean and standard deviation of one signal, leaving out missing values and those many times further from the median
 * than all but the outermost few. That only guards two sums, and a sample of any number of rows is enough for it. What
 * is learnt from is decided by {@link WildValues}, which needs all values at once.
 *
 * <p>Sums run over offsets from the median, divided by the largest tame offset, so that neither a high level nor huge
 * values cost any digits.
 *
 * @param deviation 0 if the signal never changes by more than rounding
 */
public record Spread(double mean, double deviation) {
    private static final int SAMPLE = 1 << 16;
    private static final double WILD_FACTOR = 20;
    private static final double ROUNDING_ULPS = 2;

    public static Spread of(List<double[]> parts) {
        double[] sample = sample(parts);
        int n = sample.length;
        if (n == 0) {
            return new Spread(0, 0);
        }
        int outermost = Math.max(n / 50, Math.min(n / 10, 5));
        int middle = Quantiles.rank(n, 0.5);
        double low = Quantiles.select(sample, 0, outermost);
        double median = Quantiles.select(sample, outermost, middle);
        double high = Quantiles.select(sample, middle, n - 1 - outermost);
        double rounding = ROUNDING_ULPS * Math.ulp(median / 2);
        double usual = Math.max(halfGap(high, median), halfGap(median, low));
        if (usual <= rounding) {
            usual = smallestChange(parts, median, rounding);
        }
        return usual == Double.POSITIVE_INFINITY ? new Spread(median, 0) : tame(parts, median, usual);
    }

    private static Spread tame(List<double[]> parts, double median, double usual) {
        long count = 0;
        double sum = 0;
        double squares = 0;
        for (double[] part : parts) {
            for (double value : part) {
                double offset = halfGap(value, median) / usual;
                if (Math.abs(offset) <= WILD_FACTOR) {
                    count++;
                    sum += offset;
                    squares += offset * offset;
                }
            }
        }
        double mean = sum / count;
        double deviation = Math.sqrt(squares / count - mean * mean) * usual * 2;
        return new Spread(
                (median / 2 + mean * usual) * 2, Math.min(Math.max(deviation, Double.MIN_NORMAL), Double.MAX_VALUE));
    }

    /** For a signal that is flat but for a few rows; infinite if there are none. */
    private static double smallestChange(List<double[]> parts, double median, double rounding) {
        double smallest = Double.POSITIVE_INFINITY;
        for (double[] part : parts) {
            for (double value : part) {
                double change = Math.abs(halfGap(value, median));
                if (change > rounding && change < smallest) {
                    smallest = change;
                }
            }
        }
        return smallest;
    }

    /** Half of a - b, which cannot overflow. */
    public static double halfGap(double a, double b) {
        return a / 2 - b / 2;
    }

    /** Drawn at random, because every k-th row could fall in step with a cycle. */
    private static double[] sample(List<double[]> parts) {
        long rows = parts.stream().mapToLong(part -> part.length).sum();
        double[] sample = new double[(int) Math.min(rows, SAMPLE)];
        SplittableRandom random = new SplittableRandom(0);
        long seen = 0;
        for (double[] part : parts) {
            for (double value : part) {
                if (!Double.isNaN(value)) {
                    long slot = seen < sample.length ? seen : random.nextLong(seen + 1);
                    seen++;
                    if (slot < sample.length) {
                        sample[(int) slot] = value;
                    }
                }
            }
        }
        return Arrays.copyOf(sample, (int) Math.min(seen, sample.length));
    }
}
