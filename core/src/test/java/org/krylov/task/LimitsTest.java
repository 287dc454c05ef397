package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.NormalData;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.Shift;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Each limit is named with its value, before any row is read where that is possible. */
class LimitsTest {
    private record Unread(List<Column> columns, long rowCount) implements Table {
        Unread(int signals, long rowCount) {
            this(
                    IntStream.range(0, signals)
                            .mapToObj(i -> new Column("x" + i, ColumnType.NUMBER))
                            .toList(),
                    rowCount);
        }

        @Override
        public Rows rows() {
            throw new AssertionError("The rows were read");
        }
    }

    private static Arguments refused(String message, ThrowingCallable call) {
        return Arguments.of(message, call);
    }

    private static Published published(double scale, int dimension, int samples) {
        return new Published(
                Published.DEFAULT.method(),
                Published.DEFAULT.kernel(),
                OptionalDouble.of(scale),
                OptionalInt.of(dimension),
                OptionalInt.of(samples),
                Published.DEFAULT.shift());
    }

    private static void detect(Table table) {
        Detect.run(table, DetectSettings.DEFAULT, Monitor.SILENT).close();
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                refused(
                        "The window must be from 1 to 5,000, but is 5,001.",
                        () -> new FitSettings(Published.DEFAULT, Scaling.NONE, OptionalInt.of(5_001))),
                refused("The window must be from 1 to 5,000, but is 0.", () -> new EmbedSettings(0, 1)),
                refused("The lag interval must be from 1 to 100,000", () -> new EmbedSettings(2, Integer.MAX_VALUE)),
                refused("The dimension must be from 1 to 200", () -> published(1, 201, 1)),
                refused("The number of samples must be from 1 to 10,000", () -> published(1, 1, 10_001)),
                refused("The kernel scale must be from", () -> published(Double.NaN, 1, 1)),
                refused("The shift's real part must be from -1,000,000", () -> new Shift(Double.NEGATIVE_INFINITY, 0)),
                refused(
                        "The false alarm rate must be from 0.000000001 to 0.5, but is 5.",
                        () -> new ScoreSettings(Alignment.LIVE, 5, false)),
                refused("The number of normal rows must be from 1", () -> new NormalData.FirstRows(-1)),
                refused(
                        "The gap length must be from 1",
                        () -> new TableSettings(
                                List.of(),
                                new TimeChoice.Automatic(),
                                Optional.empty(),
                                OptionalDouble.of(0),
                                DateOrder.AUTOMATIC)),
                refused("\"Steps ahead\" must be from 1 to 10,000", () -> new ForecastSettings(10_001, 0.9)),
                refused("\"Confidence interval\" must be from 0.01 to 0.999", () -> new ForecastSettings(1, 90)),
                refused(
                        "\"Shortest event\" must be from 1",
                        () -> new EventSettings(OptionalInt.empty(), 0, OptionalInt.empty(), OptionalDouble.empty())),
                refused(
                        "The number of rows must be from 0 to 2,000,000,000",
                        () -> detect(new Unread(1, 2_000_000_001L))),
                refused("The number of signals must be from 1 to 1,000", () -> detect(new Unread(1_002, 100))),
                refused("The number of columns in use must be from 1 to 20,000", () -> detect(new Unread(20_001, 100))),
                refused(
                        "The number of lagged columns (signals times window) must be from 1 to 20,000",
                        () -> Embed.run(
                                new Unread(100, 100),
                                TableSettings.AUTOMATIC,
                                new EmbedSettings(300, 1),
                                Monitor.SILENT)),
                refused(
                        "The length of the group name",
                        () -> Runs.BLOCK.detect(Sheet.of("x", new double[1]).named("n".repeat(1_001)), 0)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("limits")
    void isRefused(String message, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    @Test
    void aGroupColumnOfTooManyValuesIsRefused() {
        Sheet sheet = Sheet.of("x", new double[Limits.GROUPS + 1]).with("machine", ColumnType.INTEGER, row -> row);
        assertThatThrownBy(() -> Runs.BLOCK.detect(sheet, 0))
                .hasMessageStartingWith("Column 'machine' has more than 1000000 different values");
    }
}
