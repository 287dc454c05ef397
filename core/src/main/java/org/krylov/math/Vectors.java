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

    /** Σ a[i] · b[i + shift] over so many i. In four sums, so that no addition waits for the one before it. */
    public static double quickDot(double[] a, double[] b, int shift, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            first += a[i] * b[i + shift];
            second += a[i + 1] * b[i + shift + 1];
            third += a[i + 2] * b[i + shift + 2];
            fourth += a[i + 3] * b[i + shift + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i + shift];
        }
        return first + second + third + fourth;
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
