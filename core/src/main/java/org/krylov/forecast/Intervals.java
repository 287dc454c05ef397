package org.krylov.forecast;

import java.util.Arrays;
import org.krylov.math.Student;

/**
 * Half-widths of the intervals: at each step, the quantile of the held-out errors' sizes. Errors from neighbouring
 * origins overlap, so the quantile is widened as Student's t widens the normal one for the few that are independent.
 */
final class Intervals {
    /** A quantile is read from the errors only if this many lie beyond it. A higher one follows a normal tail. */
    private static final double FEWEST_BEYOND = 3;

    private static final double FEWEST_DEGREES = 2;

    private Intervals() {}

    /** @param forecasts from the held-out origins, of which at least one has an outcome */
    static double[] halfWidths(HeldOut heldOut, double[][] forecasts, double level) {
        int horizon = heldOut.horizon();
        double[] widths = new double[horizon];
        int measured = 0;
        for (int step = 0; step < heldOut.steps(); step++) {
            Errors errors = heldOut.errors(forecasts, step + 1);
            if (errors.values().length > 0) {
                // A step that no outcome falls on takes the width of the next that has one.
                Arrays.fill(widths, measured, step + 1, halfWidth(errors, level));
                measured = step + 1;
            }
        }
        neverNarrower(widths, measured);
        // Further on, the widths keep growing by the power of the step that they grew by so far, from 1/4 to 1.
        double power = measured < 4 ? 0.5 : Math.log(widths[measured - 1] / widths[measured / 4 - 1]) / Math.log(4);
        power = power > 0.25 ? Math.min(1, power) : 0.25;
        for (int step = measured; step < horizon; step++) {
            widths[step] = widths[measured - 1] * Math.pow((step + 1.0) / measured, power);
        }
        return widths;
    }

    private static double halfWidth(Errors errors, double level) {
        int count = errors.values().length;
        double[] sizes = Arrays.stream(errors.values()).map(Math::abs).sorted().toArray();
        double supported = Math.min(level, Math.max(0.5, 1 - FEWEST_BEYOND / count));
        double rank = Math.max(0, Math.min(count - 1, supported * (count + 1) - 1));
        double below = sizes[(int) rank];
        double quantile = below + (rank - (int) rank) * (sizes[(int) Math.ceil(rank)] - below);
        // The rank allows for the number of errors already, as if they were independent.
        double deviation = quantile / student(supported, count);
        if (supported < level) {
            deviation = Math.max(
                    deviation,
                    Math.sqrt(Arrays.stream(sizes).map(size -> size * size).sum() / count));
        }
        return deviation * student(level, errors.independent());
    }

    /** Pools neighbouring steps wherever a later one came out narrower (isotonic regression). */
    private static void neverNarrower(double[] widths, int count) {
        int[] starts = new int[count + 1];
        double[] means = new double[count];
        int pools = 0;
        for (int step = 0; step < count; step++) {
            starts[pools] = step;
            means[pools++] = widths[step];
            for (; pools > 1 && means[pools - 1] < means[pools - 2]; pools--) {
                double share = (step + 1.0 - starts[pools - 1]) / (step + 1 - starts[pools - 2]);
                means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
            }
        }
        starts[pools] = count;
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(widths, starts[pool], starts[pool + 1], means[pool]);
        }
    }

    /** The size that this share of Student's t stays below. */
    private static double student(double share, double degrees) {
        return Student.quantile((1 - share) / 2, Math.max(FEWEST_DEGREES, degrees));
    }
}
