package org.krylov.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.krylov.prepare.Prepared.times;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.settings.Combine;
import org.krylov.settings.Step;
import org.krylov.table.ColumnType;

/** Where the intervals begin, and which step is chosen. */
class IntervalsTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource({
        "30s,        2025-05-14T09:47:30",
        "15 minutes, 2025-05-14T09:45",
        "1h,         2025-05-14T09:00",
        "8h,         2025-05-14T08:00",
        "1d,         2025-05-14",
        "1w,         2025-05-12",
        "1mo,        2025-05-01",
        "1q,         2025-04-01",
        "1y,         2025-01-01"
    })
    void anIntervalIsStampedWithItsStart(String step, String stamp) {
        Sheet log = times(ColumnType.TEXT, List.of("2025-05-14 09:47:31"));
        assertThat(Prepared.of(log, step, Combine.COUNT).stamps()).containsExactly(stamp);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void daysFollowTheLocalClockAndHoursAreAllEquallyLong(boolean offsetsOnly) {
        ZonedDateTime start = LocalDate.of(2025, 3, 28).atStartOfDay(BERLIN);
        List<ZonedDateTime> instants = IntStream.range(0, 215 * 48)
                .mapToObj(half -> start.plusMinutes(30L * half))
                .toList();
        Sheet log = offsetsOnly
                ? times(
                        ColumnType.TEXT,
                        instants.stream()
                                .map(time -> time.toOffsetDateTime().toString())
                                .toList())
                : times(ColumnType.ZONED_DATE_TIME, instants);

        Prepared days = Prepared.of(log, "1d", Combine.COUNT);
        double[] counts = days.table().numbers("Count");
        assertThat(counts[days.stamps().indexOf("2025-03-30")]).isEqualTo(46);
        assertThat(counts[days.stamps().indexOf("2025-07-01")]).isEqualTo(48);
        assertThat(counts[days.stamps().indexOf("2025-10-26")]).isEqualTo(50);

        Prepared hours = Prepared.of(log, "1h", Combine.COUNT);
        assertThat(hours.table().numbers("Count")).containsOnly(2);
        assertThat(hours.stamps())
                .filteredOn(stamp -> stamp.startsWith("2025-10-26T02"))
                .hasSize(2);
        assertThat(hours.stamps()).noneMatch(stamp -> stamp.startsWith("2025-03-30T02"));

        assertThat(Prepared.of(log, "8h", Combine.COUNT).stamps())
                .allMatch(stamp -> stamp.matches(".*T(00|08|16):00.*"));
    }

    @Test
    void hoursBeginAtTheFullLocalHour() {
        Sheet log = times(ColumnType.TEXT, List.of("2025-05-14T09:10+05:30", "2025-05-14T09:50+05:30"));
        assertThat(Prepared.of(log, "1h", Combine.COUNT).stamps()).containsExactly("2025-05-14T09:00+05:30");
    }

    @Test
    void theFirstHourAfterAClockChangeIsStampedWithItsOwnOffset() {
        Sheet log = times(
                ColumnType.TEXT, List.of("2025-10-26T02:30+02:00", "2025-10-26T02:30+01:00", "2025-10-26T03:30+01:00"));
        assertThat(Prepared.of(log, "1h", Combine.COUNT).stamps())
                .containsExactly("2025-10-26T02:00+02:00", "2025-10-26T02:00+01:00", "2025-10-26T03:00+01:00");
    }

    @Test
    void rowsThatHopBetweenZonesFollowUtc() {
        Sheet log = times(
                ColumnType.ZONED_DATE_TIME,
                IntStream.range(0, 48)
                        .mapToObj(hour -> Sheet.START
                                .plusHours(hour)
                                .atZone(ZoneId.of("UTC"))
                                .withZoneSameInstant(hour % 2 == 0 ? BERLIN : ZoneId.of("Asia/Tokyo")))
                        .toList());
        Prepared days = Prepared.of(log, "1d", Combine.COUNT);
        assertThat(days.table().numbers("Count")).containsExactly(24, 24);
        assertThat(days.warning()).contains("several time zones");
    }

    @Test
    void aLocalHourThatIsRunTwiceLosesNoRow() {
        ZonedDateTime start = LocalDate.of(2025, 10, 26).atStartOfDay(BERLIN);
        Sheet log = times(
                ColumnType.DATE_TIME,
                IntStream.range(0, 300)
                        .mapToObj(minute -> start.plusMinutes(minute).toLocalDateTime())
                        .toList());
        Prepared halves = Prepared.of(log, "30min", Combine.COUNT);
        assertThat(halves.table().numbers("Count")).containsExactly(30, 30, 30, 30, 60, 60, 30, 30);
        assertThat(halves.warning()).contains("clock is set back to 2025-10-26T02:00");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1_000, 1_000_000_000})
    void unixTimeIsCutByTheClock(long perSecond) {
        Sheet log = Sheet.ofRows(180)
                .with("timestamp", ColumnType.INTEGER, row -> (1_740_960_000L + 60L * row) * perSecond);
        Prepared hours = Prepared.of(log, "1h", Combine.COUNT);
        assertThat(hours.table().column("timestamp").get(2)).hasToString("2025-03-03T02:00Z");
        assertThat(hours.table().numbers("Count")).containsExactly(60, 60, 60);
        assertThat(hours.summary()).contains("Unix time");
    }

    @Test
    void datesAsNumbersOrInPartsAreCutByTheCalendar() {
        LocalDate start = LocalDate.of(2025, 1, 1);
        Sheet days = Sheet.of("Units", Sheet.wave(59, 1));
        Sheet numbered = days.with(
                "Time",
                ColumnType.INTEGER,
                row -> Long.valueOf(start.plusDays(row).toString().replace("-", "")));
        Sheet parts = days.with("year", ColumnType.INTEGER, row -> 2025L)
                .with("month", ColumnType.INTEGER, row ->
                        (long) start.plusDays(row).getMonthValue())
                .with("day", ColumnType.INTEGER, row ->
                        (long) start.plusDays(row).getDayOfMonth());
        for (Sheet table : List.of(numbered, parts)) {
            Prepared months = Prepared.of(table, "1mo", Combine.COUNT);
            assertThat(months.stamps()).containsExactly("2025-01-01", "2025-02-01");
            assertThat(months.table().numbers("Count")).containsExactly(31, 28);
        }
    }

    @Test
    void plainNumbersTakeAPlainStep() {
        Sheet readings = Sheet.ofRows(12)
                .with("Time", ColumnType.NUMBER, row -> row / 20.0)
                .with("Flow", ColumnType.NUMBER, row -> (double) (row * row));
        Prepared tenths = Prepared.of(readings, "0.1", Combine.MIN);
        assertThat(tenths.table().numbers("Time")).containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5);
        assertThat(tenths.table().numbers("Flow")).containsExactly(0, 4, 16, 36, 64, 100);
        assertThatThrownBy(() -> Prepared.of(readings, "1h", Combine.MIN)).hasMessageContaining("plain number");
    }

    @ParameterizedTest
    @CsvSource({
        // Seconds between rows, their jitter or -1 for a log's chance, the way to combine, the step.
        "60,    0,   MEAN,  1 minute",
        "60,    5,   MEAN,  1 minute",
        "1200,  0,   SUM,   20 minutes",
        "45,    -1,  LAST,  1 minute",
        "170,   -1,  COUNT, 30 minutes",
        "86400, 0,   MEAN,  1 day"
    })
    void theChosenStepSuitsTheSpacing(int seconds, int jitter, Combine combine, String step) {
        Random random = new Random(1);
        List<LocalDateTime> times = Stream.iterate(
                        Sheet.START,
                        time -> time.plusSeconds(Math.round(
                                jitter < 0
                                        ? seconds * random.nextExponential()
                                        : seconds + jitter * random.nextGaussian())))
                .limit(3_000)
                .toList();
        Sheet readings = times(ColumnType.DATE_TIME, times).with("Flow", Sheet.wave(3_000, 1));
        assertThat(Prepared.of(readings, null, combine).summary()).contains(" in " + step + " ", "Time step");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0h", "1m", "1.5h", "-1d", "h1", "1 fortnight", "99999999999d"})
    void aStepThatCannotBeMeantIsRefused(String step) {
        assertThatThrownBy(() -> Step.parse(step))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("step");
    }

    @Test
    void anAbsurdNumberOfRowsIsRefusedWithTheTimesThatCauseIt() {
        Sheet log =
                times(ColumnType.TEXT, List.of("2025-03-03 10:00:00", "1970-01-01 00:00:00", "2025-03-03 10:05:00"));
        assertThatThrownBy(() -> Prepared.of(log, "1min", Combine.COUNT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("3 rows into 29,016,606", "longer step", "from 1970-01-01");
    }
}
