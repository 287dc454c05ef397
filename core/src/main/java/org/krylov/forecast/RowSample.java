package org.krylov.forecast;

import java.util.SplittableRandom;

/** Thins out rows. */
final class RowSample {
    private RowSample() {}

    /** At most so many of the rows, in order: one at random from each equal part, so as not to keep step with a cycle. */
    static int[] atMost(int count, int[] rows) {
        if (rows.length <= count) {
            return rows;
        }
        SplittableRandom random = new SplittableRandom(0);
        int[] drawn = new int[count];
        for (int i = 0; i < count; i++) {
            drawn[i] = rows[
                    random.nextInt((int) ((long) i * rows.length / count), (int) ((i + 1L) * rows.length / count))];
        }
        return drawn;
    }
}
