package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.krylov.series.Series;

/** Processes in which nothing abnormal ever happens. */
enum Stationary {
    WHITE("White noise"),
    COLOURED("Coloured noise, AR(1) 0.9"),
    SLOW("Coloured noise, AR(1) 0.99"),
    CYCLE("Noisy cycle of 50 rows"),
    TWO_CYCLES("Noisy cycles of 24 and 168 rows"),
    COUNTS("Counts, Poisson 4"),
    RARE_COUNTS("Counts, Poisson 0.2"),
    HEAVY_TAILS("Heavy tails, Student's t with 3 degrees"),
    RELATED("Three related signals");

    private final String title;

    Stationary(String title) {
        this.title = title;
    }

    Series draw(int rows, Random random) {
        double[] values = new double[rows];
        double[] memory = noise(rows, this == SLOW ? 0.99 : 0.9, random);
        Arrays.setAll(values, row -> switch (this) {
            case WHITE -> random.nextGaussian();
            case COLOURED, SLOW, RELATED -> memory[row];
            case CYCLE -> wave(row, 50) + 0.2 * random.nextGaussian();
            case TWO_CYCLES -> wave(row, 24) + 0.5 * wave(row, 168) + 0.2 * random.nextGaussian();
            case COUNTS -> poisson(4, random);
            case RARE_COUNTS -> poisson(0.2, random);
            case HEAVY_TAILS -> student(random);
        });
        return this == RELATED
                ? Series.of(values, echo(values, 1, random), echo(values, -2, random))
                : Series.of(values);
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

    private static double student(Random random) {
        double squares = 0;
        for (int degree = 0; degree < 3; degree++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() / Math.sqrt(squares / 3);
    }

    @Override
    public String toString() {
        return title;
    }
}
