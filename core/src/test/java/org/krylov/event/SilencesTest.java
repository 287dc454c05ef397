package org.krylov.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;
import org.krylov.task.Events;

class SilencesTest {
    private static final TableSettings FLEET = new TableSettings(
            List.of(),
            new TimeChoice.Automatic(),
            Optional.of("machine"),
            OptionalDouble.empty(),
            TableSettings.DateOrder.AUTOMATIC);
    private static final Predicate<LocalDateTime> OFFICE_HOURS =
            time -> time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 8 && time.getHour() < 17;

    private static Sheet pump(int rows) {
        return Sheet.of("Flow", Sheet.wave(rows, 1))
                .with("Level", Sheet.wave(rows, 2))
                .timed();
    }

    private static Sheet blank(Sheet table, String signal, IntPredicate blank) {
        return table.with(
                signal,
                ColumnType.NUMBER,
                row -> blank.test(row) ? null : table.column(signal).get(row));
    }

    private static List<Object> sentences(Sheet table) {
        return AccountsTest.events(table, row -> false).column("Description");
    }

    private static LocalDateTime quarter(int row) {
        return Sheet.START.plusMinutes(15L * row);
    }

    private static Sheet days(int days) {
        return pump(96 * days).with("when", ColumnType.DATE_TIME, SilencesTest::quarter);
    }

    @Test
    void anOutageIsOneEventWithoutAScoreAfterTheOthers() {
        Sheet events = AccountsTest.events(pump(600).where(row -> row < 200 || row >= 290), row -> row == 50);
        assertThat(events.size()).isEqualTo(2);
        assertThat(events.column("Kind").get(1)).isEqualTo("no data");
        assertThat(events.column("Start").get(1)).isEqualTo(Sheet.START.plusMinutes(199));
        assertThat(events.column("End").get(1)).isEqualTo(Sheet.START.plusMinutes(290));
        assertThat(events.numbers("Rows")[1]).isEqualTo(90);
        assertThat(events.numbers("Peak score")[1]).isNaN();
        assertThat(events.column("Description").get(1))
                .isEqualTo("The series had no data for 1 hour 30 minutes after Mon 3 Mar 03:19.");
    }

    @Test
    void aBlankSignalIsNamedAndAFewHolesAreNot() {
        Sheet table = blank(pump(600), "Level", row -> row % 50 < 3 && row < 300 || row >= 400 && row < 460);
        assertThat(sentences(table)).containsExactly("Level had no data for 1 hour from Mon 3 Mar 06:40.");
        assertThat(sentences(table.select("Flow", "Level")))
                .containsExactly("Level had no data for 60 rows from row 401.");
    }

    @Test
    void aSlowSensorIsJudgedAtItsOwnPace() {
        Sheet slow = blank(pump(1_500), "Level", row -> row % 15 != 0);
        assertThat(sentences(slow)).isEmpty();
        assertThat(sentences(blank(slow, "Level", row -> row > 1_200)))
                .containsExactly("Level has had no data for 4 hours 59 minutes from Mon 3 Mar 20:01.");
    }

    @Test
    void aMachineThatStopsComesFirst() {
        Sheet fleet =
                pump(600).named("A").then(pump(480).named("B")).then(pump(597).named("C"));
        Sheet events = AccountsTest.events(fleet, row -> row == 50, FLEET);
        assertThat(events.column("machine")).containsExactly("B", "A");
        assertThat(events.column("End").get(0)).isEqualTo(Sheet.START.plusMinutes(599));
        assertThat(events.column("Description").get(0))
                .isEqualTo(
                        "The series (B) has had no data for 2 hours after Mon 3 Mar 07:59, while other groups go on.");
    }

    @Test
    void oneBlankSignalDoesNotOutrankAFaultOfTheOthers() {
        Sheet events = AccountsTest.events(blank(pump(600), "Level", row -> row >= 400), row -> row == 500);
        assertThat(events.column("Kind")).hasSize(2).endsWith("no data");
    }

    @Test
    void batchesThatFollowEachOtherAreNoSilence() {
        Sheet batches = pump(900).with("machine", ColumnType.TEXT, row -> "Batch " + row / 300);
        assertThat(AccountsTest.events(batches, row -> false, FLEET).size()).isZero();
    }

    @Test
    void nightsAndWeekendsAreNoSilenceButAMissingAfternoonIs() {
        for (int days : new int[] {4, 10, 35}) {
            assertThat(sentences(days(days).where(row -> OFFICE_HOURS.test(quarter(row)))))
                    .isEmpty();
            assertThat(sentences(blank(days(days), "Level", row -> !OFFICE_HOURS.test(quarter(row)))))
                    .isEmpty();
        }
        assertThat(sentences(days(35).where(row -> quarter(row).getDayOfWeek().getValue() <= 5)))
                .isEmpty();
        Sheet office = days(35).where(row -> OFFICE_HOURS.test(quarter(row))
                && !(row / 96 == 15
                        && quarter(row).getHour() >= 12
                        && quarter(row).getHour() < 16));
        assertThat(sentences(office)).containsExactly("The series had no data for 4 hours after Tue 18 Mar 11:45.");
    }

    @Test
    void neitherAClockChangeNorTheEndOfANumberedMonthIsAnOutage() {
        Sheet zoned = pump(600).with("when", ColumnType.ZONED_DATE_TIME, row -> LocalDateTime.of(2025, 3, 30, 0, 0)
                .atZone(ZoneId.of("Europe/Berlin"))
                .plusMinutes(row));
        assertThat(sentences(zoned)).isEmpty();
        Sheet numbered = pump(120)
                .with(
                        "when",
                        ColumnType.INTEGER,
                        row -> Long.valueOf(
                                LocalDate.of(2025, 1, 1).plusDays(row).format(DateTimeFormatter.BASIC_ISO_DATE)));
        assertThat(sentences(numbered)).isEmpty();
    }

    @Test
    void saysFirstThatLittleWasScored() {
        Sheet fleet = pump(100).named("A").then(pump(50).named("B"));
        assertThat(caveat(fleet, row -> false)).hasValue("No row has a score, so nothing was checked for anomalies.");
        assertThat(caveat(fleet, row -> row % 15 == 0))
                .hasValue("Only 10 of 150 rows have a score; the others were not checked for anomalies.");
        assertThat(caveat(fleet, row -> row < 100)).hasValue("Group 'B' has no score, so it may hold anomalies.");
        assertThat(caveat(fleet, row -> row > 9)).isEmpty();
    }

    private static Optional<String> caveat(Sheet table, IntPredicate scored) {
        Sheet withScores = table.with("Anomaly score", ColumnType.NUMBER, row -> scored.test(row) ? 0.5 : null)
                .with("Anomaly threshold", ColumnType.NUMBER, row -> 3.0);
        try (Events.Result result = Events.run(
                withScores, new ScoredSettings(FLEET, Optional.empty()), EventSettings.DEFAULT, Monitor.SILENT)) {
            return result.caveat();
        }
    }
}
