package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;
import org.krylov.task.Runs.Learnt;
import org.krylov.task.Runs.Scored;
import org.krylov.time.NumberedTime;
import org.krylov.time.TimeAxis;

/** Whatever the time column is like, rows get the scores of the same values in plain order. */
@ParameterizedClass
@EnumSource(Runs.class)
record TimesTest(Runs runs) {
    private static final int ROWS = 500;
    private static final int NORMAL = 300;
    private static final Sheet PLAIN = Sheet.of("x", Sheet.wave(ROWS, 1));
    private static final ZonedDateTime AUTUMN = ZonedDateTime.of(2025, 10, 25, 12, 0, 0, 0, ZoneId.of("Europe/Berlin"));

    private record Kind(ColumnType type, IntFunction<?> cell) {}

    private double[] plain(int... order) {
        double[] scores = runs.detect(PLAIN, NORMAL).scores();
        return order.length == 0
                ? scores
                : Arrays.stream(order).mapToDouble(row -> scores[row]).toArray();
    }

    @Test
    void everyKindOfTimeOrdersShuffledRowsTypedOrAsText() {
        int[] order = Sheet.shuffled(ROWS, 2);
        double[] expected = plain(order);
        for (Kind kind : List.of(
                new Kind(ColumnType.INTEGER, row -> 5L * row - 70),
                new Kind(ColumnType.NUMBER, row -> 0.1 * row),
                new Kind(ColumnType.DATE, Sheet.START.toLocalDate()::plusDays),
                new Kind(ColumnType.TIME, Sheet.START.toLocalTime()::plusMinutes),
                new Kind(ColumnType.DATE_TIME, row -> Sheet.START.plusNanos(20_000_000L * row)),
                new Kind(ColumnType.ZONED_DATE_TIME, row -> AUTUMN.plusMinutes(10L * row)),
                new Kind(ColumnType.ZONED_DATE_TIME, AUTUMN::plusDays))) {
            Sheet typed = PLAIN.with("when", kind.type(), kind.cell());
            Sheet text = PLAIN.with(
                    "when", ColumnType.TEXT, row -> kind.cell().apply(row).toString());
            for (Sheet sheet : List.of(typed, text)) {
                Scored scored = runs.detect(sheet.pick(order), NORMAL);
                assertThat(scored.scores()).as("%s", kind.type()).isEqualTo(expected);
                assertThat(scored.warning()).doesNotContain("uneven", "outage", "repeat");
            }
        }
    }

    @Test
    void newestFirstKeepsTheTablesOrder() {
        int[] order = IntStream.range(0, ROWS).map(row -> ROWS - 1 - row).toArray();
        assertThat(runs.detect(PLAIN.timed().pick(order), NORMAL).scores()).isEqualTo(plain(order));
    }

    @Test
    void repeatedStampsKeepTheirOrder() {
        Sheet sheet =
                PLAIN.with("when", ColumnType.DATE_TIME, row -> Sheet.START.plusMinutes(row / 4 == 90 ? 360 : row));
        Scored scored = runs.detect(sheet, NORMAL);
        assertThat(scored.scores()).isEqualTo(plain());
        assertThat(scored.warning()).contains("3 rows repeat a time stamp (first: row 362, 2025-03-03T06:00)");
    }

    @Test
    void aRepeatedHourKeepsItsOrder() {
        Sheet sheet = PLAIN.with("when", ColumnType.DATE_TIME, row -> AUTUMN.plusMinutes(5L * row)
                .toLocalDateTime());
        Scored scored = runs.detect(sheet, NORMAL);
        assertThat(scored.scores()).isEqualTo(plain());
        assertThat(scored.warning()).contains("set back 1 time (row 181, 2025-10-26T02:00)");
    }

