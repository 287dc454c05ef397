package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The limits that a signal seems to have by nature: its sign, and the 1 or 100 of a share that comes close to that. */
record Bounds(double lowest, double highest) {
    private static final double CLOSE = 0.99;

    static Bounds of(List<double[]> normal) {
        DoubleSummaryStatistics values = normal.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getMin() < 0) {
            return new Bounds(Double.NEGATIVE_INFINITY, values.getMax() <= 0 ? 0 : Double.POSITIVE_INFINITY);
        }
        double whole = values.getMax() <= 1 ? 1 : 100;
        boolean share = values.getMax() <= whole && values.getMax() >= CLOSE * whole;
        return new Bounds(0, share ? whole : Double.POSITIVE_INFINITY);
    }

    /** Keeps the band within the bounds. One that a trusted value passes is none from then on; returns those left. */
    Bounds confine(Band band, double[] trusted) {
        double low = lowest;
        double high = highest;
        for (int row = 0; row < band.rows(); row++) {
            for (double[] curve : new double[][] {band.expected(), band.lower(), band.upper()}) {
                curve[row] = Math.max(low, Math.min(high, curve[row]));
            }
            low = trusted[row] < low ? Double.NEGATIVE_INFINITY : low;
            high = trusted[row] > high ? Double.POSITIVE_INFINITY : high;
        }
        return new Bounds(low, high);
    }
}
