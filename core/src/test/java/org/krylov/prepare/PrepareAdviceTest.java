package org.krylov.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.Combine;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Detect;
import org.krylov.task.Forecast;
import org.krylov.task.Prepare;

/** The Detector and the Forecaster point to the Preparer where it is needed, and nowhere else. */
class PrepareAdviceTest {
    private static final int ROWS = 200;
    private static final LocalDate MONDAY = Sheet.START.toLocalDate();

    private final Random random = new Random(1);

    @Test
    void aLogIsToBeCounted() {
        assertBothSay(log().with("Code", ColumnType.INTEGER, row -> 400L + random.nextInt(5)), "Count of rows");
        assertBothSay(log().with("Message", ColumnType.TEXT, row -> "Disk full"), "Count of rows");
    }

    @Test
    void aTagExportIsToGetAColumnForEachTag() {
        Sheet export = log().with("Tag", ColumnType.TEXT, row -> "FT-10" + random.nextInt(2))
                .with("Value", Sheet.wave(ROWS, 1));
        assertBothSay(export, "Its name in a column, 'Tag'");
    }

    @Test
    void thePreparerFindsTheTagsOrSaysThatTheyStayApart() {
        Sheet export =
                log().with("Tag", ColumnType.TEXT, row -> "FT-10" + row % 2).with("Value", Sheet.wave(ROWS, 1));
        assertThat(withTagsFound(export, TableSettings.FIND_ROLES))
                .isEqualTo(Prepared.settings(null, Combine.LAST, "Tag"));
        assertThat(Prepared.of(export, TableSettings.FIND_ROLES, PrepareSettings.AUTOMATIC)
                        .warning())
                .startsWith("The table looks like a tag export.");

        TableSettings grouped = TableSettings.FIND_ROLES.withKeys(List.of("Tag"));
        assertThat(withTagsFound(export, grouped)).isEqualTo(PrepareSettings.AUTOMATIC);
        assertThat(Prepared.of(export, grouped, PrepareSettings.AUTOMATIC).warning())
                .isEmpty();
    }

    @Test
    void namesOfShopsAndASecondMeasurementMakeNoTagExport() {
        Sheet values = log().with("Value", Sheet.wave(ROWS, 1));
        Sheet shops = values.with("Name", ColumnType.TEXT, row -> "Shop " + row % 2);
        Sheet two = values.with("Sensor", ColumnType.TEXT, row -> "S" + row % 2).with("Humidity", Sheet.wave(ROWS, 2));
        for (Sheet table : List.of(shops, two)) {
            assertThat(withTagsFound(table, TableSettings.FIND_ROLES)).isEqualTo(PrepareSettings.AUTOMATIC);
        }
    }

    private static PrepareSettings withTagsFound(Sheet table, TableSettings chosen) {
        return Prepare.withTagsFound(table.columns(), chosen, PrepareSettings.AUTOMATIC);
    }

    @Test
    void unevenReadingsAreToBePutOnAStep() {
        assertBothSay(log().with("Flow", Sheet.wave(ROWS, 1)), "regular step");
    }

    @Test
    void daysThatAreLeftOutAreToBeFilledIn() {
        assertBothSay(daily().where(row -> random.nextInt(4) > 0), ": Sum");
    }

    @Test
    void monthsAcrossAreToBecomeRows() {
        Sheet sheet = Sheet.ofRows(3).with("Account", ColumnType.TEXT, row -> "A" + row);
        for (int month = 0; month < 6; month++) {
            sheet = sheet.with(YearMonth.of(2024, 1).plusMonths(month).toString(), Sheet.wave(3, month));
        }
        assertBothSay(sheet, "Across the top");
    }

    @Test
    void tradingDaysMonthsAndOfficeHoursNeedNoPreparing() {
        Sheet trading = daily().where(row -> MONDAY.plusDays(row).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0);
        Sheet office = daily().with("Date", ColumnType.DATE_TIME, row -> Sheet.START
                .plusDays(row / 8)
                .plusHours(row % 8));
        for (Sheet regular : List.of(trading, office, daily().with("Date", ColumnType.DATE, MONDAY::plusMonths))) {
            assertThat(detect(regular)).doesNotContain("Preparer");
        }
    }

    private Sheet log() {
        int[] seconds = random.ints(ROWS, 0, 60 * ROWS).sorted().toArray();
        return Sheet.ofRows(ROWS).with("Time", ColumnType.DATE_TIME, row -> Sheet.START.plusSeconds(seconds[row]));
    }

    private static Sheet daily() {
        return Sheet.ofRows(ROWS)
                .with("Date", ColumnType.DATE, MONDAY::plusDays)
                .with("Units", Sheet.wave(ROWS, 1));
    }

    private static void assertBothSay(Sheet table, String advice) {
        assertThat(detect(table)).contains("Series Preparer", advice);
        assertThat(message(() -> {
                    try (var result = Forecast.run(
                            table, TableSettings.AUTOMATIC, new ForecastSettings(2, 0.9), Monitor.SILENT)) {
                        return result.warning().orElse("");
                    }
                }))
                .contains("Series Preparer", advice);
    }

    private static String detect(Sheet table) {
        return message(() -> {
            try (var scores = Detect.run(table, DetectSettings.DEFAULT, Monitor.SILENT)) {
                return scores.warning().orElse("");
            }
        });
    }

    private static String message(Supplier<String> run) {
        try {
            return run.get();
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }
}
