package org.krylov.forecast;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The way from a signal's unit to the models' and back. Models see values of mean 0 and deviation 1; of the logarithm,
 * if the signal's swings have grown in proportion to its level.
 */
final class Units {
    private static final double LEAST_GROWTH = 1.5;

    /** By chance, the logarithm of the ratio of two means of n steps stays below this divided by √n. */
    private static final double CHANCE = 3.5;

    /** A lowest or highest value that the signal has come back to so often is a bound, as 0 is for a count. */
    private static final int VISITS_OF_A_BOUND = 4;

    /** A forecast may leave the range so far by its width, and go on at this many times the pace that crossed it. */
    private static final double STEEPEST = 10;

    private final boolean logarithmic;
    private final boolean counts;
    private final boolean mostlyZero;
    private final int rows;
    private final double lowest;
    private final double secondLowest;
    private final double highest;
    private final double floor;
    private final double ceiling;
    private final double middle;
    private final double halfRange;
    private final double mean;
    private final double deviation;

    /**
     * @param measured not all equal, NaN where missing
     * @param mostlyZero whether the signal is so, before any effects were taken out of it
     */
    Units(double[] measured, boolean mostlyZero) {
        this.mostlyZero = mostlyZero;
        double[] values = Arrays.stream(measured).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        rows = values.length;
        lowest = range.getMin();
        highest = range.getMax();
        secondLowest =
                Arrays.stream(values).filter(value -> value > lowest).min().orElse(lowest);
        floor = mostlyZero || isBound(values, lowest) ? lowest : -Double.MAX_VALUE;
        ceiling = isBound(values, highest) ? highest : Double.MAX_VALUE;
        logarithmic = !mostlyZero && lowest > 0 && swingsGrowWithLevel(values);
        counts = lowest >= 0 && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        // Going by the range first keeps the squares finite, whatever the unit.
        middle = warp(lowest) / 2 + warp(highest) / 2;
        halfRange = Math.max(warp(highest) / 2 - warp(lowest) / 2, Double.MIN_VALUE);
        Arrays.setAll(values, row -> (warp(values[row]) - middle) / halfRange);
        mean = Arrays.stream(values).sum() / rows;
        deviation = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / rows);
    }

    /** Whether these are amounts of which more than half are 0, as rare demand is. NaN does not count. */
    static boolean isMostlyZero(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value < 0)
                && Arrays.stream(values).filter(value -> value == 0).count()
                        > Arrays.stream(values).filter(value -> value > 0).count();
    }

    boolean isMostlyZero() {
        return mostlyZero;
    }

    double scaled(double value) {
        return ((warp(value) - middle) / halfRange - mean) / deviation;
    }

    /** The value in the signal's unit, finite and within the signal's bounds. */
    double restored(double scaled) {
        double warped = (scaled * deviation + mean) * halfRange + middle;
        return Math.max(floor, Math.min(ceiling, logarithmic ? Math.exp(warped) : warped));
    }

    /** The lower end of an interval, in the signal's unit. That of a count stays at 0 unless a trend leads below. */
    double lower(double scaled, double halfWidth) {
        double lower = restored(scaled - halfWidth);
        if (mostlyZero && lower < secondLowest) {
            // Short of the least sale there is only none.
            return lowest;
        }
        return counts && restored(scaled) >= 0 ? Math.max(0, lower) : lower;
    }

    /** A scaled forecast for so many steps ahead, held to where a trend could have taken the signal by then. */
    double limited(double scaled, int step) {
        double room = room(step);
        double low = logarithmic ? Math.max(lowest - room, Double.MIN_NORMAL) : lowest - room;
        return Math.max(scaled(Math.max(floor, low)), Math.min(scaled(Math.min(ceiling, highest + room)), scaled));
    }

    /** Whether {@link #limited} holds this forecast back, other than at one of the signal's own bounds. */
    boolean runsAway(double scaled, int step) {
        return restored(scaled) > highest + room(step) || restored(scaled) < lowest - room(step);
    }

    private double room(int step) {
        return (highest - lowest) * (1 + STEEPEST * step / rows);
    }

    private double warp(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    /** A rounded trend also returns to its latest level, but not over half of its rows. */
    private static boolean isBound(double[] values, double level) {
        int[] visits = IntStream.range(0, values.length)
                .filter(row -> values[row] == level && (row == 0 || values[row - 1] != level))
                .toArray();
        return visits.length >= VISITS_OF_A_BOUND
                && (level == 0 || visits[visits.length - 1] - visits[0] >= values.length / 2);
    }

    /** Whether the level moved one way over the three thirds, and the size of the steps went with it. */
    private static boolean swingsGrowWithLevel(double[] values) {
        int third = values.length / 3;
        double[] level = new double[3];
        double[] swing = new double[3];
        for (int part = 0; part < 3; part++) {
            for (int row = part * third + 1; row < (part + 1) * third; row++) {
                level[part] += values[row] / third;
                swing[part] += Math.abs(values[row] - values[row - 1]) / third;
            }
        }
        double growth = Math.log(level[2] / level[0]);
        double swingGrowth = Math.log(swing[2] / swing[0]);
        return Math.abs(swingGrowth) * Math.sqrt(third - 1) > CHANCE
                && Math.abs(growth) >= Math.log(LEAST_GROWTH)
                && (level[0] < level[1]) == (level[1] < level[2])
                && Math.abs(swingGrowth / growth - 1) < 0.4;
    }
}
