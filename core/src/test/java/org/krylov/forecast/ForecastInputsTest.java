package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.krylov.forecast.Forecasted.exact;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.table;
import static org.krylov.forecast.Forecasted.timed;
import static org.krylov.forecast.Forecasted.wave;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;
import org.krylov.task.Forecast;

/** Tables as analysts have them. */
class ForecastInputsTest {
    private static final int ROWS = 360;
    private static final int HORIZON = 12;
    private static final ForecastSettings SETTINGS = new ForecastSettings(HORIZON, 0.9);
    private static final IntToDoubleFunction TRUTH = row -> 10 + 3 * wave(row, 24);
    private static final double[] FUTURE = exact(ROWS, ROWS + HORIZON, TRUTH);
    private static final double NOISE = 0.2;
    private static final Forecasted CLEAN = Forecasted.of(values(), HORIZON);
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final Forecasted CLEAN_HOURS = Forecasted.of(hourly(values()), SETTINGS);
    private static final TableSettings BY_UNIT = new TableSettings(
            List.of(), new TimeChoice.Automatic(), Optional.of("Unit"), OptionalDouble.empty(), DateOrder.AUTOMATIC);

    @Test
    void aConstantSignalStaysConstantAndAWarningNamesIt() {
        Table table = hourly(values()).with("Valve", ColumnType.BOOLEAN, row -> true);

        Forecasted made = Forecasted.of(table, SETTINGS);

        assertThat(made.forecast().names())
                .containsExactly(
                        "Time",
                        "Step",
                        "x forecast",
                        "x lower",
                        "x upper",
                        "Valve forecast",
                        "Valve lower",
                        "Valve upper");
        assertThat(made.path()).isEqualTo(CLEAN_HOURS.path());
        assertThat(made.column("Valve upper")).containsOnly(1);
        assertThat(made.warning()).isEqualTo("'Valve' is constant, and so is its forecast.");
    }

    @ParameterizedTest
    @CsvSource({"1e9, 1", "0, 1e-6", "0, -1e300", "0, 1e-300"})
    void levelAndUnitChangeTheForecastOnlyByRounding(double level, double unit) {
        Forecasted made = Forecasted.of(
                Arrays.stream(values()).map(value -> level + unit * value).toArray(), HORIZON);

        assertThat(Arrays.stream(made.path())
                        .map(value -> (value - level) / unit)
                        .toArray())
                .containsExactly(CLEAN.path(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 300, ROWS - 1})
    void aHugeValueIsLeftOutAndAWarningSaysSo(int row) {
        double[] values = values();
        values[row] = 1e15;

        Forecasted made = Forecasted.of(values, HORIZON);

        assertThat(made.error(FUTURE)).isLessThan(NOISE);
        assertThat(made.warning()).isEqualTo("1 value far from all others was left out (in 'x').");
    }

    @ParameterizedTest
    @CsvSource({"200, 20", "300, 20", "330, 20", "330, 1000"})
    void aLastingLevelShiftIsFollowed(int from, double shift) {
        Forecasted made =
                Forecasted.of(noisy(ROWS, NOISE, row -> TRUTH.applyAsDouble(row) + (row >= from ? shift : 0)), HORIZON);

        assertThat(made.error(Arrays.stream(FUTURE).map(value -> value + shift).toArray()))
                .isLessThan(2 * NOISE);
        assertThat(made.warning()).startsWith("The level of 'x' jumps once");
    }

    @Test
    void missingValuesScatteredInALongRunAndAtTheEndAreCountedAndDoNotMoveTheForecast() {
        double[] values = values();
        for (int row = 0; row < 100; row += 10) {
            values[row] = row % 20 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
        }
        Arrays.fill(values, 150, 200, Double.NaN);
        Arrays.fill(values, ROWS - 5, ROWS, Double.NaN);

        Forecasted made = Forecasted.of(values, HORIZON);

        assertThat(made.error(FUTURE)).isLessThan(NOISE);
        assertThat(made.warning()).contains("65 values are missing");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 290, 325, 328})
    void theSeasonKeepsItsPhaseAcrossAnOutage(int at) {
        Table table = hourly(values()).where(row -> row < at || row > at + 30);

        Forecasted made = Forecasted.of(table, SETTINGS);

        assertThat(made.error(FUTURE)).isLessThan(1.5 * NOISE);
        assertThat(made.warning()).contains("1 outage");
    }

