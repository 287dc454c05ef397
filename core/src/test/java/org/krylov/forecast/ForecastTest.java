package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.krylov.forecast.Forecasted.exact;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.table;
import static org.krylov.forecast.Forecasted.wave;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.settings.ForecastSettings;

/** Forecasts and intervals of series whose future is known. */
class ForecastTest {
    @Test
    void explosiveGrowthIsCutOffWithAWarningFromTheStepAtWhichItIs() {
        Forecasted made = Forecasted.of(exact(0, 60, row -> Math.pow(1.2, row)), 12);

        // The range is 1.2^59, and at step h a forecast may pass it by 1 + h/6 times as much.
        assertThat(made.path()[5] / Math.pow(1.2, 65)).isBetween(0.999, 1.001);
        assertThat(made.path()[11] / Math.pow(1.2, 59)).isBetween(3.999, 4.001);
        assertThat(made.warning()).contains("'x' is cut off from step 7");
    }

    @Test
    void aChaoticMapIsForecastByTheKernelOperator() {
        double[] values = logistic(1_004);

        Forecasted made = Forecasted.of(Arrays.copyOf(values, 1_000), 4);

        assertThat(made.path()).containsExactly(Arrays.copyOfRange(values, 1_000, 1_004), within(0.02));
        assertThat(made.accuracy().column("Method")).containsExactly("Kernel operator");
        assertThat(made.warning()).isEmpty();
    }

    @Test
    void theUsersWindowAndKernelScaleAreTaken() {
        Forecasted made = Forecasted.of(
                table(logistic(600)), new ForecastSettings(2, 0.9, OptionalInt.of(3), OptionalDouble.of(2.5)));

        assertThat(made.accuracy().column("Window")).containsExactly(3L);
        assertThat(made.accuracy().column("Kernel scale")).containsExactly(2.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, -0.05})
    void aTrendIsCarriedOnWithItsSeason(double slope) {
        IntToDoubleFunction truth = row -> 5 + slope * row + 2 * wave(row, 12);

        Forecasted made = Forecasted.of(noisy(400, 0.2, truth), 120);

        assertThat(made.error(exact(400, 520, truth))).isLessThan(0.25);
        assertThat(made.accuracy().column("Season (rows)")).containsExactly(12L);
    }

    @Test
    void aTrendThatHasTurnedGoesOnInItsNewDirection() {
        double[] path = Forecasted.of(noisy(300, 0.1, row -> Math.abs(row - 150) / 10.0), 30)
                .path();

        assertThat(path[29] - path[0]).isBetween(1.8, 3.3);
    }

    @Test
    void aTrendInWholeNumbersPassesItsHighestValueSoFar() {
        double[] values = Arrays.stream(noisy(400, 0.3, row -> 5 + row / 50.0))
                .map(Math::rint)
                .toArray();

        assertThat(Forecasted.of(values, 150).path()[149]).isCloseTo(16, within(0.5));
    }

    @Test
    void jumpsThatRecurAreForecastAndNotTakenForShiftsInLevel() {
        for (IntToDoubleFunction truth : List.<IntToDoubleFunction>of(row -> row / 50 % 2 * 10, row -> row % 130)) {
            assertThat(Forecasted.of(noisy(400, 0.2, truth), 24).error(exact(400, 424, truth)))
                    .isLessThan(0.4);
        }
    }

    @Test
    void threeYearsOfMonthsAreEnoughForTrendAndSeason() {
        IntToDoubleFunction truth = row -> 50 + row + 8 * wave(row, 12) + (row % 12 == 11 ? 10 : 0);

        assertThat(Forecasted.of(noisy(36, 0.5, truth), 12).error(exact(36, 48, truth)))
                .isLessThan(1);
    }

    @Test
    void aShortNoisyTrendIsNotFlattened() {
        double[] slopes = Arrays.stream(exact(25, 45, rows -> {
                    double[] path =
                            Forecasted.of(noisy(rows, 2, row -> 0.5 * row), 21).path();
                    return (path[20] - path[0]) / 20;
                }))
                .sorted()
                .toArray();

        assertThat(slopes[0]).isGreaterThan(0.25);
        assertThat(slopes[10]).isCloseTo(0.5, within(0.05));
    }

    @Test
    void swingsThatGrowWithTheLevelKeepGrowing() {
        IntToDoubleFunction truth = row -> 100 * Math.pow(1.01, row) * (1 + 0.3 * wave(row, 12));

        assertThat(Forecasted.of(noisy(144, 2, truth), 24).error(exact(144, 168, truth)))
                .isLessThan(15);
    }

