package org.krylov.series.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.table.ColumnType;

class OrderAndSpacingTest {
    private static final ZonedDateTime AUTUMN = ZonedDateTime.of(2025, 10, 25, 22, 0, 0, 0, ZoneId.of("Europe/Berlin"));

    private static Reading minutes(int... minutes) {
        return Reading.of(Reading.sheet(
                ColumnType.DATE_TIME,
                IntStream.of(minutes).mapToObj(Sheet.START::plusMinutes).toList()));
    }

    private static Sheet wallClock(int stepMinutes, int rows) {
        return Reading.sheet(
                ColumnType.DATE_TIME,
                IntStream.range(0, rows)
                        .mapToObj(row ->
                                AUTUMN.plusMinutes((long) stepMinutes * row).toLocalDateTime())
                        .toList());
    }

    @Test
    void equalStampsKeepTheirOrderAlsoInUnsortedRows() {
        assertThat(minutes(300, 200, 200, 100, 200, 0).order()).containsExactly(5, 3, 1, 2, 4, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 15, 30})
    void aRepeatedHourKeepsItsOrderWhereverTheTableEnds(int step) {
        int setBack = 5 * 60 / step;
        for (int rows : new int[] {setBack + 1, setBack + 2, 2 * setBack}) {
            Reading reading = Reading.of(wallClock(step, rows));
            assertThat(reading.order()).isEqualTo(Reading.upTo(rows));
            assertThat(reading.warning()).contains("set back 1 time (row " + (setBack + 1) + ", 2025-10-26T02:00)");
        }
    }

    @Test
    void aRepeatedHourIsAlsoKnownNewestFirst() {
        int[] reversed = IntStream.range(0, 200).map(row -> 199 - row).toArray();
        assertThat(Reading.of(wallClock(5, 200).pick(reversed)).order())
                .isEqualTo(IntStream.of(reversed).boxed().toList());
    }

    @Test
    void rowsThatArriveLateAreNoRepeatedHour() {
        Reading reading = minutes(0, 1, 2, 4, 5, 3, 6, 7, 8, 9);
        assertThat(reading.order()).containsExactly(0, 1, 2, 5, 3, 4, 6, 7, 8, 9);
        assertThat(reading.warning()).isEmpty();
    }

    @Test
    void timesOfDayRunOnPastMidnight() {
        List<LocalTime> times = IntStream.range(0, 200)
                .mapToObj(row -> LocalTime.NOON.plusMinutes(30L * row))
                .toList();
        Reading reading = Reading.of(Reading.sheet(ColumnType.TIME, times));
        assertThat(reading.order()).isEqualTo(Reading.upTo(200));
        assertThat(reading.warning()).isEmpty();
    }

    @Test
    void daysOf23And25HoursAreRegularInAZone() {
        List<ZonedDateTime> days =
                IntStream.range(0, 400).mapToObj(AUTUMN::plusDays).toList();
        assertThat(Reading.of(Reading.sheet(ColumnType.ZONED_DATE_TIME, days)).warning())
                .isEmpty();
    }

    @Test
    void nightsAndWeekendsAreNoOutagesButAHolidayWeekIs() {
        List<LocalDateTime> times = Stream.iterate(Sheet.START, time -> time.plusMinutes(5))
                .filter(time -> time.getHour() >= 9 && time.getHour() < 17)
                .filter(time -> time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .limit(30 * 96)
                .toList();
        Sheet sheet = Reading.sheet(ColumnType.DATE_TIME, times);
        assertThat(Reading.of(sheet).stretches()).containsExactly(0);
        assertThat(Reading.of(sheet.where(row -> row / (5 * 96) != 2)).stretches())
                .containsExactly(0, 10 * 96);
    }

    @Test
    void severalOutagesInAShortSeriesAreAllFound() {
        Reading reading =
                minutes(IntStream.range(0, 80).map(row -> row + row / 20 * 500).toArray());
        assertThat(reading.stretches()).containsExactly(0, 20, 40, 60);
        assertThat(reading.warning()).startsWith("There are 3 outages").contains("8.35 hours before row 21");
    }

    @Test
    void thePausesBetweenShortRunsAreOutages() {
        assertThat(minutes(IntStream.range(0, 3_000)
                                .map(row -> row + row / 30 * 100)
                                .toArray())
                        .stretches())
                .hasSize(100);
    }

    @Test
    void readingsAtRandomIntervalsHaveNoOutage() {
        Random random = new Random(1);
        int[] now = {0};
        Reading reading = minutes(IntStream.range(0, 2_000)
                .map(row -> now[0] += 1 + (int) (-30 * Math.log(random.nextDouble())))
                .toArray());
        assertThat(reading.stretches()).containsExactly(0);
        assertThat(reading.warning()).startsWith("The spacing is uneven");
    }

    @Test
    void daysWrittenAsIntegersStepOverMonthsAndYears() {
        List<Integer> days = IntStream.range(0, 800)
                .mapToObj(LocalDate.of(2023, 6, 1)::plusDays)
                .map(day -> Integer.valueOf(day.format(DateTimeFormatter.BASIC_ISO_DATE)))
                .toList();
        Reading reading = Reading.of(Reading.sheet(ColumnType.INTEGER, days));
        assertThat(reading.roles().time()).contains("when");
        assertThat(reading.stretches()).containsExactly(0);
        assertThat(reading.warning()).isEmpty();
    }

    @Test
    void countersAreExactBeyondWhatADoubleHolds() {
        long first = 1L << 60;
        Reading reading = Reading.of(Reading.sheet(ColumnType.INTEGER, List.of(first + 2, first + 1, first)));
        assertThat(reading.order()).containsExactly(2, 1, 0);
    }

    @Test
    void lanesArePermutedAcrossBucketsAndOnDisk() {
        int rows = 800_000;
        try (SpooledLongs lanes = new SpooledLongs(3, rows, Monitor.SILENT)) {
            for (int lane = 0; lane < 3; lane++) {
                long factor = lane + 1;
                lanes.write(
                        lane,
                        0,
                        IntStream.range(0, rows).mapToLong(row -> factor * row).toArray(),
                        rows);
            }
            lanes.permute(lanes, 0, row -> row * 7_919 % rows, Monitor.SILENT);
            long[] moved = lanes.read(2, 0, rows);
            assertThat(IntStream.range(0, rows).filter(row -> moved[(int) (row * 7_919L % rows)] != 3L * row))
                    .isEmpty();
        }
    }
}