    @Test
    void groupsInterleavedAndNewestFirstAreForecastAsIfAloneOnAnyNumberOfThreads() {
        double[] values = values();
        Table table = hourly(values)
                .pick(IntStream.range(0, 2 * ROWS)
                        .map(index -> ROWS - 1 - index / 2)
                        .toArray())
                .with("Unit", ColumnType.TEXT, index -> index % 2 == 0 ? "=1+1" : null);
        Monitor threads = new Monitor() {
            @Override
            public int threads() {
                return 3;
            }

            @Override
            public void runAll(List<Runnable> tasks) {
                tasks.parallelStream().forEach(Runnable::run);
            }
        };

        Forecasted made = Forecasted.of(table, BY_UNIT, SETTINGS, threads);

        assertThat(made.accuracy().column("Unit")).containsExactly("=1+1", null);
        assertThat(made.path()).startsWith(CLEAN_HOURS.path()).endsWith(CLEAN_HOURS.path());
        assertThat(made.forecast().column("Time")).startsWith(START.plusHours(ROWS));
        assertThat(Forecasted.of(table(values), TableSettings.AUTOMATIC, SETTINGS, threads))
                .isEqualTo(CLEAN);
    }

    @Test
    void aGroupThatIsTooShortGetsMissingForecastsAndTheOthersTheirs() {
        Table table = hourly(Arrays.copyOf(values(), ROWS + 3))
                .with("Unit", ColumnType.TEXT, row -> row < ROWS ? "A" : "New");

        Forecasted made = Forecasted.of(table, BY_UNIT, SETTINGS, Monitor.SILENT);

        assertThat(made.path()).startsWith(CLEAN_HOURS.path());
        assertThat(made.forecast().column("x forecast").subList(HORIZON, 2 * HORIZON))
                .containsOnlyNulls();
        assertThat(made.warning()).contains("'x' of group 'New' has 3 rows with a value, but a forecast needs 8");
    }

    @Test
    void tooFewRowsAndSettingsPastTheirLimitAreRefused() {
        assertThatThrownBy(() -> Forecasted.of(new double[] {1, 5, 2, 4}, 3))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "Nothing can be forecast: 'x' has 4 rows with a value, but a forecast needs 8. Give more rows.");
        assertThatThrownBy(() -> new ForecastSettings(10_001, 0.9))
                .hasMessageContaining("\"Steps ahead\" must be from 1 to 10,000");
        assertThatThrownBy(() -> new ForecastSettings(1, 90))
                .hasMessageContaining("\"Confidence interval\" must be from 0.01 to 0.999");
    }

    @Test
    void anEmptyTableGivesEmptyTablesWithThePromisedColumnsUnderUniqueNames() {
        Table table = Sheet.of("x", new double[0])
                .with("Unit", ColumnType.TEXT, row -> null)
                .with("Step", ColumnType.DATE, row -> null);

        Forecasted made = Forecasted.of(table, BY_UNIT, SETTINGS, Monitor.SILENT);

        assertThat(made.path()).isEmpty();
        assertThat(Forecast.columns(table.columns(), BY_UNIT, SETTINGS)
                        .forecast()
                        .orElseThrow())
                .extracting(Column::name)
                .containsExactly("Unit", "Step", "Step (#1)", "x forecast", "x lower", "x upper")
                .containsExactlyElementsOf(made.forecast().names());
    }

    @Test
    void aRowWithoutATimeIsLeftOut() {
        double[] values = Arrays.copyOf(values(), ROWS + 1);

        Forecasted made = Forecasted.of(
                timed(ColumnType.DATE_TIME, row -> row < ROWS ? START.plusHours(row) : null, values), SETTINGS);

        assertThat(made.path()).isEqualTo(CLEAN_HOURS.path());
        assertThat(made.warning()).contains("1 row has a missing time");
    }

    @Test
    void anyPatternOfHolesAndOutagesGivesAnOrderedFiniteBandOrARefusal() {
        int forecasts = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7_919L);
            int rows = 8 + random.nextInt(seed % 4 == 0 ? 150 : 30);
            long[] hours =
                    random.longs(rows, 0, 12).map(draw -> draw == 0 ? 100 : 1).toArray();
            Arrays.parallelPrefix(hours, Long::sum);
            double holes = random.nextDouble() * 0.7;
            int levels = 1 + random.nextInt(20);
            double[] values = exact(0, rows, row -> random.nextDouble() < holes ? Double.NaN : random.nextInt(levels));
            try {
                Forecasted made = Forecasted.of(
                        timed(ColumnType.DATE_TIME, row -> START.plusHours(hours[row]), values),
                        new ForecastSettings(1 + random.nextInt(40), 0.9));
                for (int step = 0; step < made.path().length; step++) {
                    double[] band = {made.column("x lower")[step], made.path()[step], made.column("x upper")[step]};
                    assertThat(Arrays.stream(band))
                            .as("seed " + seed)
                            .isSorted()
                            .allMatch(value -> Math.abs(value) < 1e4);
                }
                assertThat(made.accuracy().numbers("Held-out error")[0])
                        .as("seed " + seed)
                        .isFinite();
                forecasts++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("Nothing can be forecast: 'x' has ");
            }
        }
        assertThat(forecasts).isGreaterThan(200);
    }

    private static Sheet hourly(double[] values) {
        return timed(ColumnType.DATE_TIME, START::plusHours, values);
    }

    private static double[] values() {
        return noisy(ROWS, NOISE, TRUTH);
    }
}