    @Test
    void aStraightLineAndACleanCycleAreContinuedExactly() {
        IntToDoubleFunction line = row -> 3 - 2.5 * row;
        IntToDoubleFunction cycle = row -> wave(row, 17.3);

        assertThat(Forecasted.of(exact(0, 12, line), 5).path()).containsExactly(exact(12, 17, line), within(1e-6));
        assertThat(Forecasted.of(exact(0, 300, cycle), 50).error(exact(300, 350, cycle)))
                .isLessThan(0.01);
    }

    @Test
    void noForecastBlowsUpOverTheLongestHorizon() {
        Forecasted chaos = Forecasted.of(logistic(300), 10_000);
        Forecasted growth = Forecasted.of(exact(0, 40, row -> Math.pow(2, row)), 10_000);

        assertThat(Arrays.stream(chaos.path()))
                .allSatisfy(value -> assertThat(value).isBetween(0.0, 1.0));
        assertThat(Arrays.stream(growth.path())).allMatch(value -> value < Math.pow(2, 52));
        assertThat(Arrays.stream(growth.column("x upper"))).allMatch(Double::isFinite);
        assertThat(chaos.warning()).contains("the intervals are extrapolated for 'x' after step");
    }

    @Test
    void aCountIsNeverForecastBelowZero() {
        Random random = new Random(1);

        Forecasted made = Forecasted.of(exact(0, 300, row -> random.nextInt(4) == 0 ? random.nextInt(9) : 0), 10);

        assertThat(made.column("x lower")).containsOnly(0);
        assertThat(Forecasted.of(exact(0, 90, row -> Math.round(Math.exp(row % 10 + random.nextDouble()))), 10)
                        .column("x lower")[0])
                .isBetween(0.0, 2.0);
    }

    @Test
    void theIntervalOfNoiseIsItsQuantileAtTheLevelAskedFor() {
        double[] values = noisy(1_500, 1, row -> 0);

        for (double[] levelAndQuantile : new double[][] {{0.5, 0.674}, {0.9, 1.645}, {0.99, 2.576}}) {
            Forecasted made = Forecasted.of(table(values), new ForecastSettings(1, levelAndQuantile[0]));

            assertThat(halfWidth(made, 0)).isCloseTo(levelAndQuantile[1], withinPercentage(12));
        }
    }

    @Test
    void theIntervalOfARandomWalkGrowsAsTheRootOfTheStepAndTheForecastIsSaidToBeNoBetter() {
        double[] values = noisy(2_000, 1, row -> 0);
        Arrays.parallelPrefix(values, Double::sum);

        Forecasted made = Forecasted.of(values, 9);

        assertThat(halfWidth(made, 0)).isCloseTo(1.645, withinPercentage(12));
        assertThat(halfWidth(made, 8)).isCloseTo(3 * 1.645, withinPercentage(20));
        assertThat(made.warning()).contains("'x' is no better than repeating the last value");
    }

    @Test
    void intervalsOfShortSeriesHoldTheirShareOfTheFuture() {
        int covered = 0;
        for (int rows = 40; rows < 120; rows++) {
            double[] values = noisy(rows + 5, 1, row -> 0.1 * row + 3 * wave(row, 7));
            Forecasted made = Forecasted.of(Arrays.copyOf(values, rows), 5);
            for (int step = 0; step < 5; step++) {
                double value = values[rows + step];
                covered += made.column("x lower")[step] <= value && value <= made.column("x upper")[step] ? 1 : 0;
            }
        }

        assertThat(covered / 400.0).isBetween(0.83, 0.96);
    }

    @Test
    void theErrorsOfRepeatingThePastAreReportedBesideTheForecasts() {
        Forecasted made = Forecasted.of(noisy(900, 1, row -> 10 * wave(row, 10)), 10);

        assertThat(made.accuracy().numbers("Held-out error")[0]).isCloseTo(1, withinPercentage(10));
        assertThat(made.accuracy().numbers("Last season error")[0]).isCloseTo(Math.sqrt(2), withinPercentage(10));
        assertThat(made.accuracy().numbers("Last value error")[0]).isCloseTo(10.1, withinPercentage(5));
    }

    private static double halfWidth(Forecasted made, int step) {
        return (made.column("x upper")[step] - made.column("x lower")[step]) / 2;
    }

    private static double[] logistic(int rows) {
        double[] values = new double[rows];
        Arrays.setAll(values, row -> row == 0 ? 0.3 : 3.8 * values[row - 1] * (1 - values[row - 1]));
        return values;
    }
}
