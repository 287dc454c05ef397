package org.krylov.series.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Shapes;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.ColumnType;

/** The roles that are found from the cells, and the look-alikes that must be left alone. */
@ParameterizedClass
@ValueSource(longs = {1, 2, 3})
class RoleSearchTest {
    private static final List<String> NAMES = List.of("web", "db", "cache");
    private static final List<Long> NUMBERS = List.of(11L, 12L, 15L);

    private final long seed;
    private final Random random;
    private final Sheet one;
    private String said = "";

    RoleSearchTest(long seed) {
        this.seed = seed;
        random = new Random(seed);
        one = Shapes.hourly(20, seed);
    }

    private Roles roles(Sheet table) {
        return roles(table, TableSettings.FIND_ROLES);
    }

    private Roles roles(Sheet table, TableSettings settings) {
        Warnings warnings = new Warnings();
        RolePlan plan = RoleSearch.plan(table, settings, warnings, Monitor.SILENT);
        try (SeriesTable series = SeriesTable.read(table, plan, warnings, Monitor.SILENT)) {
            said = warnings.message().orElse("");
            return series.roles();
        }
    }

    private Sheet with(String name, IntToLongFunction value) {
        return one.with(name, ColumnType.INTEGER, value::applyAsLong);
    }

    private long[] walk(long start, int lowest, int highest) {
        return LongStream.iterate(start, last -> last + random.nextInt(lowest, highest + 1))
                .limit(Shapes.ROWS)
                .toArray();
    }

    @Test
    void aKeyIsFoundWhetherSeriesShareTheirStampsOrNot() {
        for (List<?> names : List.of(NAMES, NUMBERS)) {
            for (long offset : new long[] {0, 7, 400}) {
                Sheet stacked = Shapes.stacked("Where", names, offset, seed);
                for (Sheet table : List.of(
                        stacked, Shapes.inTimeOrder(stacked), stacked.pick(Sheet.shuffled(stacked.size(), seed)))) {
                    Roles roles = roles(table);
                    assertThat(roles.keys()).containsExactly("Where");
                    assertThat(roles.signals()).containsExactly("Load");
                    assertThat(said)
                            .isEqualTo(
                                    "Note: The table holds several series, told apart by 'Where'. If not, choose other group columns or none ("
                                            + SettingName.NO_GROUP + ").");
                }
            }
        }
    }

    @Test
    void seriesMayTakeTurnsEvenlyOrFollowEachOther() {
        assertThat(roles(Shapes.stacked("Pump", NUMBERS, 1_200, seed)).keys()).containsExactly("Pump");
        assertThat(roles(Shapes.stacked("Tag", NAMES, 7, seed)).keys()).containsExactly("Tag");
        assertThat(roles(Shapes.inTimeOrder(Shapes.stacked("Where", NAMES, 1_200, seed)))
                        .keys())
                .containsExactly("Where");
        assertThat(roles(Shapes.stacked("Machine", NUMBERS, 3_600L * Shapes.ROWS, seed))
                        .keys())
                .containsExactly("Machine");
        assertThat(roles(Shapes.stacked("Where", NAMES, -3_600L * Shapes.ROWS, seed))
                        .keys())
                .containsExactly("Where");
    }

    @Test
    void onlyTheKeysThatAreNeededAreTaken() {
        Sheet north = Shapes.stacked("Product", NAMES, 0, seed).with("Store", ColumnType.INTEGER, row -> 1L);
        Sheet table = north.then(north.with("Store", ColumnType.INTEGER, row -> 2L))
                .with("Country", ColumnType.TEXT, row -> "NO")
                .with("Weather", ColumnType.TEXT, row -> random.nextBoolean() ? "sun" : "rain")
                .with("Promotion", ColumnType.INTEGER, row -> (long) random.nextInt(2))
                .where(row -> random.nextInt(5) > 0);
        assertThat(roles(table).keys()).containsExactly("Product", "Store");
        assertThat(roles(table).signals()).containsExactly("Load", "Promotion");
    }

