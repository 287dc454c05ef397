package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.krylov.forecast.Forecasted.exact;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.timed;
import static org.krylov.forecast.Forecasted.wave;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.time.Holidays;

/** Holidays, and context whose future is known. */
class KnownFutureTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int ROWS = 350;
    private static final int AHEAD = 14;
    private static final ForecastSettings SETTINGS = new ForecastSettings(AHEAD, 0.9);
    private static final TableSettings BY_PRICE = TableSettings.AUTOMATIC.withContext(List.of("Price"));

    private final double[] prices = new Random(1).doubles(ROWS + AHEAD, 8, 12).toArray();
    private final IntToDoubleFunction sales = row -> 300 + 0.1 * row + 20 * wave(row, 7) - 15 * prices[row];

    @Test
    void theRowsThatHaveAPriceButNoSalesAreForecastWhateverTheHorizon() {
        Forecasted made = Forecasted.of(planned(sales), BY_PRICE, SETTINGS.withHorizon(3), Monitor.SILENT);

        assertThat(made.forecast().names()).containsExactly("Time", "Step", "x forecast", "x lower", "x upper");
        assertThat(made.forecast().column("Time")).hasSize(AHEAD).startsWith(START.plusDays(ROWS));
        assertThat(made.error(exact(ROWS, ROWS + AHEAD, sales))).isLessThan(2);
        assertThat(made.accuracy().numbers("Held-out error")[0]).isLessThan(3);
        assertThat(made.accuracy().numbers("Last season error")[0]).isGreaterThan(20);
        assertThat(made.warning()).isEmpty();
    }

    @Test
    void aPriceFarBelowAllBeforeIsExtrapolatedWithAWarning() {
        prices[ROWS + 2] = 5;

        Forecasted made = Forecasted.of(planned(sales), BY_PRICE, SETTINGS, Monitor.SILENT);

        assertThat(made.path()[2] / sales.applyAsDouble(ROWS + 2)).isBetween(0.9, 1.1);
        assertThat(made.warning()).contains("'Price' is blank or unlike its past");
    }

    @Test
    void aRarePromotionInTextIsNeitherWildNorForgotten() {
        IntToDoubleFunction promoted = row -> row * row % 61 == 3 || row == ROWS + 5 ? 900 : 100 + 10 * wave(row, 7);
        Sheet table = planned(promoted)
                .with("Offer", ColumnType.TEXT, row -> promoted.applyAsDouble(row) > 500 ? "TV" : "none");

        Forecasted made = Forecasted.of(
                table, TableSettings.AUTOMATIC.withContext(List.of("Offer", "Price")), SETTINGS, Monitor.SILENT);

        assertThat(made.error(exact(ROWS, ROWS + AHEAD, promoted))).isLessThan(10);
    }

    @Test
    void plannedRowsAfterAPauseKeepThePhaseAndEachGroupHasItsOwn() {
        Sheet table = planned(sales)
                .pick(IntStream.range(0, 2 * (ROWS + AHEAD))
                        .map(i -> i % (ROWS + AHEAD))
                        .toArray())
                .with("Shop", ColumnType.TEXT, i -> i < ROWS + AHEAD ? "A" : "B")
                .where(i -> i < ROWS || i >= ROWS + AHEAD - 2);

        Forecasted made = Forecasted.of(table, BY_PRICE.withKeys(List.of("Shop")), SETTINGS, Monitor.SILENT);

        assertThat(made.forecast().column("Shop")).hasSize(2 + AHEAD).startsWith("A", "A", "B");
        assertThat(made.forecast().column("Time")).startsWith(START.plusDays(ROWS + AHEAD - 2));
        assertThat(Arrays.copyOf(made.path(), 2))
                .containsExactly(exact(ROWS + AHEAD - 2, ROWS + AHEAD, sales), within(3.0));
    }

    @Test
    void withoutPlannedRowsTheContextStaysAndAWarningSaysWhatToDo() {
        Forecasted made = Forecasted.of(planned(sales).where(row -> row < ROWS), BY_PRICE, SETTINGS, Monitor.SILENT);

        Arrays.fill(prices, ROWS, ROWS + AHEAD, prices[ROWS - 1]);
        assertThat(made.error(exact(ROWS, ROWS + AHEAD, sales))).isLessThan(2);
        assertThat(made.warning()).contains("stays at its last value. Append rows");
    }

    @Test
    void christmasIsForecastAsTheHolidaysBeforeItWere() {
        Holidays holidays = Holidays.of("DE-BY");
        IntToDoubleFunction visits = row -> row % 7 == 6 || holidays.isHoliday(START.toEpochDay() + row) ? 20 : 100;
        Sheet table = timed(ColumnType.DATE, START::plusDays, noisy(ROWS, 2, visits));
        double[] truth = exact(ROWS, ROWS + AHEAD, visits);

        assertThat(Forecasted.of(table, SETTINGS.withHolidays("DE-BY")).error(truth))
                .isLessThan(2);
        assertThat(Forecasted.of(table, SETTINGS).error(truth)).isGreaterThan(20);
    }

    @Test
    void aHolidayThatWasAWorkingDayIsNotTurnedIntoASunday() {
        IntToDoubleFunction visits = row -> row % 7 == 6 ? 20 : 100;
        Sheet table = timed(ColumnType.DATE, START::plusDays, noisy(40, 2, visits));

        Forecasted made = Forecasted.of(table, SETTINGS.withHolidays("US"));

        assertThat(made.error(exact(40, 40 + AHEAD, visits))).isLessThan(2);
        assertThat(made.warning()).contains("Past holidays were like other days for 'x'");
    }

    @Test
    void holidaysNeedDatesAndAKnownCalendar() {
        Sheet table = Forecasted.table(noisy(60, 1, row -> 0));

        assertThat(Forecasted.of(table, SETTINGS.withHolidays("US")).warning())
                .contains("Holidays are not allowed for");
        assertThatThrownBy(() -> Forecasted.of(table, SETTINGS.withHolidays("UK")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("GB (United Kingdom)");
    }

    private Sheet planned(IntToDoubleFunction truth) {
        double[] values = noisy(ROWS + AHEAD, 2, truth);
        Arrays.fill(values, ROWS, values.length, Double.NaN);
        return timed(ColumnType.DATE, START::plusDays, values).with("Price", prices);
    }
}
