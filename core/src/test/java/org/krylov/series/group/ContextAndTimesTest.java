package org.krylov.series.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.ContextColumn;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;
import org.krylov.time.TimeAxis;

/** What an estimator is given beside the signals. */
class ContextAndTimesTest {
    private static final TableSettings GIVEN = TableSettings.AUTOMATIC.withContext(List.of("weather", "on", "product"));

    private static Series series(Sheet sheet, TableSettings settings) {
        try (SeriesTable table =
                SeriesTable.read(sheet, RolePlan.of(sheet, settings), new Warnings(), Monitor.SILENT)) {
            Group group = table.groups().get(0);
            return group.series(0, group.rows(), group.pace(group.rows()));
        }
    }

    private static Sheet plant() {
        return Sheet.of("x", Sheet.wave(4, 1))
                .with("when", ColumnType.DATE_TIME, Sheet.START::plusDays)
                .with("weather", new double[] {3.5, Double.NaN, -2, 8})
                .with("on", ColumnType.BOOLEAN, row -> row > 1)
                .with("product", ColumnType.TEXT, Arrays.asList("A", "B", null, "7")::get);
    }

    @Test
    void contextIsNoSignalAndComesInTimeOrder() {
        Series series = series(plant().pick(3, 1, 0, 2), GIVEN);
        assertThat(series.channels()).isOne();
        assertThat(series.context()).extracting(ContextColumn::name).containsExactly("on", "product", "weather");
        assertThat(series.context().get(0).values()).containsExactly(0, 0, 1, 1);
        assertThat(series.slice(1, 3).select(new int[] {0}).context().get(2).values())
                .containsExactly(Double.NaN, -2);
    }

    @Test
    void aTextHasTheSameCodeInEveryTable() {
        ContextColumn product = series(plant(), GIVEN).context().get(1);
        assertThat(product.isText()).isTrue();
        // The first 52 bits of the FNV-1a hashes of "A" and "B".
        assertThat(product.values()).containsExactly(0xaf63fc4c86022L, 0xaf63ff4c86022L, Double.NaN, 7);
        assertThat(product.text(product.values()[1])).isEqualTo("B");
    }

    @Test
    void contextCannotHaveAnotherRole() {
        assertThatThrownBy(() -> series(plant(), GIVEN.withKeys(List.of("product"))))
                .hasMessageContaining("'product' cannot be both context and the group");
        assertThatThrownBy(() -> series(plant(), GIVEN.withContext(List.of("when"))))
                .hasMessageContaining("holds dates or times");
    }

    @Test
    void timesAreThoseOfTheClockOnTheWall() {
        ZonedDateTime start = ZonedDateTime.of(2025, 3, 30, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        RowTimes times = series(plant().with("when", ColumnType.ZONED_DATE_TIME, start::plusHours), GIVEN)
                .times()
                .orElseThrow();
        assertThat(LongStream.of(times.local()).map(time -> time % TimeAxis.DAY / TimeAxis.HOUR))
                .containsExactly(0L, 1L, 3L, 4L);
        assertThat(times.date(0)).isEqualTo(start.toLocalDate());
        assertThat(times.step()).isEqualTo(TimeAxis.HOUR);
    }

    @Test
    void numberedDatesAreTimesAndCountersAreNot() {
        Sheet days = plant().with("when", ColumnType.INTEGER, List.of(20260330L, 20260331L, 20260401L, 20260402L)::get);
        TableSettings named = GIVEN.withTime(new TimeChoice.Named("when"));
        RowTimes times = series(days, named).times().orElseThrow();
        assertThat(times.date(2)).isEqualTo(LocalDate.of(2026, 4, 1));
        assertThat(times.step()).isEqualTo(TimeAxis.DAY);
        assertThat(series(days.with("when", ColumnType.INTEGER, row -> (long) row), named)
                        .times())
                .isEmpty();
    }
}
