package org.krylov.detector.expected;

import java.util.Arrays;

/** One signal's expected values over some rows, and the limits of the normal ones. All three are NaN where unknown. */
public final class Band {
    private final double[] expected;
    private final double[] lower;
    private final double[] upper;

    /** The arrays are shared, not copied. */
    public Band(double[] expected, double[] lower, double[] upper) {
        this.expected = expected;
        this.lower = lower;
        this.upper = upper;
    }

    /** A band of which nothing is known yet. */
    public static Band unknown(int rows) {
        double[] missing = new double[rows];
        Arrays.fill(missing, Double.NaN);
        return new Band(missing, missing.clone(), missing.clone());
    }

    public double[] expected() {
        return expected;
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    public int rows() {
        return expected.length;
    }

    public double width(int row) {
        return upper[row] - lower[row];
    }

    /** False also where the value or the band is missing. */
    public boolean excludes(int row, double value) {
        return value < lower[row] || value > upper[row];
    }

    /** A copy of the rows from one up to another. */
    public Band slice(int from, int to) {
        return new Band(
                Arrays.copyOfRange(expected, from, to),
                Arrays.copyOfRange(lower, from, to),
                Arrays.copyOfRange(upper, from, to));
    }

    /** Takes over one row of another band. */
    public void set(int row, Band from, int fromRow) {
        set(row, from.expected[fromRow], from.lower[fromRow], from.upper[fromRow]);
    }

    void set(int row, double value, double low, double high) {
        expected[row] = value;
        lower[row] = low;
        upper[row] = high;
    }
}
