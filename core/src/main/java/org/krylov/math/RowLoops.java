package org.krylov.math;

import java.util.Arrays;

/**
 * The inner loops. Data lie one array per coordinate, one element per row, and each loop uses a single index and
 * a short body: that is the form which the JIT turns into vector instructions without any flag. A row's result never
 * depends on its position or its neighbours.
 */
public final class RowLoops {
    /** The terms that one loop adds up. With more, the JIT no longer vectorises it. */
    private static final int BLOCK = 4;

    /** exp(-t) is below float precision from here on. */
    private static final float NEGLIGIBLE_EXPONENT = 16;

    private RowLoops() {}

    /** out = ‖state − point‖² for each of the first {@code rows} states. */
    public static void distances(float[][] states, float[] point, float[] out, int rows) {
        Arrays.fill(out, 0, rows, 0);
        int d = 0;
        for (; d + 4 <= point.length; d += 4) {
            addSquares(states[d], states[d + 1], states[d + 2], states[d + 3], point, d, out, rows);
        }
        for (; d < point.length; d++) {
            addSquare(states[d], point[d], out, rows);
        }
    }

    /** out = Σ weights[j] · terms[j], for as many j as there are both. */
    public static void combine(float[][] terms, float[] weights, float[] out, int rows) {
        int count = Math.min(terms.length, weights.length);
        // A first loop that only sets the sums is not always vectorised.
        Arrays.fill(out, 0, rows, 0);
        int j = 0;
        for (; j + BLOCK <= count; j += BLOCK) {
            addScaled(terms[j], terms[j + 1], terms[j + 2], terms[j + 3], weights, j, out, rows);
        }
        for (; j < count; j++) {
            addScaled(terms[j], weights[j], out, rows);
        }
    }

    /**
     * out[k] = Σ weights[first + k][j] · terms[j], for as many k as there are outputs and rows of weights. Each block of
     * terms serves all outputs while it is in the fastest cache.
     */
    public static void combine(float[][] terms, float[][] weights, int first, float[][] out, int rows) {
        int outputs = Math.min(out.length, weights.length - first);
        for (int k = 0; k < outputs; k++) {
            Arrays.fill(out[k], 0, rows, 0);
        }
        for (int j = 0; j < terms.length; j += BLOCK) {
            for (int k = 0; k < outputs; k++) {
                float[] row = weights[first + k];
                if (j + BLOCK <= row.length) {
                    addScaled(terms[j], terms[j + 1], terms[j + 2], terms[j + 3], row, j, out[k], rows);
                } else {
                    for (int rest = j; rest < row.length; rest++) {
                        addScaled(terms[rest], row[rest], out[k], rows);
                    }
                }
            }
        }
    }

    /** out += a · b. */
    public static void addProduct(float[] a, float[] b, float[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            out[i] += a[i] * b[i];
        }
    }

    /** values *= factors. */
    public static void scale(float[] values, float[] factors, int rows) {
        for (int i = 0; i < rows; i++) {
            values[i] *= factors[i];
        }
    }

    /** out += (a − b)². */
    public static void addSquaredGap(float[] a, float[] b, float[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            float gap = a[i] - b[i];
            out[i] += gap * gap;
        }
    }

    /** lowest = min(lowest, values). */
    public static void lower(float[] lowest, float[] values, int rows) {
        for (int i = 0; i < rows; i++) {
            lowest[i] = Math.min(lowest[i], values[i]);
        }
    }

    /**
     * values = exp(−scale · (values − offset)) for values ≥ offset, to within 3e-7. It takes a polynomial for u = exp(−t
     * / 16) − 1 and squares 1 + u four times as u(2 + u), which keeps the small u exact and needs no table or bit tricks.
     */
    public static void decay(float[] values, float[] offset, float scale, int rows) {
        float step = scale / NEGLIGIBLE_EXPONENT;
        for (int i = 0; i < rows; i++) {
            values[i] = Math.max((offset[i] - values[i]) * step, -1f);
        }
        for (int i = 0; i < rows; i++) {
            float x = values[i];
            values[i] = x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 128)))));
        }
        for (int i = 0; i < rows; i++) {
            float u = values[i];
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            values[i] = 1 + u * (2 + u);
        }
    }

    private static void addSquares(
            float[] a, float[] b, float[] c, float[] d, float[] point, int at, float[] out, int rows) {
        float pa = point[at];
        float pb = point[at + 1];
        float pc = point[at + 2];
        float pd = point[at + 3];
        for (int i = 0; i < rows; i++) {
            float da = a[i] - pa;
            float db = b[i] - pb;
            float dc = c[i] - pc;
            float dd = d[i] - pd;
            // The abs changes no square. It keeps the JIT from mixing up terms that look alike, and then giving up.
            out[i] += (Math.abs(da * da) + db * db) + Math.abs(Math.abs(dc * dc) + dd * dd);
        }
    }

    private static void addSquare(float[] a, float point, float[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            float difference = a[i] - point;
            out[i] += difference * difference;
        }
    }

    private static void addScaled(
            float[] a, float[] b, float[] c, float[] d, float[] weights, int at, float[] out, int rows) {
        float wa = weights[at];
        float wb = weights[at + 1];
        float wc = weights[at + 2];
        float wd = weights[at + 3];
        for (int i = 0; i < rows; i++) {
            out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private static void addScaled(float[] a, float weight, float[] out, int rows) {
        for (int i = 0; i < rows; i++) {
            out[i] += weight * a[i];
        }
    }
}
