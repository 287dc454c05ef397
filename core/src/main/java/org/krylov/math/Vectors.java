package org.krylov.math;

import java.util.Arrays;

/** Plain loops over arrays of doubles. Those over floats are in {@link RowLoops}. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** The inner product over the length of the first. It sums in order, on which stored models' scores depend. */
    public static double dot(double[] shorter, double[] longer) {
        double sum = 0;
        for (int i = 0; i < shorter.length; i++) {
            sum += shorter[i] * longer[i];
        }
        return sum;
    }

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** sum += weight · terms, over the length of the sum. */
    public static void addScaled(double[] sum, double weight, double[] terms) {
        addScaled(sum, weight, terms, sum.length);
    }

    /** The same for the first so many elements. */
    public static void addScaled(double[] sum, double weight, double[] terms, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += weight * terms[i];
        }
    }
}
