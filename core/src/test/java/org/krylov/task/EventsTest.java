package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.Roles;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;

class EventsTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final Column X = new Column("x", ColumnType.NUMBER);
    private static final Column TIME = new Column("Time", ColumnType.DATE_TIME);
    private static final Column SCORE = new Column("Anomaly score", ColumnType.NUMBER);
    private static final Column THRESHOLD = new Column("Anomaly threshold", ColumnType.NUMBER);

    @Test
    void anEventRunsFromItsFirstFlaggedRowToItsLastAndTheHighestPeakRanksFirst() {
        assertThat(events(scores(0, 4, 0, 0, 5, 8, 0, 8, 0), gap(1)))
                .containsExactly("1|5|8|6|4|8.0|x", "2|2|2|2|1|4.0|x");
    }

    @Test
    void theJoiningGapIsTheMostRowsBetweenTwoFlags() {
        Table table = scores(4, 0, Double.NaN, 4, 4);

        assertThat(events(table, gap(2))).containsExactly("1|1|5|1|5|4.0|x");
        assertThat(events(table, gap(1))).containsExactly("1|4|5|4|2|4.0|x", "2|1|1|1|1|4.0|x");
    }

    @Test
    void theAutomaticGapIsTenRowsAndAsManyRaisedOnesAsWereFlagged() {
        assertThat(events(twoFlags(10, 0), EventSettings.DEFAULT)).hasSize(1);
        assertThat(events(twoFlags(11, 0), EventSettings.DEFAULT)).hasSize(2);
        assertThat(events(twoFlags(11, 2), EventSettings.DEFAULT)).hasSize(1);
        assertThat(events(twoFlags(12, 2), EventSettings.DEFAULT)).hasSize(2);
        assertThat(events(twoFlags(11, 2), gap(10))).hasSize(2);
        double[] hovering = IntStream.range(0, 91)
                .mapToDouble(row -> row < 40 || row == 90 ? 4 : 2)
                .toArray();
        assertThat(events(scores(hovering), EventSettings.DEFAULT)).hasSize(1);
    }

    @Test
    void droppingEveryEventAsTooShortIsSaid() {
        EventSettings settings = new EventSettings(OptionalInt.of(0), 2, OptionalInt.empty(), OptionalDouble.empty());
        try (Events.Result none = Events.run(scores(0, 9, 0), ScoredSettings.AUTOMATIC, settings, Monitor.SILENT);
                Events.Result one =
                        Events.run(scores(9, 0, 9, 9), ScoredSettings.AUTOMATIC, settings, Monitor.SILENT)) {
            assertThat(none.warning()).get().asString().contains("Every flagged stretch is shorter");
            assertThat(one.warning()).isEmpty();
        }
    }

    @Test
    void shortEventsAreDroppedBeforeTheTopIsTaken() {
        EventSettings settings = new EventSettings(OptionalInt.of(0), 2, OptionalInt.of(2), OptionalDouble.empty());

        assertThat(events(scores(4, 4, 0, 9, 0, 6, 6, 0, 5, 5), settings))
                .containsExactly("1|6|7|6|2|6.0|x", "2|9|10|9|2|5.0|x");
    }

    @Test
    void theFlagsDecideUnlessThereIsAThresholdOfOnesOwn() {
        List<Column> columns = List.of(X, SCORE, THRESHOLD, new Column("Is anomaly", ColumnType.BOOLEAN));
        Table table = table(columns, 3, row -> cells(0, 2.0 * row, 3, row == 0));

        assertThat(events(table, gap(0))).containsExactly("1|1|1|1|1|0.0|x");
        assertThat(events(table, above(2))).containsExactly("1|3|3|3|1|4.0|x");
    }

    @Test
    void aLongEventIsWholeButNoneSpansAnOutage() {
        Table table = table(
                List.of(TIME, X, SCORE, THRESHOLD),
                200_000,
                row -> cells(START.plusSeconds(row < 65_536 ? row : row + 86_400), 0, 4, 3));

        assertThat(events(table, EventSettings.DEFAULT))
                .extracting(event -> event.split("\\|")[4])
                .containsExactly("134464", "65536");
    }

    @Test
    void eventsAreRankedAcrossGroupsWhateverTheOrderOfTheRows() {
        Roles roles = new Roles(
                List.of("x", "y"),
                Optional.of("Time"),
                Optional.of("Rank"),
                OptionalDouble.empty(),
                DateOrder.AUTOMATIC);
        List<Column> columns = List.of(
                new Column("Rank", ColumnType.INTEGER),
                TIME,
                ScoreColumn.SCORE.column("renamed", roles.marks()),
                ScoreColumn.THRESHOLD.column("limit", Map.of()),
                ScoreColumn.CONTRIBUTOR.column("blame", Map.of()));
        Map<Integer, Double> peaks = Map.of(10, 4.0, 12, 6.0, 13, 5.0, 50, 3.5);
        List<Integer> order = IntStream.range(0, 100).boxed().collect(Collectors.toList());
        for (int seed = 0; seed < 5; seed++) {
            Table table = table(columns, 100, index -> {
                int row = order.get(index);
                return cells(row % 2, START.plusHours(row / 2), peaks.getOrDefault(row, 0.0), 3, row == 12 ? "y" : "x");
            });

            assertThat(events(table, EventSettings.DEFAULT))
                    .containsExactly(
                            "0|1|2025-01-01T05:00|2025-01-01T06:00|2025-01-01T06:00|2|6.0|y",
                            "1|2|2025-01-01T06:00|2025-01-01T06:00|2025-01-01T06:00|1|5.0|x",
                            "0|3|2025-01-02T01:00|2025-01-02T01:00|2025-01-02T01:00|1|3.5|x");
            Collections.shuffle(order, new Random(seed));
        }
        assertThat(Events.columns(columns, ScoredSettings.AUTOMATIC, EventSettings.DEFAULT)
                        .orElseThrow())
                .extracting(Column::name)
                .containsExactly("Rank", "Rank (#1)", "Start", "End", "Peak", "Rows", "Peak score", "Main contributor");
    }

    @Test
    void aTableScoredTwiceIsJudgedByTheColumnsOfTheChosenScore() {
        List<Column> columns = List.of(
                X,
                SCORE,
                THRESHOLD,
                new Column("Anomaly score (#1)", ColumnType.NUMBER),
                new Column("Anomaly threshold (#1)", ColumnType.NUMBER));
        Table table = table(columns, 2, row -> cells(0, 4 - 2 * row, 3, 4 + 2 * row, 5));

        assertThat(events(table, gap(0))).containsExactly("1|2|2|2|1|6.0|x");
        assertThat(events(table, score("Anomaly score"), gap(0))).containsExactly("1|1|1|1|1|4.0|x");
    }

    @Test
    void anotherToolsScoreNeedsOnlyAThreshold() {
        Table table = table(List.of(new Column("z", ColumnType.NUMBER)), 20, row -> cells(row % 19 == 0 ? 1 : 0.8));

        assertThat(events(table, score("z"), above(0.9))).containsExactly("1|1|1|1|1|1.0|", "2|20|20|20|1|1.0|");
        assertThatThrownBy(() -> events(table, score("z"), EventSettings.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Set a threshold of your own");
        assertThatThrownBy(() -> events(table, above(0.9))).hasMessageContaining("no column 'Anomaly score'");
        assertThatThrownBy(() -> events(table, score("w"), above(0.9))).hasMessageContaining("no column 'w'");
    }

    @Test
    void timesThatCameAsTextAreTypedOnceTheCellsAreRead() {
        List<Column> columns = List.of(new Column("Day", ColumnType.TEXT), X, SCORE, THRESHOLD);
        Table table = table(columns, 3, row -> cells(row == 2 ? null : "1" + row + " Mar 2025", 0, 4, 3));

        assertThat(Events.columns(columns, ScoredSettings.AUTOMATIC, EventSettings.DEFAULT))
                .isEmpty();
        try (Events.Result result = Events.run(table, ScoredSettings.AUTOMATIC, gap(0), Monitor.SILENT)) {
            assertThat(lines(result.events())).containsExactly("1|2025-03-10|2025-03-11|2025-03-10|2|4.0|x");
            assertThat(result.warning()).get().asString().contains("1 row has a missing time");
        }
    }

    @Test
    void anEmptyTableGivesNoEventsInThePromisedColumns() {
        Table table = new ListTable(List.of(TIME, X, SCORE, THRESHOLD));

        try (Events.Result result = Events.run(table, ScoredSettings.AUTOMATIC, gap(0), Monitor.SILENT)) {
            assertThat(result.events().rowCount()).isZero();
            assertThat(Events.columns(table.columns(), ScoredSettings.AUTOMATIC, gap(0)))
                    .contains(result.events().columns());
        }
    }

    @Test
    void thePageHoldsTheWorstOfThousandsOfGroupsAndGivesTheSameEvents() {
        Roles roles = new Roles(
                List.of("x"), Optional.empty(), Optional.of("Unit"), OptionalDouble.empty(), DateOrder.AUTOMATIC);
        List<Column> columns = List.of(
                new Column("Unit", ColumnType.TEXT),
                X,
                ScoreColumn.SCORE.column("Anomaly score", roles.marks()),
                THRESHOLD);
        Table table = table(columns, 50_000, row -> cells("unit " + row / 10, row, row % 10 == 0 ? 4 + row : 0, 3));

        try (Report.Result report = Report.run(table, ScoredSettings.AUTOMATIC, gap(0), "", Monitor.SILENT)) {
            assertThat(lines(report.events())).hasSize(5_000).isEqualTo(events(table, gap(0)));
            assertThat(report.html().length()).isLessThan(600_000);
            assertThat(report.html())
                    .contains("the 500 worst of 5,000 groups", "\"unit 4999\"", "\"unit 4500\"")
                    .doesNotContain("unit 4499");
        }
    }

    private static Table twoFlags(int between, double score) {
        return scores(IntStream.rangeClosed(0, between + 1)
                .mapToDouble(row -> row == 0 || row > between ? 4 : score)
                .toArray());
    }

    private static Table scores(double... scores) {
        return table(List.of(X, SCORE, THRESHOLD), scores.length, row -> cells(row, scores[row], 3));
    }

    private static Table table(List<Column> columns, int rows, IntFunction<Object[]> cells) {
        ListTable table = new ListTable(columns);
        IntStream.range(0, rows).mapToObj(cells).forEach(table::add);
        return table;
    }

    private static Object[] cells(Object... cells) {
        return cells;
    }

    private static EventSettings gap(int rows) {
        return new EventSettings(OptionalInt.of(rows), 1, OptionalInt.empty(), OptionalDouble.empty());
    }

    private static EventSettings above(double threshold) {
        return new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.of(threshold));
    }

    private static ScoredSettings score(String column) {
        return new ScoredSettings(TableSettings.AUTOMATIC, Optional.of(column));
    }

    private static List<String> events(Table table, EventSettings settings) {
        return events(table, ScoredSettings.AUTOMATIC, settings);
    }

    private static List<String> events(Table table, ScoredSettings roles, EventSettings settings) {
        try (Events.Result result = Events.run(table, roles, settings, Monitor.SILENT)) {
            return lines(result.events());
        }
    }

    private static List<String> lines(Table table) {
        List<String> lines = new ArrayList<>();
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                String[] cells = new String[table.columns().size()];
                Arrays.setAll(cells, column -> rows.isMissing(column) ? "" : rows.text(column));
                lines.add(String.join("|", cells));
            }
        }
        return lines;
    }
}
