package org.krylov.forecast;

import static java.time.temporal.TemporalAdjusters.lastDayOfMonth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.krylov.forecast.Forecasted.exact;
import static org.krylov.forecast.Forecasted.timed;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;

/** The time column goes on by the rule that made it. */
class FutureTimesTest {
    private static final int ROWS = 36;
    private static final int HORIZON = 30;
    private static final LocalDate MONDAY = LocalDate.of(2021, 2, 1);

    record Rule(String name, ColumnType type, IntFunction<Object> time) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Rule> rules() {
        ZonedDateTime autumn = ZonedDateTime.of(2024, 10, 25, 2, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        return Stream.of(
                new Rule("counter", ColumnType.INTEGER, row -> 1_700_000_000_000_000_001L + 5L * row),
                new Rule("tenths", ColumnType.NUMBER, row -> row / 10.0),
                new Rule("days", ColumnType.DATE, MONDAY::plusDays),
                new Rule("four weeks", ColumnType.DATE, row -> MONDAY.plusWeeks(4L * row)),
                new Rule("months", ColumnType.DATE, MONDAY::plusMonths),
                new Rule("month ends", ColumnType.DATE, row -> MONDAY.plusMonths(row)
                        .with(lastDayOfMonth())),
                new Rule("the 30th", ColumnType.DATE, LocalDate.of(2020, 3, 30)::plusMonths),
                new Rule("quarters", ColumnType.DATE_TIME, row -> MONDAY.plusMonths(3L * row)
                        .atTime(6, 30)),
                new Rule("years", ColumnType.DATE, LocalDate.of(1950, 12, 31)::plusYears),
                new Rule("half months", ColumnType.DATE, row -> MONDAY.plusMonths(row / 2)
                        .plusDays(row % 2 * 14)),
                new Rule("trading days", ColumnType.DATE, row -> MONDAY.plusWeeks(row / 5)
                        .plusDays(row % 5)),
                new Rule("opening hours", ColumnType.DATE_TIME, row -> MONDAY.plusDays(row / 8)
                        .atTime(9 + row % 8, 0)),
                new Rule("hours over a clock change", ColumnType.ZONED_DATE_TIME, autumn::plusHours),
                new Rule("days over a clock change", ColumnType.ZONED_DATE_TIME, row -> autumn.plusHours(7)
                        .plusDays(row - 40)),
                new Rule("time of day", ColumnType.TIME, row -> LocalTime.NOON.plusNanos(250_000_000L * row)));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void isContinued(Rule rule) {
        assertThat(times(rule.type(), rule.time()))
                .isEqualTo(IntStream.range(ROWS, ROWS + HORIZON)
                        .mapToObj(row -> rule.time().apply(row).toString())
                        .toList());
    }

    @Test
    void monthsGivenAsTextGoOnAsDates() {
        assertThat(times(
                        ColumnType.TEXT,
                        row -> MONDAY.plusMonths(row).toString().substring(0, 7)))
                .startsWith("2024-02-01", "2024-03-01", "2024-04-01");
    }

    @Test
    void droppedRowsAndOutagesDoNotChangeTheStep() {
        LocalDateTime start = MONDAY.atStartOfDay();

        assertThat(times(ColumnType.DATE_TIME, row -> start.plusMinutes(5L * (row + row / 7 + (row > 10 ? 248 : 0)))))
                .startsWith("2021-02-02T00:05", "2021-02-02T00:10");
    }

    @Test
    void timesThatTellNoStepAreMissingAndAWarningSaysSo() {
        Forecasted made = forecast(ColumnType.DATE, row -> MONDAY);

        assertThat(made.forecast().column("Time")).containsOnlyNulls();
        assertThat(made.warning()).contains("The times cannot be continued");
    }

    private static List<String> times(ColumnType type, IntFunction<Object> time) {
        return forecast(type, time).forecast().column("Time").stream()
                .map(Object::toString)
                .toList();
    }

    private static Forecasted forecast(ColumnType type, IntFunction<Object> time) {
        TableSettings roles = new TableSettings(
                List.of(), new TimeChoice.Named("Time"), Optional.empty(), OptionalDouble.empty(), DateOrder.AUTOMATIC);
        return Forecasted.of(
                timed(type, time, exact(0, ROWS, row -> row % 3)),
                roles,
                new ForecastSettings(HORIZON, 0.9),
                Monitor.SILENT);
    }
}
