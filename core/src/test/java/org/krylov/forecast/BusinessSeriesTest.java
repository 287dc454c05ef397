package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.krylov.forecast.Forecasted.exact;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.timed;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.settings.ForecastSettings;
import org.krylov.table.ColumnType;

/** Short series of months and quarters, and demand that is mostly zero. */
class BusinessSeriesTest {
    private static final LocalDate START = LocalDate.of(2010, 1, 1);

    @ParameterizedTest
    @CsvSource({"4, 40, true", "4, 40, false", "12, 72, true", "12, 72, false"})
    void aWanderingLevelWithAGrowingSeasonIsForecastWellBetterThanByLastYear(int season, int rows, boolean dated) {
        Random random = new Random(rows);
        double ours = 0;
        double lastYear = 0;
        int covered = 0;
        for (int run = 0; run < 40; run++) {
            double[] shape = exact(0, season, step -> 0.2 * random.nextGaussian());
            double[] level =
                    exact(0, rows + season, row -> (0.06 + 0.04 * Math.sqrt(season) * random.nextGaussian()) / season);
            Arrays.parallelPrefix(level, Double::sum);
            double[] values = exact(
                    0,
                    level.length,
                    row -> 100 * Math.exp(level[row] + shape[row % season] + 0.05 * random.nextGaussian()));
            double[] past = Arrays.copyOf(values, rows);
            Forecasted made = dated
                    ? Forecasted.of(
                            timed(ColumnType.DATE, row -> START.plusMonths(row * 12 / season), past),
                            new ForecastSettings(season, 0.9))
                    : Forecasted.of(past, season);
            for (int step = 0; step < season; step++) {
                double value = values[rows + step];
                ours += Math.abs(made.path()[step] / value - 1);
                lastYear += Math.abs(past[rows + step - season] / value - 1);
                covered += made.column("x lower")[step] <= value && value <= made.column("x upper")[step] ? 1 : 0;
            }
        }

        assertThat(ours / lastYear).isLessThan(0.82);
        assertThat(covered / (40.0 * season)).isBetween(0.8, 0.97);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aYearAndAHalfOfWeeksFollowsItsSwingThoughItIsTooShortForASeason(boolean dated) {
        Random random = new Random(1);
        double squares = 0;
        for (int run = 0; run < 26; run++) {
            int start = 2 * run;
            IntToDoubleFunction course = row -> 100 + 15 * Forecasted.wave(start + row, 52);
            double[] past = exact(0, 80, row -> course.applyAsDouble(row) + 1.5 * random.nextGaussian());
            Forecasted made = dated
                    ? Forecasted.of(timed(ColumnType.DATE, START::plusWeeks, past), new ForecastSettings(13, 0.9))
                    : Forecasted.of(past, 13);
            squares += Math.pow(made.error(exact(80, 93, course)), 2) / 26;
        }

        assertThat(Math.sqrt(squares)).isLessThan(3.7);
    }

    @Test
    void aFewLowDaysAtTheEndAreNotTakenForTheNewLevel() {
        Random random = new Random(1);
        double[] week = {100, 104, 108, 112, 120, 90, 70};
        double squares = 0;
        for (int run = 0; run < 20; run++) {
            int rows = 70 + run;
            double[] past = exact(
                    0, rows, row -> week[row % 7] + 2 * random.nextGaussian() - ((rows - 1 - row) % 25 < 3 ? 25 : 0));
            Forecasted made =
                    Forecasted.of(timed(ColumnType.DATE, START::plusDays, past), new ForecastSettings(14, 0.9));
            squares += Math.pow(made.error(exact(rows, rows + 14, row -> week[row % 7])), 2) / 20;
        }

        assertThat(Math.sqrt(squares)).isLessThan(4.4);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 200", "0.04, 700", "0.005, 1000"})
    void rareDemandIsForecastAsItsMeanAndNoSaleIsLeftOut(double chance, int rows) {
        Random random = new Random(rows);
        double[] values = exact(0, rows, row -> random.nextDouble() < chance ? 1 + 20 * random.nextInt(3) : 0);

        Forecasted made = Forecasted.of(values, 30);

        assertThat(Arrays.stream(made.path()).average().orElseThrow())
                .isCloseTo(Arrays.stream(values).average().orElseThrow(), withinPercentage(35));
        assertThat(Arrays.stream(made.path())).allMatch(value -> value > 0);
        assertThat(made.column("x lower")).containsOnly(0);
        assertThat(made.warning()).doesNotContain("left out", "jumps");
    }

    @Test
    void demandThatHasStoppedFadesButStaysAboveZero() {
        Random random = new Random(1);

        Forecasted made = Forecasted.of(exact(0, 400, row -> random.nextInt(250) > row ? random.nextInt(5) : 0), 200);

        assertThat(Arrays.stream(made.path())).allMatch(value -> value >= 0 && value < 0.1);
    }

    @Test
    void rareDemandKeepsItsWeekdayButNotAnAbsurdSale() {
        double[] values = noisy(350, 1, row -> 10);
        Arrays.setAll(values, row -> row % 7 == 0 ? values[row] : 0);
        values[100] = 1e9;

        Forecasted made = Forecasted.of(values, 7);

        assertThat(made.error(new double[] {10, 0, 0, 0, 0, 0, 0})).isLessThan(0.5);
        assertThat(made.warning()).contains("1 value far from all others");
    }
}
