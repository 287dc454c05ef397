package org.krylov.math;

import java.util.SplittableRandom;

/** Quantiles without a full sort. */
public final class Quantiles {
    private Quantiles() {}

    /** The value that this share of the values does not exceed. There is at least one, none is NaN, and they stay as they are. */
    public static double of(double[] values, double share) {
        double[] rest = values.clone();
        int wanted = (int) Math.round((rest.length - 1) * share);
        int low = 0;
        int high = rest.length - 1;
        SplittableRandom random = new SplittableRandom(0);
        while (low < high) {
            double pivot = rest[random.nextInt(low, high + 1)];
            int up = low;
            int down = high;
            while (up <= down) {
                while (rest[up] < pivot) {
                    up++;
                }
                while (rest[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    double moved = rest[up];
                    rest[up++] = rest[down];
                    rest[down--] = moved;
                }
            }
            low = wanted > down ? up : low;
            high = wanted < up ? down : high;
        }
        return rest[wanted];
    }
}
