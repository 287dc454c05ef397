package org.krylov.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.krylov.prepare.Prepared.settings;
import static org.krylov.prepare.Prepared.times;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.settings.Combine;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Prepare;

/** What the intervals hold. */
class ResamplingTest {
    @ParameterizedTest
    @EnumSource(Combine.class)
    void eachIntervalCombinesItsOwnRowsInWhateverOrderTheyCome(Combine combine) {
        Random random = new Random(1);
        int[] seconds = random.ints(0, 5_000 * 60).distinct().limit(9_000).toArray();
        double[] values = random.doubles(seconds.length, -5, 5).toArray();
        Sheet log = Sheet.ofRows(seconds.length)
                .with("Time", ColumnType.DATE_TIME, row -> Sheet.START.plusSeconds(seconds[row]))
                .with("Flow", values);
        List<List<Integer>> minutes = new ArrayList<>();
        IntStream.range(0, 5_000).forEach(minute -> minutes.add(new ArrayList<>()));
        IntStream.range(0, seconds.length)
                .boxed()
                .sorted((one, other) -> seconds[one] - seconds[other])
                .forEach(row -> minutes.get(seconds[row] / 60).add(row));

        Sheet prepared = Prepared.of(log, "1min", combine).table();

        int first = Arrays.stream(seconds).min().orElseThrow() / 60;
        double[] made = prepared.numbers(combine == Combine.COUNT ? "Count" : "Flow");
        assertThat(made).hasSize(Arrays.stream(seconds).max().orElseThrow() / 60 - first + 1);
        for (int row = 0; row < made.length; row++) {
            double[] own = minutes.get(first + row).stream()
                    .mapToDouble(i -> values[i])
                    .toArray();
            double right =
                    switch (combine) {
                        case MEAN -> Arrays.stream(own).average().orElse(Double.NaN);
                        case SUM -> Arrays.stream(own).sum();
                        case COUNT -> own.length;
                        case LAST -> own.length == 0 ? made[row - 1] : own[own.length - 1];
                        case MIN -> Arrays.stream(own).min().orElse(Double.NaN);
                        case MAX -> Arrays.stream(own).max().orElse(Double.NaN);
                    };
            assertThat(made[row]).isCloseTo(right, within(1e-12));
            assertThat(prepared.column("Time").get(row)).isEqualTo(Sheet.START.plusMinutes(first + row));
        }
    }

    @Test
    void aLogOfCodesIsCountedAsOneSeriesWithNoSetting() {
        Random random = new Random(2);
        Sheet log = Sheet.ofRows(6_000)
                .with("Time", ColumnType.DATE_TIME, row -> Sheet.START.plusSeconds(row / 3))
                .with("Level", ColumnType.TEXT, row -> List.of("INFO", "WARN", "ERROR")
                        .get(row % 3))
                .with("Status code", ColumnType.INTEGER, row -> 400L + random.nextInt(5));
        Prepared counts = Prepared.of(log, "20s", null);
        assertThat(counts.table().names()).containsExactly("Time", "Count");
        assertThat(counts.table().numbers("Count")).hasSize(100).containsOnly(60);
        assertThat(counts.warning()).isEmpty();

        Sheet byLevel = Prepared.of(log, TableSettings.FIND_ROLES, settings("20s", Combine.COUNT, "Level"))
                .table();
        assertThat(byLevel.names()).containsExactly("Time", "ERROR", "INFO", "WARN");
        assertThat(byLevel.numbers("WARN")).containsOnly(20);
    }

    @Test
    void noStepIsClaimedForAnEmptyTable() {
        assertThat(Prepared.of(sales("A", day -> false), null, Combine.SUM).summary())
                .isEqualTo("The table has no rows.");
    }

    @Test
    void daysWithoutSalesAreZeroToTheTablesEndButNotBeforeAProductExisted() {
        Sheet sales = sales("Old", day -> day % 3 == 1 && day < 150)
                .then(sales("New", day -> day >= 180))
                .then(sales("Daily", day -> true));
        Sheet days = Prepared.of(sales, TableSettings.FIND_ROLES, settings(null, Combine.SUM, null))
                .table();
        assertThat(days.names()).containsExactly("Product", "Date", "Units");
        assertThat(of(days, "Product", "Old").numbers("Units"))
                .hasSize(200)
                .startsWith(0, 2, 0, 0, 2)
                .endsWith(0, 0, 0, 0);
        assertThat(of(days, "Product", "New").numbers("Units")).hasSize(20).containsOnly(2);
    }

    @Test
    void anIncompleteLastMonthIsPointedOut() {
        assertThat(Prepared.of(sales("A", day -> day < 190), "1mo", Combine.SUM).warning())
                .contains("last interval is incomplete", "2025-07-09")
                .doesNotContain("first interval");
        assertThat(Prepared.of(sales("A", day -> day < 181), "1mo", Combine.SUM).warning())
                .isEmpty();
    }

