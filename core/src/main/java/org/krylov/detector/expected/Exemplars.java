package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.List;

/**
 * The course of a curve whose cycles differ in length: what came next where the normal rows were most like the latest
 * ones. Through a fault the same few stretches run on, and the spread grows as they part.
 *
 * <p>The detector's exemplars match whole windows. These are matched row by row, so that they need no row of a fault.
 */
final class Exemplars implements Course {
    static final int FEWEST_ROWS = 256;

    private static final int MOST_ROWS = 2_048;
    private static final int NEIGHBOURS = 8;

    /** A row's weight in the match falls to 1/e after so many rows. */
    private static final int MATCHED_ROWS = 16;

    private static final float FADING = 1 - 1f / MATCHED_ROWS;

    /** A row is also its own best match. So near a match is left out, or normal rows would look better than new ones. */
    private static final float SAME = 1e-6f;

    /** The neighbours are chosen anew on one row in so many, and after a row that is so many deviations from them. */
    private static final int ROWS_PER_CHOICE = 8;

    private static final double SURPRISE = 2;

    private final float[] rows;
    private final double variance;

    /** @param variance about the course, as far as it is known */
    private Exemplars(float[] rows, double variance) {
        this.rows = rows;
        this.variance = variance;
    }

    static Exemplars of(List<double[]> pieces) {
        double[] known = pieces.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        float[] rows = new float[Math.min(known.length, MOST_ROWS)];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = (float) known[known.length - rows.length + row];
        }
        NeighbourTracker tracker = new Exemplars(rows, 0).tracker(false);
        double sum = 0;
        for (int row = 0; row < FEWEST_ROWS; row++) {
            tracker.see(rows[row]);
            sum += tracker.disagreement;
        }
        return new Exemplars(rows, Math.max(sum / FEWEST_ROWS, SAME));
    }

    @Override
    public NeighbourTracker tracker(boolean backwards) {
        float[] ordered = new float[rows.length];
        for (int row = 0; row < rows.length; row++) {
            ordered[row] = rows[backwards ? rows.length - 1 - row : row];
        }
        return new NeighbourTracker(ordered);
    }

    @Override
    public int memory() {
        return 16 * MATCHED_ROWS;
    }

    /** Keeps, for each normal row, how unlike the rows before it are to the latest ones. */
    final class NeighbourTracker implements Tracker {
        private final float[] next;
        private final float[] distances;
        private final int[] nearest = new int[NEIGHBOURS];
        private int found;
        private double value = Double.NaN;
        private double disagreement;
        private double before;

        private NeighbourTracker(float[] next) {
            this.next = next;
            distances = new float[next.length];
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double spread() {
            return Math.sqrt(0.5 + 0.5 * disagreement / variance);
        }

        @Override
        public void see(double seen) {
            int last = next.length - 1;
            boolean trusted = !Double.isNaN(seen);
            if (trusted) {
                add(distances, next, (float) seen);
            }
            float wrapped = distances[last];
            System.arraycopy(distances, 0, distances, 1, last);
            distances[0] = wrapped;
            boolean surprised = !((seen - value) * (seen - value) < SURPRISE * SURPRISE * variance);
            boolean anew = trusted && (surprised || Course.lot(seen, before) % ROWS_PER_CHOICE == 0);
            before = seen;
            if (anew) {
                choose();
            }
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < found; i++) {
                nearest[i] = anew ? nearest[i] : (nearest[i] + 1) % next.length;
                sum += next[nearest[i]];
                squares += (double) next[nearest[i]] * next[nearest[i]];
            }
            value = found < 2 ? Double.NaN : sum / found;
            disagreement = found < 2 ? 0 : Math.max(0, squares - sum * value) / (found - 1);
        }

        /** The nearest among those that are nearer than both sides, so that each stretch counts once. */
        private void choose() {
            found = 0;
            float worst = Float.POSITIVE_INFINITY;
            boolean selfSeen = false;
            for (int row = 1; row < distances.length - 1; row++) {
                float distance = distances[row];
                if (distance >= worst || distance > distances[row - 1] || distance > distances[row + 1]) {
                    continue;
                }
                if (distance < SAME && !selfSeen) {
                    selfSeen = true;
                    continue;
                }
                int place = found < NEIGHBOURS ? found++ : NEIGHBOURS - 1;
                for (; place > 0 && distances[nearest[place - 1]] > distance; place--) {
                    nearest[place] = nearest[place - 1];
                }
                nearest[place] = row;
                worst = found < NEIGHBOURS ? worst : distances[nearest[NEIGHBOURS - 1]];
            }
        }
    }

    private static void add(float[] distances, float[] rows, float seen) {
        for (int row = 0; row < distances.length; row++) {
            float gap = rows[row] - seen;
            // The last term keeps an exact match from fading into denormal numbers, which are slow.
            distances[row] = FADING * distances[row] + gap * gap + 1e-20f;
        }
    }
}
