package org.krylov.series.group;

/** Tells whether a signal is a running total, such as a meter's reading, and gives such a signal's increments. */
final class RunningTotal {
    /** An increment reaches back over at most this many rows without a value. */
    static final int LONGEST_HOLE = 64;

    private static final int FEWEST_RISES = 20;
    private static final double MOST_FALLS = 0.01;
    private static final double MOST_RESETS = 0.15;
    private static final int SAWTOOTH_RESETS = 4;

    /** Rises that differ by less than this share are one ramp. */
    private static final double STEADY = 0.1;

    /** Steps that differ from the usual one by less than this share, as months do, count as one step each. */
    private static final double JITTER = 0.15;

    /** The digits of a total that its increments keep. The others are rounding, which must not look like change. */
    private static final int DIGITS = 14;

    private long rises;
    private long falls;
    private long resets;
    private double sum;
    private double squares;
    private long steps;

    /** Takes consecutive values of one group. */
    void see(double[] values) {
        double last = Double.NaN;
        for (double value : values) {
            if (isReset(last, value)) {
                resets++;
            } else if (!Double.isNaN(value - last)) {
                rises += value > last ? 1 : 0;
                falls += value < last || value < 0 ? 1 : 0;
                steps++;
                sum += value - last;
                squares += (value - last) * (value - last);
            }
            last = Double.isNaN(value) ? last : value;
        }
    }

    /** Whether it has fallen too often for more values to matter. */
    boolean isRuledOut() {
        return falls > FEWEST_RISES && falls > MOST_RESETS * rises;
    }

    /** A ramp that starts again and again is a cycle, whose resets are part of its course. */
    boolean isTotal() {
        double mean = sum / steps;
        boolean sawtooth = resets >= SAWTOOTH_RESETS && squares / steps - mean * mean < STEADY * STEADY * mean * mean;
        return rises >= FEWEST_RISES && falls <= MOST_FALLS * rises && resets <= MOST_RESETS * rises && !sawtooth;
    }

    /**
     * Each row's increment per usual step. It is missing where the total starts, or starts again.
     *
     * @param steps for each row, how many usual steps it is after the one before; infinite after an outage
     */
    static double[] increments(double[] totals, double[] steps) {
        double[] increments = new double[totals.length];
        double last = Double.NaN;
        double elapsed = 0;
        int rows = 0;
        for (int row = 0; row < totals.length; row++) {
            elapsed += steps[row];
            rows++;
            boolean known = rows <= LONGEST_HOLE && Double.isFinite(elapsed) && !isReset(last, totals[row]);
            boolean even = elapsed <= 0 || Math.abs(elapsed - rows) <= JITTER;
            double increment = known ? rounded(totals[row] - last, totals[row]) / (even ? rows : elapsed) : Double.NaN;
            increments[row] = Double.isFinite(increment) ? increment : Double.NaN;
            if (!Double.isNaN(totals[row])) {
                last = totals[row];
                elapsed = 0;
                rows = 0;
            }
        }
        return increments;
    }

    /** A reset or a rollover loses most of the total. A smaller fall is a fault, and stays one. */
    private static boolean isReset(double last, double value) {
        return value >= 0 && value < last / 2;
    }

    private static double rounded(double increment, double total) {
        double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(Math.abs(total) + Math.abs(increment))));
        return scale >= 1 && Double.isFinite(scale) ? Math.rint(increment * scale) / scale : increment;
    }
}