    @Test
    void aCounterIsTheTimeOfEachNumberedMachine() {
        Roles roles = roles(Shapes.stacked("nr", NUMBERS, 0, seed)
                .with("cycle", ColumnType.INTEGER, row -> row % Shapes.ROWS + 1L)
                .with("line", ColumnType.INTEGER, row -> (long) row)
                .select("line", "nr", "cycle", "Load"));
        assertThat(roles.keys()).containsExactly("nr");
        assertThat(roles.time()).contains("cycle");
        assertThat(roles.signals()).containsExactly("Load");
    }

    @Test
    void aKeyIsFoundFarBelowTheFirstRows() {
        int rows = 40_000;
        Sheet table = Sheet.of("Load", Sheet.wave(2 * rows, seed))
                .with("Time", ColumnType.DATE_TIME, row -> Sheet.START.plusMinutes(row % rows + row / rows * 5_000L))
                .with("Where", ColumnType.TEXT, row -> NAMES.get(row / rows));
        assertThat(roles(table).keys()).containsExactly("Where");
    }

    @Test
    void setPointsStatesAndShiftsAreNoKeys() {
        long[] setPoint = IntStream.range(0, Shapes.ROWS)
                .mapToLong(row -> 50 + 10 * (row / 90 % 3))
                .toArray();
        Sheet table = with("Set point", row -> setPoint[row])
                .with("Pump", ColumnType.INTEGER, row -> row < 150 ? 0L : 1L)
                .with("Machine", ColumnType.TEXT, row -> row < 150 ? "off" : "on")
                .with("Valve", ColumnType.INTEGER, row -> (long) random.nextInt(2))
                .with("Product", ColumnType.TEXT, row -> NAMES.get(row / 140))
                .with("Crew", ColumnType.TEXT, row -> NAMES.get(row % 3))
                .with("Load", ColumnType.NUMBER, row -> setPoint[row] + 30 * (row % 3) + random.nextGaussian());
        assertThat(roles(table).keys()).isEmpty();
        assertThat(roles(table).signals()).containsExactly("Load", "Set point", "Pump", "Valve");
        assertThat(said).isEmpty();
    }

    @Test
    void aReadingIsNoKeyWhereRowsAreDoubled() {
        Sheet table = one.then(one).with("Units", ColumnType.INTEGER, row -> (long) random.nextInt(60));
        assertThat(roles(table).keys()).isEmpty();
        assertThat(said).contains("Many rows share their time");
    }

    @Test
    void whatIsChosenIsNotSearchedFor() {
        Sheet table = Shapes.stacked("Where", NAMES, 0, seed).with("ID", ColumnType.INTEGER, row -> (long) row);
        assertThat(roles(table, TableSettings.FIND_ROLES.withKeys(List.of())).keys())
                .isEmpty();
        assertThat(roles(table, TableSettings.FIND_ROLES.withContext(List.of("Where")))
                        .keys())
                .isEmpty();
        assertThat(roles(table, TableSettings.FIND_ROLES.withSignals(List.of("ID", "Load")))
                        .signals())
                .contains("ID");
        assertThat(roles(table, TableSettings.AUTOMATIC))
                .isEqualTo(new Roles(
                        List.of("Load", "ID"),
                        Optional.of("Time"),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        DateOrder.AUTOMATIC));
    }

