package org.krylov.benchmarks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.time.TimeAxis;

/** Processes in which nothing abnormal ever happens. */
enum Stationary {
    WHITE("White noise"),
    COLOURED("Coloured noise, AR(1) 0.9"),
    WANDERING("Coloured noise, AR(1) 0.97"),
    SLOW("Coloured noise, AR(1) 0.99"),
    CYCLE("Noisy cycle of 50 rows"),
    TWO_CYCLES("Noisy cycles of 24 and 168 rows"),
    WORKING_WEEK("Hourly, a daily cycle with weekends"),
    COUNTS("Counts, Poisson 4"),
    RARE_COUNTS("Counts, Poisson 0.2"),
    HEAVY_TAILS("Heavy tails, Student's t with 3 degrees"),
    MILD_TAILS("Heavy tails, Student's t with 4 degrees"),
    RELATED("Three related signals");

    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private final String title;

    Stationary(String title) {
        this.title = title;
    }

    Series draw(int rows, Random random) {
        double[] values = new double[rows];
        double[] memory = noise(rows, this == SLOW ? 0.99 : this == WANDERING ? 0.97 : 0.9, random);
        Arrays.setAll(values, row -> switch (this) {
            case WHITE -> random.nextGaussian();
            case COLOURED, WANDERING, SLOW, RELATED -> memory[row];
            case CYCLE -> wave(row, 50) + 0.2 * random.nextGaussian();
            case TWO_CYCLES -> wave(row, 24) + 0.5 * wave(row, 168) + 0.2 * random.nextGaussian();
            case WORKING_WEEK -> (row / 24 % 7 < 5 ? 1 : 0.4) * (2 + wave(row, 24)) + 0.1 * random.nextGaussian();
            case COUNTS -> poisson(4, random);
            case RARE_COUNTS -> poisson(0.2, random);
            case HEAVY_TAILS -> student(3, random);
            case MILD_TAILS -> student(4, random);
        });
        if (this == WORKING_WEEK) {
            return hourly(values);
        }
        return this == RELATED
                ? Series.of(values, echo(values, 1, random), echo(values, -2, random))
                : Series.of(values);
    }

    /** From a Monday on. */
    private static Series hourly(double[] values) {
        long hour = TimeAxis.DAY / 24;
        long[] times = new long[values.length];
        Arrays.setAll(times, row -> MONDAY.toEpochDay() * TimeAxis.DAY + row * hour);
        return new Series(
                new double[][] {values}, new int[] {0}, List.of(), Optional.of(new RowTimes(times, hour, true)));
    }

    private static double[] noise(int rows, double persistence, Random random) {
        double[] values = new double[rows];
        values[0] = random.nextGaussian();
        for (int row = 1; row < rows; row++) {
            values[row] =
                    persistence * values[row - 1] + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
        }
        return values;
    }

    private static double[] echo(double[] values, double factor, Random random) {
        return Arrays.stream(values)
                .map(value -> factor * value + 0.3 * random.nextGaussian())
                .toArray();
    }

    private static double wave(int row, int period) {
        return Math.sin(2 * Math.PI * row / period);
    }

    private static int poisson(double mean, Random random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private static double student(int degrees, Random random) {
        double squares = 0;
        for (int degree = 0; degree < degrees; degree++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() / Math.sqrt(squares / degrees);
    }

    @Override
    public String toString() {
        return title;
    }
}
