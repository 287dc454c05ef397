package org.krylov.evidence;

import java.util.Arrays;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/**
 * How large the error of a single row gets on normal rows. The tail of the errors is carried on as a power law, so a
 * heavy tail is allowed more than a bell curve.
 *
 * @param limit an error that is a fault by itself
 */
public record ErrorTail(double limit) {
    /** What a curve gives a row whose error is at the limit: enough to flag it. */
    public static final float AT_LIMIT = 6;

    /** For a bell curve, the limit in deviations. */
    private static final double DEVIATIONS = 5;

    /** Errors below this share of the limit say nothing. */
    public static final double HARMLESS = 0.45;

    /** So many of the largest errors may be faults. */
    private static final int OUTERMOST = 15;

    // An error that so many normal rows have, among so many at least, is nothing new, and the limit lies beyond it.
    private static final int RECURRING = 3;
    private static final int RECURRING_ROWS = 1_000;
    private static final double BEYOND_RECURRING = 1.5;

    private static final int FEWEST = 6;

    /** A few errors give their deviation only to within about this, over the root of their number. */
    private static final double DOUBT = 1;

    // The limit grows with this power of how much heavier than a bell curve the tail is, as far as that is believable.
    private static final double HEAVIEST = 2;
    private static final double TAIL_POWER = 1.5;

    // Quantiles of an error's size, and where a bell curve has them.
    private static final double[] SHARES = {0.5, 0.8, 0.9, 0.95, 0.975, 0.99};
    private static final double[] BELL = {0.674, 1.282, 1.645, 1.96, 2.241, 2.576};

    /**
     * @param errors NaN where there is none; the rows that must not be learnt do not count
     * @param least the lowest limit
     */
    public static Optional<ErrorTail> of(double[] errors, Training training, double least) {
        double[] sizes = sizes(errors, training.normal().values());
        if (sizes.length < FEWEST) {
            return Optional.empty();
        }
        int outer = 1;
        int outermost = training.purpose() == Training.Purpose.SCREENING ? 2 : SHARES.length - 1;
        while (outer < outermost && (1 - SHARES[outer + 1]) * sizes.length >= OUTERMOST) {
            outer++;
        }
        double recurring = 1 - (RECURRING - 1.0) / (sizes.length - 1);
        double[] quantiles = Quantiles.ofEach(sizes, SHARES[1], SHARES[2], SHARES[outer], recurring);
        double bulk = quantiles[0] / BELL[1];
        double inner = quantiles[1] / BELL[2];
        double edge = Math.max(bulk, quantiles[2] / BELL[outer]);
        double heaviness = outer > 2 && inner > 0 ? Math.max(1, Math.min(HEAVIEST, edge / inner)) : 1;
        double limit = DEVIATIONS * edge * Math.pow(heaviness, TAIL_POWER) * (1 + DOUBT / Math.sqrt(sizes.length));
        if (training.purpose() != Training.Purpose.SCREENING && sizes.length > RECURRING_ROWS) {
            limit = Math.max(limit, BEYOND_RECURRING * quantiles[3]);
        }
        return Optional.of(new ErrorTail(Math.max(limit, least)));
    }

    private static double[] sizes(double[] errors, double[] normal) {
        double[] sizes = new double[errors.length];
        int count = 0;
        for (int row = 0; row < errors.length; row++) {
            sizes[count] = Math.abs(errors[row]);
            count += Double.isNaN(errors[row] + normal[row]) ? 0 : 1;
        }
        return Arrays.copyOf(sizes, count);
    }

    /** The error as a value of a curve; NaN stays NaN. */
    public float excess(double error) {
        return (float) (AT_LIMIT * (Math.abs(error) / limit - HARMLESS) / (1 - HARMLESS));
    }

    public void write(Encoder out) {
        out.number(limit);
    }

    public static ErrorTail read(Decoder in) {
        return new ErrorTail(in.positive());
    }
}