    @Test
    void aTagExportGetsAColumnForEachTagAndNothingIsHeldAcrossAnOutage() {
        IntPredicate running = minute -> minute < 3_000 || minute >= 3_200;
        Sheet export = tag("Flow", running)
                .then(tag("Dies", minute -> minute % 2 == 0 && minute < 1_000))
                .then(tag("Hourly", running.and(minute -> minute % 60 == 0)))
                .then(tag("Set point", minute -> minute == 5 || minute == 6 || minute == 7 || minute == 4_000));

        Sheet wide = Prepared.of(
                        export.pick(Sheet.shuffled(export.size(), 3)),
                        TableSettings.FIND_ROLES,
                        settings("1min", Combine.LAST, "Tag"))
                .table();

        assertThat(wide.names()).containsExactly("Time", "Dies", "Flow", "Hourly", "Set point");
        assertThat(wide.size()).isEqualTo(5_000);
        for (int minute = 0; minute < wide.size(); minute++) {
            assertThat(wide.column("Flow").get(minute)).isEqualTo(running.test(minute) ? (double) minute : null);
            assertThat(wide.column("Dies").get(minute)).isEqualTo(minute < 999 ? minute / 2 * 2.0 : null);
            assertThat(wide.column("Hourly").get(minute))
                    .isEqualTo(minute < 3_000 || minute >= 3_240 ? minute / 60 * 60.0 : null);
        }
        assertThat(wide.numbers("Set point")[2_999]).isEqualTo(7);
        assertThat(wide.numbers("Set point")[3_100]).isNaN();
        assertThat(wide.numbers("Set point")[4_999]).isEqualTo(4_000);
    }

    @Test
    void theGapLengthSaysHowLongAValueIsHeld() {
        Sheet readings = tag("Flow", minute -> minute < 100 || minute == 200 || minute == 400)
                .select("Time", "Value");
        TableSettings automatic = TableSettings.FIND_ROLES;
        TableSettings patient = new TableSettings(
                automatic.signals(),
                automatic.time(),
                automatic.group(),
                OptionalDouble.of(150),
                automatic.dateOrder());
        double[] held = Prepared.of(readings, patient, settings("1min", Combine.LAST, null))
                .table()
                .numbers("Value");
        assertThat(held[199]).isEqualTo(99);
        assertThat(held[201]).isNaN();
    }

    @Test
    void eachColumnOfASparseTableIsHeldAtItsOwnPace() {
        Sheet readings = tag("Flow", minute -> true)
                .select("Time", "Value")
                .with("Lab", ColumnType.NUMBER, row -> row % 60 == 0 ? (double) row : null);
        assertThat(Prepared.of(readings, "10min", Combine.LAST).table().numbers("Lab"))
                .startsWith(0, 0, 0, 0, 0, 0, 60)
                .doesNotContain(Double.NaN);
    }

    @Test
    void sitesThatShareTheirTagsStayApart() {
        Sheet north = tag("Flow", minute -> minute < 300).then(tag("Level", minute -> minute < 300));
        Sheet export = north.with("Site", ColumnType.TEXT, row -> "North")
                .then(tag("Flow", minute -> minute < 120).with("Site", ColumnType.TEXT, row -> "South"));
        Sheet wide = Prepared.of(export, TableSettings.FIND_ROLES, settings("1h", Combine.MAX, "Tag"))
                .table();
        assertThat(wide.names()).containsExactly("Site", "Time", "Flow", "Level");
        assertThat(of(wide, "Site", "North").numbers("Level")).containsExactly(59, 119, 179, 239, 299);
        assertThat(of(wide, "Site", "South").numbers("Flow")).containsExactly(59, 119);
        assertThat(of(wide, "Site", "South").column("Level")).containsOnlyNulls();
    }

    @Test
    void theColumnsAreKnownBeforehandWhereNoCellDecidesThem() {
        Sheet readings = tag("Flow", minute -> minute < 50).select("Time", "Value");
        var settings = settings("1d", Combine.SUM, null);
        assertThat(Prepare.columns(readings.columns(), TableSettings.FIND_ROLES, settings))
                .contains(Prepared.of(readings, TableSettings.FIND_ROLES, settings)
                        .table()
                        .columns());
        assertThat(Prepared.of(readings.slice(0, 0), "1d", Combine.SUM).table().names())
                .containsExactly("Time", "Value");
    }

    @Test
    void whatCannotBePreparedIsRefusedWithTheSettingToChange() {
        assertThatThrownBy(() -> Prepared.of(Sheet.of("Flow", Sheet.wave(50, 1)), "1h", Combine.MEAN))
                .hasMessageContainingAll("time column", "Across the top");
        Sheet log = times(ColumnType.DATE_TIME, List.of(Sheet.START));
        assertThatThrownBy(() -> Prepared.of(log, "1h", Combine.SUM)).hasMessageContaining("Count of rows");
        assertThatThrownBy(() -> Prepared.of(log, "5", Combine.COUNT)).hasMessageContaining("lacks its unit");
        assertThatThrownBy(() -> Prepared.of(log, TableSettings.FIND_ROLES, settings("1h", Combine.COUNT, "Tag")))
                .hasMessageContaining("no column 'Tag'");
    }

    /** A reading in each of the chosen minutes of 5,000, whose value is that minute. */
    private static Sheet tag(String name, IntPredicate written) {
        return Sheet.ofRows(5_000)
                .with("Tag", ColumnType.TEXT, row -> name)
                .with("Time", ColumnType.DATE_TIME, row -> Sheet.START
                        .plusMinutes(row)
                        .plusSeconds(row * 7L % 20))
                .with("Value", ColumnType.NUMBER, row -> (double) row)
                .where(written);
    }

    private static Sheet sales(String product, IntPredicate sold) {
        return Sheet.ofRows(200)
                .with("Product", ColumnType.TEXT, row -> product)
                .with("Date", ColumnType.DATE, LocalDate.of(2025, 1, 1)::plusDays)
                .with("Units", ColumnType.INTEGER, row -> 2L)
                .where(sold);
    }

    private static Sheet of(Sheet table, String key, String name) {
        return table.where(row -> name.equals(table.column(key).get(row)));
    }
}
