package org.krylov.evidence.exemplar;

import java.util.Arrays;
import org.krylov.evidence.Signal;
import org.krylov.math.Quantiles;

/** Windows of one size, spread evenly over the normal rows. They follow from those rows alone, and are never stored. */
final class Exemplars {
    // Where a point holds what. It starts with the course times −2, its factor in a squared distance.
    static final int SIZE = Descriptions.PARTS;
    static final int GAIN = SIZE + 1;
    static final int SPREADS = GAIN + 1;
    static final int LEVELS = SPREADS + Descriptions.SPREADS;

    /** Exemplars start at most this many times in a window's length, so that one is in step with any cycle. */
    private static final int STARTS_PER_WINDOW = 16;

    /** Spreads below this share of their median, or below rounding, hardly count. */
    private static final double SOFTNESS = 0.05;

    private static final double ROUNDING = 1e-4;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final double SILVER_RATIO = 0.4142135623730951;

    final int size;
    final int[] starts;
    final float[][] points;
    final float[] floors = new float[Descriptions.SPREADS];

    Exemplars(Signal normal, int size, int most) {
        this.size = size;
        int[] pool = pool(normal, size);
        starts = new int[Math.min(most, pool.length)];
        double share = (double) pool.length / Math.max(1, starts.length);
        Descriptions described = new Descriptions(starts.length);
        WindowParts parts = new WindowParts(normal.bridged(), size);
        for (int j = 0; j < starts.length; j++) {
            // One from each equal share of the pool, at a place that never falls in step with a cycle.
            int first = (int) (j * share);
            starts[j] = pool[
                    first
                            + (int) (fraction(j * GOLDEN_RATIO)
                                    * (Math.min(pool.length, (int) ((j + 1) * share)) - first))];
            described.describe(parts, starts[j], j);
        }
        for (int k = 0; k < floors.length; k++) {
            float[] spread = described.spreads[k];
            double[] all = new double[starts.length];
            Arrays.setAll(all, j -> spread[j]);
            floors[k] = (float) (ROUNDING + (all.length == 0 ? 0 : SOFTNESS * Quantiles.of(all, 0.5)));
        }
        described.finish(floors, starts.length);
        points = new float[starts.length][];
        Arrays.setAll(points, j -> point(described, j));
    }

    private static float[] point(Descriptions described, int column) {
        float[] point = new float[LEVELS + Descriptions.LEVELS];
        for (int k = 0; k < Descriptions.PARTS; k++) {
            point[k] = -2 * described.course[k][column];
        }
        point[SIZE] = described.size[column];
        point[GAIN] = described.gain[column];
        for (int k = 0; k < Descriptions.SPREADS; k++) {
            point[SPREADS + k] = described.spreads[k][column];
        }
        for (int k = 0; k < Descriptions.LEVELS; k++) {
            point[LEVELS + k] = described.levels[k][column];
        }
        return point;
    }

    /** The same as {@code value % 1}, which is a slow call. */
    private static double fraction(double value) {
        return value - (long) value;
    }

    /** The first rows of the windows without a hole. */
    private static int[] pool(Signal normal, int size) {
        int stride = Math.max(1, size / STARTS_PER_WINDOW);
        int[] runs = normal.unbrokenRuns();
        int[] starts = new int[normal.rows() / stride + runs.length];
        int count = 0;
        for (int run = 0; run < runs.length; run += 2) {
            for (int start = runs[run]; start + size <= runs[run + 1]; start += stride) {
                // On a fixed grid, a cycle of a multiple of the stride would be seen at a few of its phases only.
                starts[count] = Math.min(start + (int) (fraction(count * SILVER_RATIO) * stride), runs[run + 1] - size);
                count++;
            }
        }
        return Arrays.copyOf(starts, count);
    }
}
