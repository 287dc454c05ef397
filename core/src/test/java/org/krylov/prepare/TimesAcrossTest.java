package org.krylov.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Sheet;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** Sheets with a column for each time. */
class TimesAcrossTest {
    private static final PrepareSettings ACROSS =
            new PrepareSettings(Optional.empty(), Optional.empty(), Optional.empty(), true);

    @ParameterizedTest
    @CsvSource({
        "2024-12|2025-01|2025-02,                   2024-12-01, 2025-02-01",
        "Dec 2024|Jan 2025|Feb 2025,                2024-12-01, 2025-02-01",
        "Dec-24|Jan-25|Feb-25,                      2024-12-01, 2025-02-01",
        "Dez 2024|Januar 2025|Feb 2025,             2024-12-01, 2025-02-01",
        "202412|202501|202502,                      2024-12-01, 2025-02-01",
        "Sales_2024_12|Sales_2025_01|Sales_2025_02, 2024-12-01, 2025-02-01",
        "31.12.2024|31.01.2025|28.02.2025,          2024-12-01, 2025-02-01",
        "2024 Q4|2025 Q1|Q2 2025,                   2024-10-01, 2025-04-01",
        "2023|2024|2025,                            2023-01-01, 2025-01-01",
        "2025-W01|2025-W02|2025-W03,                2024-12-30, 2025-01-13",
        "1/12/25|1/13/25|1/14/25,                   2025-01-12, 2025-01-14"
    })
    void eachCellBecomesARow(String names, String first, String last) {
        Prepared rows = across(with(accounts(), names.split("\\|")));
        assertThat(rows.table().names()).containsExactly("Account", "Time", "Value");
        assertThat(rows.table().column("Account")).containsExactly("A", "A", "A", "B", "B", "B");
        assertThat(rows.table().numbers("Value")).containsExactly(0, 1, 2, 10, 11, 12);
        assertThat(rows.stamps()).startsWith(first).endsWith(last);
        assertThat(rows.warning()).isEmpty();
    }

    @Test
    void monthsBesideAYearAreOneSeries() {
        Sheet years = Sheet.ofRows(2).with("Year", ColumnType.INTEGER, row -> 2024L + row);
        String[] months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
        Prepared rows = across(with(years, months));
        assertThat(rows.table().names()).containsExactly("Time", "Value");
        assertThat(rows.stamps()).hasSize(24).startsWith("2024-01-01").endsWith("2025-12-01");
        assertThatThrownBy(() -> across(with(accounts(), months))).hasMessageContainingAll("'Jan'", "lack their year");
    }

    @Test
    void hoursBesideADateAreOneSeries() {
        Sheet days = Sheet.ofRows(2).with("Date", ColumnType.TEXT, row -> "2025-03-0" + (row + 1));
        assertThat(across(with(days, "00:00", "12:00")).stamps())
                .containsExactly("2025-03-01T00:00", "2025-03-01T12:00", "2025-03-02T00:00", "2025-03-02T12:00");
    }

    @Test
    void aTotalIsLeftOutAndADashIsMissing() {
        Sheet sheet = with(accounts().with("Cost centre", ColumnType.INTEGER, row -> 4_010L), "2025-01", "2025-02")
                .with("2025-03", ColumnType.TEXT, List.of("-", "7.5")::get)
                .with("Total", ColumnType.NUMBER, row -> 1e3);
        Prepared rows = across(sheet);
        assertThat(rows.table().names()).containsExactly("Account", "Cost centre", "Time", "Value");
        assertThat(rows.table().numbers("Value")).containsExactly(0, 1, Double.NaN, 10, 11, 7.5);
        assertThat(rows.warning()).contains("'Total'");
        assertThatThrownBy(() -> across(sheet.with("2025-03", ColumnType.TEXT, row -> "closed")))
                .hasMessageContainingAll("'2025-03'", "row 1", "'closed'");
    }

    @Test
    void rowsCanBecomeColumnsOfQuarterlySums() {
        PrepareSettings settings = new PrepareSettings(
                Optional.of(Step.parse("1q")), Optional.of(Combine.SUM), Optional.of("Account"), true);
        Sheet sheet = with(accounts(), "2025-01", "2025-02", "2025-03", "2025-04", "2025-05", "2025-06");
        Sheet quarters = Prepared.of(sheet, TableSettings.FIND_ROLES, settings).table();
        assertThat(quarters.names()).containsExactly("Time", "A", "B");
        assertThat(quarters.numbers("B")).containsExactly(33, 42);
    }

    @Test
    void columnsThatAreNoTimesAreRefused() {
        assertThatThrownBy(() -> across(with(accounts(), "Flow", "Pressure")))
                .hasMessageContaining("not named like times");
    }

    private static Sheet accounts() {
        return Sheet.ofRows(2).with("Account", ColumnType.TEXT, List.of("A", "B")::get);
    }

    private static Sheet with(Sheet keys, String... times) {
        Sheet sheet = keys;
        for (int i = 0; i < times.length; i++) {
            int column = i;
            sheet = sheet.with(times[i], ColumnType.NUMBER, row -> 10.0 * row + column);
        }
        return sheet;
    }

    private static Prepared across(Sheet sheet) {
        return Prepared.of(sheet, TableSettings.FIND_ROLES, ACROSS);
    }
}
