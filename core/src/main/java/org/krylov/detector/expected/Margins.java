package org.krylov.detector.expected;

import java.util.Arrays;
import org.krylov.math.Student;

/** How many deviations below and above its expected value a normal row may be. Each side has half the rate. */
record Margins(double below, double above) {
    /** The share of the errors, and the fewest of them, beyond the last quantile that is read from them. */
    private static final double LAST_SHARE = 1.0 / 500;

    private static final int FEWEST_BEYOND = 2;

    /** @param errors of normal rows, in deviations; at least one */
    static Margins of(double[] errors, double rate) {
        return new Margins(
                above(Arrays.stream(errors).map(error -> -error).sorted().toArray(), rate / 2),
                above(Arrays.stream(errors).sorted().toArray(), rate / 2));
    }

    Margins times(double factor) {
        return new Margins(factor * below, factor * above);
    }

    /** Beyond the errors that were seen, the tail goes on as it began, and is no lighter than Student's. */
    private static double above(double[] sorted, double share) {
        double last = Math.min(0.2, Math.max(LAST_SHARE, (double) FEWEST_BEYOND / sorted.length));
        if (share >= last) {
            return Math.max(0, quantile(sorted, share));
        }
        double inner = Math.min(0.3, 10 * last);
        double slope = (quantile(sorted, last) - quantile(sorted, inner))
                / (Student.normalQuantile(last) - Student.normalQuantile(inner));
        double z = Student.normalQuantile(share);
        double deviation = Math.sqrt(
                Arrays.stream(sorted).map(error -> error * error).average().orElseThrow());
        double student = z * (1 + (z * z + 1) / (4 * sorted.length));
        return Math.max(student * deviation, quantile(sorted, last) + slope * (z - Student.normalQuantile(last)));
    }

    private static double quantile(double[] sorted, double shareAbove) {
        return sorted[Math.min(sorted.length - 1, (int) ((1 - shareAbove) * sorted.length))];
    }
}
