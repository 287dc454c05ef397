package org.krylov.forecast;

import java.util.Arrays;
import org.krylov.math.RowLoops;

/**
 * Ridge regression of several targets on the same features. The sums are additive, so rows can be added after a solve.
 * It factors the normal equations itself, by whole rows, which the JIT vectorises: a search solves hundreds of them.
 */
final class Regression {
    /** The linear features' ridge, and the least pivot, per row added: about the rounding of the float products. */
    private static final double ROUNDING = 1e-6;

    private final int size;
    private final int targets;

    /** Row i holds feature i's products with the targets, and then with features 0 to i. */
    private final double[][] sums;

    private final float[][] byState;
    private int rows;

    Regression(int size, int targets) {
        this.size = size;
        this.targets = targets;
        sums = new double[size][];
        Arrays.setAll(sums, feature -> new double[targets + feature + 1]);
        byState = new float[Features.BLOCK][];
    }

    /** Adds the first so many rows of a block, given one array per feature and per target. */
    void add(float[][] features, float[][] outcomes, int count) {
        for (int i = 0; i < count; i++) {
            float[] row = byState[i] == null ? new float[targets + size] : byState[i];
            for (int target = 0; target < targets; target++) {
                row[target] = outcomes[target][i];
            }
            for (int feature = 0; feature < size; feature++) {
                row[targets + feature] = features[feature][i];
            }
            byState[i] = row;
        }
        float[] weights = new float[count];
        float[] products = new float[targets + size];
        for (int feature = 0; feature < size; feature++) {
            double[] sum = sums[feature];
            System.arraycopy(features[feature], 0, weights, 0, count);
            RowLoops.combine(byState, weights, products, sum.length);
            for (int j = 0; j < sum.length; j++) {
                sum[j] += products[j];
            }
        }
        rows += count;
    }

    /**
     * For each target, the features' weights.
     *
     * @param free how many features, the first, are all but free of the ridge
     */
    float[][] solve(int free, double ridge) {
        double floor = ROUNDING * Math.max(1, rows);
        double[][] system = new double[size][];
        for (int i = 0; i < size; i++) {
            system[i] = sums[i].clone();
            system[i][targets + i] += i < free ? floor : ridge;
        }
        // Eliminating from the last feature to the first leaves a lower triangle, and each update starts at index 0.
        for (int pivot = size - 1; pivot >= 0; pivot--) {
            double[] row = system[pivot];
            if (!(row[targets + pivot] > Math.min(floor, ridge) / 2)) {
                // Rounding has outweighed the ridge: the feature adds nothing to the later ones.
                Arrays.fill(row, 0);
                row[targets + pivot] = 1;
            }
            for (int i = 0; i < pivot; i++) {
                subtract(system[i], row[targets + i] / row[targets + pivot], row, targets + i + 1);
            }
        }
        float[][] weights = new float[targets][size];
        for (int i = 0; i < size; i++) {
            double[] row = system[i];
            for (int j = 0; j < i; j++) {
                subtract(row, row[targets + j], system[j], targets);
            }
            for (int target = 0; target < targets; target++) {
                row[target] /= row[targets + i];
                weights[target][i] = (float) row[target];
            }
        }
        return weights;
    }

    private static void subtract(double[] from, double factor, double[] row, int length) {
        for (int j = 0; j < length; j++) {
            from[j] -= factor * row[j];
        }
    }
}
