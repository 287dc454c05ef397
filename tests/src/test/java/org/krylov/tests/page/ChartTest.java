package org.krylov.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.table.ColumnType;

/** That the charts are true to the table: its spikes, its times and its values. */
class ChartTest {
    @RegisterExtension
    final Browser browser = new Browser();

    /** One signal fits the page whole; of three, most rows are only in runs. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anUnflaggedSpikeAmongAMillionRowsIsDrawnAndAnEventShowsItsRows(int signals) {
        Formulas table = new Formulas(1_000_000).signal("x", row -> row == 700_001 ? 100 : row % 10);
        for (int other = 1; other < signals; other++) {
            table.signal("other " + other, row -> 0);
        }
        browser.open(table.score(row -> row == 123_456 ? 9 : 0).page(""));

        assertThat(browser.texts("#notes li")).hasSize(signals == 1 ? 0 : 1);
        assertThat(Arrays.stream(browser.inkedPlaces(0, 0, 0.3))).isNotEmpty().allSatisfy(place -> assertThat(place)
                .isCloseTo(0.698, within(0.004)));

        browser.find("#event-1").click();
        browser.moveTo(browser.actions(), 0.5).perform();
        assertThat(browser.text("#moment")).isEqualTo("Row 123457");
        assertThat(browser.texts(".values").get(0)).isEqualTo("6");
    }

    record Times(String label, ColumnType type, IntFunction<Object> cell) {}

    static Stream<Times> times() {
        ZonedDateTime autumn = ZonedDateTime.of(2024, 10, 25, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        return Stream.of(
                new Times("2024-10-27 02:00 +01:00", ColumnType.ZONED_DATE_TIME, row -> autumn.plusHours(row + 1)),
                new Times("2024-10-27 02:00 +02:00", ColumnType.ZONED_DATE_TIME, row -> autumn.plusHours(row)),
                new Times("2024-10-27 02:10", ColumnType.DATE_TIME, row -> autumn.plusMinutes(2_570 + 10 * row)
                        .toLocalDateTime()),
                new Times("1964-03-01", ColumnType.DATE, row -> LocalDate.of(1960, 1, 1)
                        .plusMonths(row)),
                new Times("00:00:12.500", ColumnType.TIME, row -> LocalTime.MIDNIGHT.plusNanos(row * 250_000_000L)),
                new Times("1700000000000000051", ColumnType.INTEGER, row -> 1_700_000_000_000_000_001L + row),
                new Times("0.35", ColumnType.NUMBER, row -> row * 7 / 1_000.0));
    }

    @ParameterizedTest
    @MethodSource("times")
    void theListAndTheCursorShowTheTablesOwnTime(Times times) {
        browser.open(new Formulas(101)
                .time(times.type(), times.cell())
                .signal("x", row -> row)
                .score(row -> row == 50 ? 9 : 0)
                .page(""));

        browser.find("#event-1").click();
        browser.moveTo(browser.actions(), 0.5).perform();

        assertThat(browser.text(".event .peak")).isEqualTo(times.label());
        assertThat(browser.text("#moment")).isEqualTo(times.label());
        assertThat(browser.texts(".values").get(0)).isEqualTo("50");
    }

    @Test
    void valuesOfAnySizeAreReadBackAndMissingOnesAreSaidToBe() {
        browser.open(new Formulas(101)
                .signal("level", row -> 1e9 + row / 8.0)
                .signal("tiny", row -> row * 1e-60)
                .signal("huge", row -> row == 50 ? 1.5e308 : -1.5e308)
                .signal("holes", row -> row == 50 ? Double.POSITIVE_INFINITY : 1)
                .signal("empty", row -> Double.NaN)
                .score(row -> row == 50 ? 1e300 : 0)
                .page(""));

        browser.moveTo(browser.actions(), 0.5).perform();

        assertThat(browser.texts(".values"))
                .containsExactly(
                        "1,000,000,006.25", "5e-59", "1.5e308", "missing", "missing", "flagged · 1e300 · threshold 3");
    }

    @Test
    void noLineCrossesAnOutage() {
        LocalDateTime start = LocalDateTime.of(2025, 1, 1, 0, 0);
        browser.open(new Formulas(200)
                .time(ColumnType.DATE_TIME, row -> start.plusMinutes(row < 100 ? row : row + 100))
                .signal("x", row -> row % 10)
                .score(row -> 0)
                .page(""));

        assertThat(Arrays.stream(browser.inkedPlaces(0, 0, 1)))
                .anyMatch(place -> place < 0.33)
                .anyMatch(place -> place > 0.67)
                .noneMatch(place -> place > 0.35 && place < 0.65);
    }
}