    @Test
    void identifiersLabelsAndPartsOfTheDateAreNoSignals() {
        long[] record = walk(70_000, 1, 7);
        Sheet table = with("RecordID", row -> record[row])
                .with("Batch", ColumnType.INTEGER, row -> 5_000L + row / 37)
                .with("Lot no.", ColumnType.NUMBER, row -> (double) new Random(row / 50).nextInt(100_000))
                .with("n", ColumnType.INTEGER, row -> row + 1L)
                .with("fault", ColumnType.NUMBER, row -> row > 390 ? 1.0 : 0.0)
                .with("Class", ColumnType.INTEGER, row -> row / 100L);
        table = Shapes.withPart(
                Shapes.withPart(table, "Weekday", ChronoField.DAY_OF_WEEK), "h", ChronoField.HOUR_OF_DAY);
        assertThat(roles(table).signals()).containsExactly("Load");
        assertThat(said)
                .startsWith("Note: Not used as signals: 'RecordID' (an ID), 'Batch' (an ID),")
                .contains("'fault' (a label)", "'h' (part of the date)");
    }

    @Test
    void readingsThatLookLikeThemAreSignals() {
        long[] wear = walk(100, 0, 3);
        Sheet table = with("Wear", row -> wear[row])
                .with("Running", ColumnType.INTEGER, row -> row / 40 % 2L)
                .with("Target", ColumnType.INTEGER, row -> 20L + row / 100)
                .with("NO", ColumnType.INTEGER, row -> (long) random.nextInt(40))
                .with("Min", ColumnType.INTEGER, row -> (long) random.nextInt(20))
                .with("HR", ColumnType.INTEGER, row -> 60L + random.nextInt(20))
                .with("Humid", ColumnType.INTEGER, row -> 60L + random.nextInt(20))
                .with("Batch size", ColumnType.INTEGER, row -> 100L + row / 50);
        assertThat(roles(table).signals())
                .isEqualTo(table.names().subList(1, table.names().size()));
        assertThat(roles(with("Failure", row -> row / 300).select("Time", "Failure"))
                        .signals())
                .containsExactly("Failure");
    }

    @Test
    void aRunningTotalIsFoundThroughItsResets() {
        assertThat(roles(Shapes.metered(Shapes.hourly(2, seed), 170)).values().chosenCounters())
                .containsExactly("Meter");
        assertThat(said).startsWith("Column 'Meter' is a running total");
        assertThat(roles(Shapes.metered(one, 1e9), TableSettings.FIND_ROLES.withCounters(List.of()))
                        .values()
                        .chosenCounters())
                .isEmpty();
    }

    @Test
    void aDriftARampAndAFewStepsAreNoTotals() {
        Sheet table = with("Stage", row -> row / 60)
                .with("Drift", ColumnType.NUMBER, row -> 0.1 * row + 0.1 * random.nextGaussian())
                .with("Tank", ColumnType.NUMBER, row -> 1 + row % 30 + 0.02 * random.nextGaussian());
        assertThat(roles(table).values().chosenCounters()).isEmpty();
    }

    private List<Double> codesWith(double value, IntPredicate rows) {
        double[] load = one.numbers("Load");
        Sheet table = one.with("Load", ColumnType.NUMBER, row -> row == 7 ? 1e15 : rows.test(row) ? value : load[row]);
        return roles(table).values().codes().getOrDefault("Load", List.of());
    }

    @Test
    void aValueThatRecursFarOutsideIsACode() {
        for (double code : new double[] {-9999, 9999, -999, 999.9, -99, 32767, 3.4e38}) {
            assertThat(codesWith(code, row -> row >= 100 && row < 103)).containsExactly(code);
        }
        assertThat(codesWith(-200, row -> row % 50 == 1)).containsExactly(-200.0);
        assertThat(said).startsWith("In 'Load', -200 stands for no value.");
    }

    @Test
    void oneHugeReadingAStuckSensorAndARestAreNoCodes() {
        assertThat(codesWith(9999, row -> row == 100)).isEmpty();
        assertThat(codesWith(1500, row -> row >= 100 && row < 130)).isEmpty();
        assertThat(codesWith(99, row -> row >= 100 && row < 130)).isEmpty();
        assertThat(codesWith(0, row -> row % 40 < 10)).isEmpty();
    }
}
