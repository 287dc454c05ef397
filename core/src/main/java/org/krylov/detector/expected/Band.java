package org.krylov.detector.expected;

import java.util.Arrays;
import org.krylov.math.Vectors;

/**
 * One signal's expected values over some rows, and the limits of the normal ones. All three are NaN where unknown. The
 * arrays are shared, not copied.
 */
public record Band(double[] expected, double[] lower, double[] upper) {
    /** A band of which nothing is known yet. */
    public static Band unknown(int rows) {
        double[] missing = Vectors.filled(rows, Double.NaN);
        return new Band(missing, missing.clone(), missing.clone());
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
