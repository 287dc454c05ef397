package org.krylov.series.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Sheet;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** Stamps that name their zone, but do not say to which pass of the repeated autumn hour they belong. */
class RepeatedHourTest {
    private static final ZonedDateTime BERLIN = ZonedDateTime.of(2025, 10, 26, 1, 0, 0, 0, ZoneId.of("Europe/Berlin"));

    private static List<ZonedDateTime> times(ZonedDateTime start, int stepMinutes) {
        return IntStream.range(0, 60)
                .mapToObj(row -> start.plusMinutes((long) stepMinutes * row))
                .toList();
    }

    private static List<String> spelt(List<ZonedDateTime> times, String zone) {
        return new ArrayList<>(
                times.stream().map(time -> time.toLocalDateTime() + zone).toList());
    }

    private static Reading read(List<String> stamps) {
        return Reading.of(Reading.sheet(ColumnType.TEXT, stamps));
    }

    private static void assertTimes(Reading reading, List<ZonedDateTime> times) {
        assertThat(reading.times())
                .isEqualTo(times.stream().map(Object::toString).toList());
        assertThat(reading.stretches()).containsExactly(0);
        assertThat(reading.warning()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-10-26T01:00+02:00[Europe/Berlin], 5, ' Europe/Berlin'",
        "2025-10-26T01:00+02:00[Europe/Berlin], 7, [Europe/Berlin]",
        "2025-11-01T20:00-04:00[America/New_York], 60, ' America/New_York'",
        "2025-04-06T00:00+11:00[Australia/Lord_Howe], 10, ' Australia/Lord_Howe'",
        "2025-03-30T01:00+01:00[Europe/Berlin], 5, ' Europe/Berlin'"
    })
    void givesBothPassesTheirTrueTimes(ZonedDateTime start, int stepMinutes, String zone) {
        List<ZonedDateTime> times = times(start, stepMinutes);
        List<String> stamps = spelt(times, zone);
        assertThat(read(stamps).order()).isEqualTo(Reading.upTo(60));
        assertTimes(read(stamps), times);
        Collections.reverse(stamps);
        assertThat(read(stamps).order()).isSortedAccordingTo(Collections.reverseOrder());
        assertTimes(read(stamps), times);
    }

    @Test
    void partsThePassesOfRowsThatWereSortedAsText() {
        List<String> stamps = spelt(times(BERLIN, 15), " Europe/Berlin");
        Collections.sort(stamps);
        assertTimes(read(stamps), times(BERLIN, 15));
    }

    @Test
    void doesSoForEachGroup() {
        List<String> stamps = spelt(times(BERLIN, 5), " Europe/Berlin");
        Sheet sheet = Sheet.of("x", Sheet.wave(120, 1))
                .with("when", ColumnType.TEXT, row -> stamps.get(row / 2))
                .with("site", ColumnType.TEXT, row -> "S" + row % 2);
        TableSettings auto = TableSettings.AUTOMATIC;
        assertTimes(
                Reading.of(
                        sheet,
                        new TableSettings(
                                auto.signals(), auto.time(), Optional.of("site"), auto.gapSteps(), auto.dateOrder())),
                times(BERLIN, 5));
    }

    @Test
    void believesOffsets() {
        List<String> stamps =
                new ArrayList<>(times(BERLIN, 5).stream().map(Object::toString).toList());
        Collections.swap(stamps, 15, 16);
        assertTimes(read(stamps), times(BERLIN, 5));
    }

    @Test
    void keepsTheOrderUnderAnAbbreviationThatStaysTheSame() {
        Reading reading = read(spelt(times(BERLIN, 15), " CET"));
        assertThat(reading.order()).isEqualTo(Reading.upTo(60));
        assertThat(reading.warning()).contains("The clock is set back");
    }
}
