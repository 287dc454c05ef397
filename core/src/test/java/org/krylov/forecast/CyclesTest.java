package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.timed;
import static org.krylov.forecast.Forecasted.wave;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Shared;
import org.krylov.Sheet;
import org.krylov.settings.ForecastSettings;
import org.krylov.table.ColumnType;

/** The cycles table, of series whose cycles are known. */
class CyclesTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final ForecastSettings ONE_STEP = new ForecastSettings(1, 0.9);

    @Test
    void twoCyclesAreListedByTheirShareOfTheVariance() {
        Sheet cycles = cycles(60, noisy(1_200, 0.5, row -> wave(row, 10.4) + 2 * wave(row, 24)));

        assertThat(cycles.column("Period")).containsExactly("1 day", "10.4 hours");
        assertThat(cycles.numbers("Period (rows)")).containsExactly(new double[] {24, 10.4}, within(0.05));
        assertThat(cycles.numbers("Share")).containsExactly(new double[] {2 / 2.75, 0.5 / 2.75}, within(0.03));
        assertThat(cycles.numbers("Residual")[0]).isLessThan(0.2);
    }

    @Test
    void harmonicsAreFoldedUnderTheirBaseEvenWhenItIsWeaker() {
        Sheet cycles = cycles(60, noisy(1_000, 0.2, row -> wave(row, 24) + 1.5 * wave(row, 12) + wave(row, 8)));

        assertThat(cycles.column("Period")).containsExactly("1 day");
        assertThat(cycles.column("Harmonics")).containsExactly(2L);
    }

    @Test
    void aDayWhoseSwingVariesOverTheWeekGivesTheWeekAndNotItsSideBands() {
        Sheet cycles = cycles(60, noisy(2_000, 0.1, row -> wave(row, 24) * (row / 24 % 7 < 5 ? 1 : 0.2)));

        assertThat(cycles.column("Period")).containsExactly("1 day", "1 week");
    }

    @Test
    void monthsOnATrendHaveACycleOfOneYear() {
        double[] values = noisy(96, 0.3, row -> 0.2 * row + 2 * wave(row, 12));

        Forecasted made = Forecasted.of(timed(ColumnType.DATE, LocalDate.of(2015, 1, 1)::plusMonths, values), ONE_STEP);

        assertThat(made.cycles().column("Period")).containsExactly("1 year");
    }

    @Test
    void oscillationsOfUnrelatedPeriodsAreListedApartThoughOneIsNearlyAHarmonic() {
        Sheet cycles = cycles(1, noisy(1_450, 0.1, row -> wave(row, 115) + 0.7 * wave(row, 41) + 0.5 * wave(row, 29)));

        assertThat(cycles.numbers("Period (rows)")).containsExactly(new double[] {115, 41, 29}, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(ints = {36, 48, 72, 200})
    void aJaggedYearIsOneCycleOfTwelveMonthsWithOrWithoutDates(int rows) {
        double[] year = {75, 73, 86, 93, 97, 100, 92, 86, 99, 105, 115, 153};
        double[] values = noisy(rows, 2, row -> (1 + 0.006 * row) * year[row % 12]);
        Sheet dated = timed(ColumnType.DATE, LocalDate.of(2015, 1, 1)::plusMonths, values);

        assertThat(Forecasted.of(dated, ONE_STEP).cycles().column("Period")).containsExactly("1 year");
        assertThat(Forecasted.of(values, 1).cycles().numbers("Period (rows)")).containsExactly(12);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 45, 70, 100, 150, 250, 400, 1_000, 3_000})
    void neitherWhiteNoiseNorARandomWalkHasACycle(int rows) {
        double[] values = noisy(rows, 1, row -> 0);
        assertThat(cycles(1, values).column("Period")).isEmpty();

        Arrays.parallelPrefix(values, Double::sum);
        assertThat(cycles(1, values).column("Period")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"timestamps/nyc_taxi.csv, 30, 1 day", "forecast/power.csv, 15, 1 day|1 week"})
    void theFirstCycleOfPeopleAtWorkIsTheDayOrTheWeek(String file, int minutes, String period) throws IOException {
        double[] values = Files.readAllLines(Shared.path("data/" + file)).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray();

        assertThat(cycles(minutes, values).column("Period").get(0)).asString().matches(period);
    }

    private static Sheet cycles(long minutes, double[] values) {
        return Forecasted.of(timed(ColumnType.DATE_TIME, row -> START.plusMinutes(minutes * row), values), ONE_STEP)
                .cycles();
    }
}
