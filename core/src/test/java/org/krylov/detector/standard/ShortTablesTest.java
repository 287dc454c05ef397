package org.krylov.detector.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Business tables of a few cycles, of which no row is known to be normal. */
class ShortTablesTest {
    private static final double[] WEEK = {1, 1.05, 1.02, 1, 0.95, 0.5, 0.3};
    private static final double[] YEAR = {0.8, 0.8, 0.9, 0.95, 1, 1, 1, 1, 1, 1.05, 1.2, 1.5};
    private static final double[] QUARTERS = {0.9, 1, 1, 1.5};
    private static final int SEEDS = 5;

    enum Table {
        DOUBLED_SATURDAY(WEEK, 1, 56, 0, 47, 1, 2),
        THREE_WEEKS(WEEK, 1, 21, 0, 16, 1, 0.3),
        WEDNESDAY_LIKE_SUNDAY(WEEK, 1, 182, 0, 100, 1, 0.3),
        LOW_DAY_IN_THREE_YEARS(WEEK, 1, 1_095, 0.0002, 840, 1, 0.5),
        BAD_WEEK(WEEK, 1, 182, 0, 120, 7, 0.5),
        NO_DECEMBER_PEAK(YEAR, 30.4, 48, 0.007, 35, 1, 0.62),
        NO_PEAK_IN_THE_LAST_ROW(YEAR, 30.4, 48, 0.007, 47, 1, 0.62),
        WEAK_QUARTER(QUARTERS, 91.3, 20, 0.015, 13, 1, 0.5);

        final double[] season;
        final double days;
        final int rows;
        final double growth;
        final int from;
        final int length;
        final double factor;

        Table(double[] season, double days, int rows, double growth, int from, int length, double factor) {
            this.season = season;
            this.days = days;
            this.rows = rows;
            this.growth = growth;
            this.from = from;
            this.length = length;
            this.factor = factor;
        }

        double[] calm(long seed) {
            double[] values = Signals.noisy(rows, 0.03, seed, row -> 1);
            Arrays.setAll(values, row -> 1_000 * values[row] * season[row % season.length] * Math.exp(growth * row));
            return values;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWrongRowsAreFlaggedAndNoOthers(Table table) {
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] values = table.calm(seed);
            int[] wrong = IntStream.range(table.from, table.from + table.length).toArray();
            Arrays.stream(wrong).forEach(row -> values[row] *= table.factor);
            assertThat(flagged(values, table.days)).as("seed %d", seed).containsExactly(wrong);
        }
    }

    @Test
    void aRefusalOfFewRowsWithoutACycleGivesTheRowsThatAreEnough() {
        assertThatThrownBy(() -> flagged(Signals.noisy(19, 0.1, 1, row -> 1), 0.01))
                .hasMessageContainingAll("has 19 rows", "needs 20");
        assertThat(flagged(Signals.noisy(20, 0.1, 1, row -> 1), 0.01)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aCalmTableHasNoFlag(Table table) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(flagged(table.calm(seed), table.days))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void anOrdinarySaleIsNoAnomalyAndAHugeOrderIs() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] units = DoubleStream.generate(
                            () -> random.nextDouble() < 0.07 ? 1 + Signals.poisson(1, random) : 0)
                    .limit(730)
                    .toArray();
            assertThat(flagged(units, 1)).isEmpty();
            units[500] = 30;
            assertThat(flagged(units, 1)).containsExactly(500);
        }
    }

    private static int[] flagged(double[] values, double days) {
        return Signals.flagged(Signals.detect(Signals.timed(values, days), 0).score());
    }
}
