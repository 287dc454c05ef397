package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.series.Series;

/** Simulated series, each with one anomaly of a kind that a plain kernel detector misses. */
public enum Planted {
    BROKEN_RELATION(3_000, 4_000, 150),
    BACKWARDS(3_000, 4_000, 120),
    MISSING_DAY_BY_THE_HOUR(6 * 168, 8 * 168 + 48 + 7, 11),
    MISSING_MONDAY_BY_THE_QUARTER(4 * 672, 6 * 672 + 28, 44),
    MISSING_DAY_BY_THE_MINUTE(3 * 10_080, 4 * 10_080 + 4 * 1_440 + 420, 660),
    SPIKE_ON_A_TREND(1_500, 4_000, 1),
    SPIKE_ON_A_TRENDING_CYCLE(1_500, 4_000, 1),
    FROZEN_NOISE(2_000, 3_000, 100),
    FROZEN_NOISY_CYCLE(2_000, 3_000, 100);

    final int normalRows;
    final int from;
    final int to;

    Planted(int normalRows, int from, int rows) {
        this.normalRows = normalRows;
        this.from = from;
        to = from + rows;
    }

    public Series draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return switch (this) {
            case BROKEN_RELATION -> brokenRelation(random);
            case BACKWARDS -> backwards(random);
            case MISSING_DAY_BY_THE_HOUR -> weeks(24, random);
            case MISSING_MONDAY_BY_THE_QUARTER -> weeks(96, random);
            case MISSING_DAY_BY_THE_MINUTE -> weeks(1_440, random);
            case SPIKE_ON_A_TREND -> noisy(row -> 0.002 * row + (holds(row) ? 0.8 : 0), random);
            case SPIKE_ON_A_TRENDING_CYCLE -> noisy(row -> 0.002 * row + wave(row, 50) + (holds(row) ? 1 : 0), random);
            case FROZEN_NOISE -> frozen(noisy(row -> 20, random));
            case FROZEN_NOISY_CYCLE -> frozen(noisy(row -> 0.2 * wave(row, 300), random));
        };
    }

    private boolean holds(int row) {
        return row >= from && row < to;
    }

    private int rows() {
        return Math.max(to + 1_000, from * 5 / 4);
    }

    private Series noisy(IntToDoubleFunction course, SplittableRandom random) {
        return Series.of(IntStream.range(0, rows())
                .mapToDouble(row -> course.applyAsDouble(row) + 0.1 * random.nextGaussian())
                .toArray());
    }

    private static double wave(int row, int period) {
        return Math.sin(2 * Math.PI * row / period);
    }

    private Series brokenRelation(SplittableRandom random) {
        double[][] drivers = new double[2][rows()];
        for (double[] driver : drivers) {
            for (int row = 1; row < driver.length; row++) {
                driver[row] = 0.9 * driver[row - 1] + 0.44 * random.nextGaussian();
            }
        }
        return Series.of(
                noisy(row -> drivers[0][row], random).channel(0),
                noisy(row -> drivers[holds(row) ? 1 : 0][row], random).channel(0));
    }

    private Series backwards(SplittableRandom random) {
        return noisy(
                row -> {
                    int played = holds(row) ? from + to - 1 - row : row;
                    return wave(played, 40) + 0.5 * wave(played, 20);
                },
                random);
    }

    private Series weeks(int day, SplittableRandom random) {
        return noisy(
                row -> {
                    double hour = 24.0 * (row % day) / day;
                    boolean working = row / day % 7 < 5 && hour >= 7 && hour < 18 && !holds(row);
                    return working ? 1.5 * Math.sqrt(Math.sin(Math.PI * (hour - 6.5) / 12)) : 0;
                },
                random);
    }

    private Series frozen(Series series) {
        Arrays.fill(series.channel(0), from, to, series.channel(0)[from]);
        return series;
    }
}
