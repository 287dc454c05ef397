package org.krylov.detector.standard;

import java.util.function.IntPredicate;
import org.krylov.math.Quantiles;

/** How high raw scores get in most blocks of rows. What happens that often is normal, however brief it is: a daily start-up. */
final class UsualPeak {
    private static final int BLOCKS = 32;
    private static final int SHORTEST_BLOCK = 16;

    /** Longer blocks would each hold one of a long table's faults, and so pass them all for normal. */
    private static final int LONGEST_BLOCK = 1_024;

    private static final int FEWEST_BLOCKS = 8;

    private UsualPeak() {}

    /** The peak that this share of the blocks does not pass, leaving out some rows; 0 if there are too few to tell. */
    static double of(float[] raw, IntPredicate leftOut, double share) {
        int block = Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, raw.length / BLOCKS));
        double[] peaks = new double[(raw.length + block - 1) / block];
        for (int row = 0; row < raw.length; row++) {
            if (raw[row] > peaks[row / block] && !leftOut.test(row)) {
                peaks[row / block] = raw[row];
            }
        }
        return peaks.length < FEWEST_BLOCKS ? 0 : Quantiles.of(peaks, share);
    }
}
