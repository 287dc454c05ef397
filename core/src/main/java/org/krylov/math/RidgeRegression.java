package org.krylov.math;

import java.util.Arrays;

/**
 * Ridge regression of several targets on the same features: for each target y, the weights w that make Σ (y − w·x)² +
 * Σ ridgeⱼ wⱼ² least. There is no constant but one that is given as a feature. Only sums are kept, so rows can be added
 * after a solve, and there may be more features than rows.
 *
 * <p>It solves the normal equations, which costs half the digits: centre features whose level dwarfs their spread. A
 * feature that later ones explain to within rounding, such as a copy, gets the weight 0. The elimination goes by whole
 * rows, which the JIT vectorises, for a search solves hundreds of these.
 */
public final class RidgeRegression {
    /** A pivot below this share of its feature's sum of squares is rounding. */
    private static final double LEAST_PIVOT = 1e-12;

    private final int size;
    private final int targets;

    /** Row i holds feature i's products with the targets, and then with features 0 to i. */
    private final double[][] sums;

    private int rows;

    public RidgeRegression(int features, int targets) {
        size = features;
        this.targets = targets;
        sums = new double[features][];
        Arrays.setAll(sums, feature -> new double[targets + feature + 1]);
    }

    /** Adds one row, with one outcome per target. No value is NaN. */
    public void add(double[] features, double... outcomes) {
        addWeighted(1, features, outcomes);
    }

    /** Adds a row that counts as so many. */
    public void addWeighted(double weight, double[] features, double... outcomes) {
        double[] row = Arrays.copyOf(outcomes, targets + size);
        System.arraycopy(features, 0, row, targets, size);
        for (int i = 0; i < size; i++) {
            if (features[i] != 0) {
                Vectors.addScaled(sums[i], weight * features[i], row, sums[i].length);
            }
        }
        rows++;
    }

    /**
     * Adds the first so many rows of a block of a few hundred, given one array per feature and per target. This is
     * several times faster, but rounds as floats do: keep each ridge above 1e-6 of its feature's sum of squares.
     */
    public void add(float[][] features, float[][] outcomes, int count) {
        float[][] byRow = new float[count][targets + size];
        for (int column = 0; column < targets + size; column++) {
            float[] values = column < targets ? outcomes[column] : features[column - targets];
            for (int i = 0; i < count; i++) {
                byRow[i][column] = values[i];
            }
        }
        float[] weights = new float[count];
        float[] products = new float[targets + size];
        for (int feature = 0; feature < size; feature++) {
            double[] sum = sums[feature];
            System.arraycopy(features[feature], 0, weights, 0, count);
            RowLoops.combine(byRow, weights, products, sum.length);
            for (int j = 0; j < sum.length; j++) {
                sum[j] += products[j];
            }
        }
        rows += count;
    }

    /** Adds the first so many rows, given one array per feature and per target. For a few features this is the fastest. */
    public void add(double[][] features, double[][] outcomes, int count) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < sums[i].length; j++) {
                sums[i][j] +=
                        Vectors.quickDot(features[i], j < targets ? outcomes[j] : features[j - targets], 0, count);
            }
        }
        rows += count;
    }

    /** Adds the rows of a regression of the same shape, as when folds are put together. */
    public void addAll(RidgeRegression other) {
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(sums[i], 1, other.sums[i], sums[i].length);
        }
        rows += other.rows;
    }

    public int rows() {
        return rows;
    }

    /** For each target, the features' weights. The ridge is not scaled by the rows, and may be 0. */
    public double[][] solve(double ridge) {
        return solve(Vectors.filled(size, ridge));
    }

    /** The same with one ridge per feature, such as 0 for the constant. */
    public double[][] solve(double[] ridges) {
        double[][] system = new double[size][];
        for (int i = 0; i < size; i++) {
            system[i] = sums[i].clone();
            system[i][targets + i] += ridges[i];
        }
        // Eliminating from the last feature to the first leaves a lower triangle, and each update starts at index 0.
        for (int pivot = size - 1; pivot >= 0; pivot--) {
            double[] row = system[pivot];
            // But for rounding, a pivot is at least its ridge.
            if (!(row[targets + pivot] > Math.max(ridges[pivot] / 2, LEAST_PIVOT * sums[pivot][targets + pivot]))) {
                Arrays.fill(row, 0);
                row[targets + pivot] = 1;
            }
            for (int i = 0; i < pivot; i++) {
                Vectors.addScaled(system[i], -row[targets + i] / row[targets + pivot], row, targets + i + 1);
            }
        }
        double[][] weights = new double[targets][size];
        for (int i = 0; i < size; i++) {
            double[] row = system[i];
            for (int j = 0; j < i; j++) {
                Vectors.addScaled(row, -row[targets + j], system[j], targets);
            }
            for (int target = 0; target < targets; target++) {
                row[target] /= row[targets + i];
                weights[target][i] = row[target];
            }
        }
        return weights;
    }

    /** The values less their least-squares line. NaN stays. */
    public static double[] withoutLine(double[] values) {
        double middle = values.length / 2.0;
        double[][] features = new double[2][values.length];
        double[] rest = new double[values.length];
        int known = 0;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                features[0][known] = 1;
                features[1][known] = row - middle;
                rest[known++] = values[row];
            }
        }
        RidgeRegression line = new RidgeRegression(2, 1);
        line.add(features, new double[][] {rest}, known);
        double[] weights = line.solve(0)[0];
        for (int row = 0; row < rest.length; row++) {
            rest[row] = values[row] - weights[0] - weights[1] * (row - middle);
        }
        return rest;
    }
}