    @Test
    void monthsTradingDaysAndUnevenReadingsAreOneStepARow() {
        List<LocalDate> trading = Stream.iterate(LocalDate.of(2024, 1, 2), day -> day.plusDays(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && day.getDayOfYear() != 359)
                .limit(ROWS)
                .toList();
        double[] expected = plain();
        for (Kind kind : List.of(
                new Kind(ColumnType.DATE, LocalDate.of(1980, 1, 31)::plusMonths),
                new Kind(ColumnType.DATE, trading::get),
                new Kind(ColumnType.DATE_TIME, row -> Sheet.START.plusSeconds(60L * row + row * row % 53)))) {
            Scored scored = runs.detect(PLAIN.with("when", kind.type(), kind.cell()), NORMAL);
            assertThat(scored.scores()).isEqualTo(expected);
            assertThat(scored.warning()).doesNotContain("outage");
            assertThat(scored.warning().contains("The spacing is uneven")).isEqualTo(kind.type() != ColumnType.DATE);
        }
    }

    @Test
    void noWindowSpansAnOutageUnlessTheGapIsSetLonger(@TempDir Path folder) {
        // Across the outage, the values jump from the top of the cycle to its bottom.
        Sheet whole = Sheet.of("x", Sheet.wave(2_400, 3)).timed();
        Sheet broken = whole.where(row -> row < 1_507 || row >= 2_019);
        Scored scored = runs.detect(broken, 1_200);
        assertThat(scored.flagged()).noneMatch(row -> Math.abs(row - 1_507) < 60);
        assertThat(scored.warning()).contains("1 outage", "8.55 hours before row 1508");

        Learnt model = runs.learn(whole.slice(0, 1_200), folder);
        assertThat(Arrays.copyOfRange(runs.detectByTraining(broken, 1_200).scores(), 1_507, broken.size()))
                .isEqualTo(model.score(whole.slice(2_019, 2_400)).scores());

        TableSettings patient = new TableSettings(
                List.of(), new TimeChoice.Automatic(), Optional.empty(), OptionalDouble.of(600), DateOrder.AUTOMATIC);
        Scored spanned = runs.detect(broken, patient, 1_200);
        assertThat(spanned.scores()[1_506]).isGreaterThan(scored.scores()[1_506]);
        assertThat(spanned.warning()).doesNotContain("outage");
    }

    @Test
    void aRowWithoutATimeGetsNoScoreAndDisturbsNone() {
        Sheet stray = Sheet.of("x", new double[] {99}).with("when", ColumnType.DATE_TIME, row -> null);
        Sheet timed = PLAIN.timed();
        Scored scored = runs.detect(timed.slice(0, 100).then(stray).then(timed.slice(100, ROWS)), NORMAL);
        assertThat(scored.appended().column("Is anomaly").get(100)).isNull();
        assertThat(scored.scores()[100]).isNaN();
        assertThat(scored.appended().where(row -> row != 100).numbers(Runs.SCORE))
                .isEqualTo(plain());
        assertThat(scored.warning()).contains("1 row has a missing time", "row 101");
    }

    @Test
    void theRowsBeforeATimeAreTheNormalOnes() {
        assertThat(before(PLAIN.timed(), "2025-03-03 05:00").scores()).isEqualTo(plain());
        assertThatThrownBy(() -> before(PLAIN.timed(), "2024-01-01")).hasMessageContaining("Choose a later end");
        assertThatThrownBy(() -> before(PLAIN, "2025-03-03")).hasMessageContaining("needs a time column");
    }

    @Test
    void theEndOfTheNormalDataNeedNotHaveAsManyDigitsAsTheTimes() {
        Sheet minutes = PLAIN.with(
                "Timestamp",
                ColumnType.INTEGER,
                row -> NumberedTime.MINUTE.number(TimeAxis.key(Sheet.START.plusMinutes(row))));
        double[] scores = before(minutes, "202503030500").scores();
        assertThat(scores).isEqualTo(before(minutes, "2025-03-03 05:00").scores());
        assertThat(before(minutes, "2025030305").scores()).isEqualTo(scores);
        assertThat(before(minutes, "20250303050000").scores()).isEqualTo(scores);
    }

    private Scored before(Sheet sheet, String time) {
        DetectSettings settings = new DetectSettings(
                TableSettings.AUTOMATIC, new NormalData.Before(time), runs.fit, ScoreSettings.DEFAULT);
        return Scored.of(sheet, Detect.run(sheet, settings, Monitor.SILENT));
    }
}
