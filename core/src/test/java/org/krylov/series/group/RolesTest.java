package org.krylov.series.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.series.Roles;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

class RolesTest {
    private static final int ROWS = 300;
    private static final Sheet SIGNAL = Sheet.of("x", Sheet.wave(ROWS, 1));

    private static Optional<String> time(Sheet sheet) {
        return Reading.of(sheet).roles().time();
    }

    @Test
    void theFirstColumnOfDatesIsTheTimeAndAllNumbersAreSignals() {
        Sheet sheet = SIGNAL.named("Pump 7")
                .with("stamp", ColumnType.TEXT, row -> Sheet.START
                        .plusHours(row)
                        .toString())
                .timed()
                .with("on", ColumnType.BOOLEAN, row -> row % 2 == 0);
        Roles roles = Reading.of(sheet).roles();
        assertThat(roles.time()).contains("stamp");
        assertThat(roles.signals()).containsExactly("x", "on");
    }

    @Test
    void aDateAndATimeOfDayInTwoColumnsAreOneTime() {
        Sheet split = SIGNAL.with(
                        "Datum",
                        ColumnType.TEXT,
                        row -> Sheet.START.plusHours(ROWS - row).toLocalDate().toString())
                .with(
                        "Uhrzeit",
                        ColumnType.TEXT,
                        row -> Sheet.START.plusHours(ROWS - row).toLocalTime().toString());
        for (Reading reading : List.of(
                Reading.of(split),
                Reading.of(split.select("Uhrzeit", "x", "Datum")),
                Reading.of(split, Reading.by("Datum", DateOrder.AUTOMATIC)))) {
            assertThat(reading.times()).startsWith("2025-03-03T01:00", "2025-03-03T02:00");
            assertThat(reading.order()).startsWith(ROWS - 1, ROWS - 2);
            assertThat(reading.warning()).isEmpty();
        }
        Sheet other = split.select("x", "Datum").with("Sunrise", ColumnType.TEXT, row -> "06:30");
        assertThat(Reading.of(other).times()).startsWith("2025-03-03");
    }

    @Test
    void rowNumbersBesideTheTimeArePointedOut() {
        assertThat(Reading.of(SIGNAL.timed().with("id", ColumnType.INTEGER, row -> row + 7))
                        .warning())
                .startsWith("Column 'id' only counts the rows");
    }

    @Test
    void aForgottenGroupColumnIsSuggested() {
        Sheet fleet = SIGNAL.timed().named("A").then(SIGNAL.timed().named("B"));
        assertThat(Reading.of(fleet).warning()).contains("choose its group column, perhaps 'machine'.");
    }

    @Test
    void scoresThatCameThroughAFileAreNoSignals() {
        double[] values = Sheet.wave(ROWS, 2);
        Sheet mine = SIGNAL.with("Anomaly score", values).with("x score", values);
        assertThat(Reading.of(mine).roles().signals()).containsExactly("x", "Anomaly score", "x score");
        Sheet scored = mine.with("Anomaly threshold", values).with("Is anomaly", ColumnType.BOOLEAN, row -> false);
        assertThat(Reading.of(scored).roles().signals()).containsExactly("x");
    }

    @Test
    void aColumnThatRisesEvenlyIsTheTime() {
        Sheet counted = SIGNAL.with("n", ColumnType.INTEGER, row -> 10 * row);
        assertThat(Reading.of(counted).roles().signals()).containsExactly("x");
        assertThat(time(counted.pick(Sheet.shuffled(ROWS, 1)))).contains("n");
        assertThat(time(counted.where(row -> row % 17 != 3))).contains("n");
        assertThat(time(SIGNAL.with("s", ColumnType.NUMBER, row -> Math.rint(row * 1_000 / 360.0) / 1_000)))
                .contains("s");
    }

    @Test
    void noMeasurementIsTakenForTheTime() {
        Random random = new Random(1);
        double[] total = {0};
        assertThat(time(SIGNAL.with("meter", ColumnType.NUMBER, row -> total[0] += random.nextDouble())))
                .isEmpty();
        assertThat(time(SIGNAL.with("hour", ColumnType.INTEGER, row -> row % 24)))
                .isEmpty();
        assertThat(time(SIGNAL.with("count", ColumnType.INTEGER, row -> random.nextInt(ROWS))))
                .isEmpty();
        assertThat(time(SIGNAL.with("time", ColumnType.NUMBER, row -> random.nextDouble())))
                .isEmpty();
        assertThat(time(Sheet.ofRows(ROWS).with("only", ColumnType.INTEGER, row -> row)))
                .isEmpty();
    }

    @Test
    void anUnevenClockIsKnownByItsName() {
        Random random = new Random(1);
        long[] now = {1_700_000_000};
        Sheet sheet = SIGNAL.with("Timestamp", ColumnType.INTEGER, row -> now[0] += 1 + random.nextInt(100));
        assertThat(time(sheet.pick(Sheet.shuffled(ROWS, 1)))).contains("Timestamp");
        assertThat(time(SIGNAL.with("Time (s)", sheet.numbers("Timestamp")))).contains("Time (s)");
    }

    @Test
    void numbersLeftAsTextAreNamedButNamesAreNot() {
        Sheet sheet = SIGNAL.timed()
                .with("flow", ColumnType.TEXT, row -> row == 9 ? "error" : Double.toString(Math.sin(row)))
                .with("line", ColumnType.TEXT, row -> "00" + row % 3);
        assertThat(Reading.of(sheet).warning())
                .isEqualTo("Column 'flow' holds numbers as text and is no signal. To use it, convert it to numbers.");
    }

    @Test
    void whatTheColumnsTellIsRefusedBeforeARun() {
        List<Column> columns = SIGNAL.named("a").columns();
        assertThatThrownBy(() -> RolePlan.of(columns.subList(1, 2), TableSettings.AUTOMATIC))
                .hasMessageContaining("no numeric column");
        assertThatThrownBy(() -> RolePlan.of(columns, Reading.by("clock", DateOrder.AUTOMATIC)))
                .hasMessage("The table has no column 'clock' to use as the time. Its columns are 'x', 'machine'.");
        assertThatThrownBy(() -> RolePlan.of(columns, settings(List.of("machine"), new TimeChoice.RowOrder(), null)))
                .hasMessageContaining("'machine' is not numeric");
        assertThatThrownBy(() -> RolePlan.of(columns, settings(List.of(), new TimeChoice.Named("machine"), "machine")))
                .hasMessageContaining("both the time and the group");
    }

    @Test
    void rolesSurviveAsMarks() {
        Roles roles = new Roles(
                List.of("a,b", "=1"), Optional.of("t"), Optional.of("g"), OptionalDouble.of(2.5), DateOrder.DAY_FIRST);
        assertThat(Roles.markedOn(new Column("score", ColumnType.NUMBER, roles.marks())))
                .contains(roles);
        assertThat(Roles.markedOn(new Column("score", ColumnType.NUMBER))).isEmpty();
    }

    private static TableSettings settings(List<String> signals, TimeChoice time, String group) {
        return new TableSettings(
                signals, time, Optional.ofNullable(group), OptionalDouble.empty(), DateOrder.AUTOMATIC);
    }
}
