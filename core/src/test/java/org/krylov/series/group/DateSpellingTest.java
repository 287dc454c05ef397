package org.krylov.series.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.ColumnType;
import org.krylov.time.DateText;
import org.krylov.time.TimeAxis;

class DateSpellingTest {
    private static Sheet text(String... times) {
        return Reading.sheet(ColumnType.TEXT, Arrays.asList(times));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2025-03-14                                | 2025-03-14
                    2025/3/14                                 | 2025-03-14
                    20250314                                  | 2025-03-14
                    14.03.2025                                | 2025-03-14
                    14-Mar-25                                 | 2025-03-14
                    March 14th, 2025                          | 2025-03-14
                    14. März 2025                             | 2025-03-14
                    2025年3月14日                             | 2025-03-14
                    2025-03                                   | 2025-03-01
                    Mar 2025                                  | 2025-03-01
                    2025-Q2                                   | 2025-04-01
                    2025-03-14T09:05                          | 2025-03-14T09:05
                    2025-03-14 09:05:07.25                    | 2025-03-14T09:05:07.250
                    2025-03-14 09:05:07,123456789             | 2025-03-14T09:05:07.123456
                    20250314T090507                           | 2025-03-14T09:05:07
                    3/14/2025 12:05 AM                        | 2025-03-14T00:05
                    3/14/25 9:05:07 pm                        | 2025-03-14T21:05:07
                    2025-03-14 24:00:00                       | 2025-03-15T00:00
                    09:05:07                                  | 09:05:07
                    2025-03-14T09:05:07Z                      | 2025-03-14T09:05:07Z
                    2025-03-14 09:05:07-0530                  | 2025-03-14T09:05:07-05:30
                    2025-03-14 09:05:07 UTC                   | 2025-03-14T09:05:07Z
                    Fri, 14 Mar 2025 09:05:07 GMT             | 2025-03-14T09:05:07Z
                    Fri Mar 14 09:05:07 CET 2025              | 2025-03-14T09:05:07+01:00
                    2025-W01                                  | 2024-12-30
                    2020-W53-5                                | 2021-01-01
                    Fri Mar 14 2025 09:05:07 GMT+0100 (CET)   | 2025-03-14T09:05:07+01:00
                    2025-03-14 24:00:00                       | 2025-03-15T00:00
                    14/Mar/2025:09:05:07 +0100                | 2025-03-14T09:05:07+01:00
                    2025-03-14T09:05+01:00[Europe/Berlin]     | 2025-03-14T09:05+01:00[Europe/Berlin]
                    """)
    void readsASpelling(String spelt, String meant) {
        assertThat(Reading.of(text(spelt)).times()).containsExactly(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm:ss",
                "dd/MM/yyyy HH:mm",
                "M/d/yyyy h:mm a",
                "dd.MM.yy HH:mm",
                "d MMMM yyyy HH:mm",
                "yyyyMMddHHmmss",
                "yyyy-MM-dd_HH-mm-ss",
                "EEE MMM d yyyy HH:mm:ss",
                "yyyy.MM.dd HH.mm"
            })
    void ordersShuffledTextAsTheTimesItSpells(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        int[] order = Sheet.shuffled(1_000, 3);
        List<LocalDateTime> times =
                IntStream.of(order).mapToObj(Sheet.START::plusHours).toList();
        Reading spelt = Reading.of(Reading.sheet(
                ColumnType.TEXT, times.stream().map(format::format).toList()));
        Reading typed = Reading.of(Reading.sheet(ColumnType.DATE_TIME, times));
        assertThat(spelt.order()).isEqualTo(typed.order());
        assertThat(spelt.times()).isEqualTo(typed.times());
        assertThat(spelt.warning()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pump 7", "1.2.3", "10.0.0.1", "3.14", "A-2025", "March", "2025-13-45", "12-34"})
    void takesNoNameOrCodeForATime(String text) {
        assertThat(Reading.of(text(text, text, text)).roles().time()).isEmpty();
    }

    @Test
    void ambiguousDatesNeedTheOption() {
        Sheet sheet = text("03/04/2025", "04/04/2025", "05/04/2025");
        assertThatThrownBy(() -> Reading.of(sheet))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'when'", "'03/04/2025'", "Dates given as text");
        assertThat(Reading.of(sheet, Reading.by("when", DateOrder.DAY_FIRST)).times())
                .startsWith("2025-04-03");
        assertThat(Reading.of(sheet, Reading.by("when", DateOrder.MONTH_FIRST)).times())
                .startsWith("2025-03-04");
    }

    @Test
    void oneLateDateTellsTheOrderOfAll() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm");
        Sheet sheet = Reading.sheet(
                ColumnType.TEXT,
                IntStream.range(0, 1_000)
                        .mapToObj(row ->
                                Sheet.START.plusDays(1).plusMinutes(15L * row).format(format))
                        .toList());
        assertThat(Reading.of(sheet).times()).startsWith("2025-03-04T00:00");
    }

    @Test
    void refusesTimesThatHaveNoCommonOrder() {
        assertThatThrownBy(() -> Reading.of(text("13/04/2025", "04/14/2025")))
                .hasMessageContainingAll("day first", "row 2", "'04/14/2025'");
        assertThatThrownBy(() -> Reading.of(text("2025-04-13 10:00", "2025-04-13 11:00Z")))
                .hasMessageContainingAll("mixes kinds of time", "row 2");
    }

    @Test
    void aBareDateAmongDateTimesIsMidnight() {
        assertThat(Reading.of(text("2025-03-04", "2025-03-04 12:00", "2025-03-05"))
                        .times())
                .containsExactly("2025-03-04T00:00", "2025-03-04T12:00", "2025-03-05T00:00");
    }

    @Test
    void anUnreadableTimeIsMissingAndQuoted() {
        Reading reading = Reading.of(text("2025-03-01", "2025-03-02", "2025-02-30", "NA", "2025-03-03"));
        assertThat(reading.order()).containsExactly(0, 1, 4);
        assertThat(reading.warning()).contains("2 rows have a missing time", "'2025-02-30' in row 3");
    }

    @Test
    void anUnknownSpellingIsSaidNotGuessed() {
        Sheet sheet = text("25:10:00", "26:10:00");
        assertThat(Reading.of(sheet).warning()).contains("'25:10:00'", "does not order the rows");
        assertThatThrownBy(() -> Reading.of(sheet, Reading.by("when", DateOrder.AUTOMATIC)))
                .hasMessageContaining("cannot be read as a date or a time");
    }

    @Test
    void noTextMakesTheParserFail() {
        String[] pieces =
                "2025,03,4,99,0,123456789012345678, ,-,/,.,:,+,T,Z,Q,Q1,[,],pm,Mar,UTC,Europe/Berlin".split(",");
        Random random = new Random(1);
        DateText date = new DateText();
        int dates = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            StringBuilder text = new StringBuilder(trial % 2 == 0 ? "" : "2025-03-04");
            random.ints(random.nextInt(9), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            if (date.read(text.toString()) && date.key(DateOrder.DAY_FIRST) != TimeAxis.MISSING) {
                assertThat(date.axis().cell(date.key(DateOrder.DAY_FIRST), date.zone()))
                        .isNotNull();
                dates++;
            }
        }
        assertThat(dates).isGreaterThan(1_000);
    }
}
