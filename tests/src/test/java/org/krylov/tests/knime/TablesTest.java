package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** KNIME's cells reach the core as what they are, and come back in their rows. */
@ExtendWith(InKnime.class)
class TablesTest {
    private static final List<Integer> SHUFFLED = shuffled();

    private static List<Integer> shuffled() {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, Sheets.ROWS).boxed().toList());
        Collections.shuffle(rows, new Random(1));
        return rows;
    }

    /** The zoned times cross the spring clock change. */
    private static Object time(Kind kind, int row) {
        return switch (kind) {
            case DATE -> Sheets.START.toLocalDate().plusDays(row);
            case TIME -> LocalTime.MIDNIGHT.plusMinutes(row);
            case ZONED_DATE_TIME ->
                Sheets.START.atZone(ZoneId.of("Europe/Berlin")).plusHours(row);
            case TEXT -> Sheets.START.plusHours(row).toString();
            case DURATION -> Duration.ofSeconds(row);
            default -> Sheets.START.plusHours(row);
        };
    }

    /** The rows are shuffled, so the scores are right only if the column has put them in order. */
    @ParameterizedTest
    @EnumSource(names = {"DATE", "TIME", "DATE_TIME", "ZONED_DATE_TIME", "LEGACY_DATE_TIME", "TEXT"})
    void everyKindOfTimeOrdersTheRows(Kind kind, Workflow workflow) throws Exception {
        double[] wave = Sheets.wave(1);
        Sheet input = Sheet.ofRows(Sheets.ROWS)
                .with("When", kind, row -> time(kind, row))
                .with("Flow", Kind.DOUBLE, row -> wave[row])
                .select(SHUFFLED);
        Sheet expected = Chains.detector(workflow, Sheets.plain()).run().table(1);

        Node detector = Chains.detector(workflow, input).run();
        Sheet scored = detector.table(1);
        assertThat(scored.rowIds()).isEqualTo(input.rowIds());
        assertThat(scored.columns()).startsWith(input.columns().toArray(Sheet.Column[]::new));
        assertThat(scored.cells(Sheets.SCORE))
                .isEqualTo(expected.select(SHUFFLED).cells(Sheets.SCORE));
        assertThat(detector.table(2).cells("Peak").get(0))
                .hasToString(time(kind, expected.peak(Sheets.SCORE, 0)).toString());

        Sheet forecast =
                workflow.add(NodeType.FORECASTER, workflow.source(input)).run().table(1);
        assertThat(forecast.cells("When").get(0))
                .hasToString(time(kind, Sheets.ROWS).toString());
    }

    @Test
    void durationsAndPeriodsComeThroughAndADurationCanBeTheTime(Workflow workflow) throws Exception {
        Sheet input = Sheets.plain()
                .with("Uptime", Kind.DURATION, Duration::ofHours)
                .with("Age", Kind.PERIOD, Period::ofDays);
        Sheet scored = Chains.detector(workflow, input).run().table(1);
        assertThat(scored.columns()).startsWith(input.columns().toArray(Sheet.Column[]::new));
        Sheets.assertFaultFound(scored);

        Node byUptime = Chains.detector(workflow, input.select(SHUFFLED))
                .set(Settings.signals("Flow"))
                .set(Map.of("series/time", "COLUMN", "series/time_column", "Uptime"));
        Sheet expected = Chains.detector(workflow, Sheets.plain()).run().table(1);
        assertThat(byUptime.run().table(1).cells(Sheets.SCORE))
                .isEqualTo(expected.select(SHUFFLED).cells(Sheets.SCORE));
    }

    @Test
    void timeThatTheCsvReaderLeavesAsText(Workflow workflow, @TempDir Path folder) throws Exception {
        double[] wave = Sheets.wave(1);
        List<String> lines = new ArrayList<>(List.of("Time,Flow"));
        SHUFFLED.forEach(row -> lines.add("%1$tF %1$tT,%2$s".formatted(Sheets.START.plusHours(row), wave[row])));
        Node reader = workflow.read(Files.write(folder.resolve("flow.csv"), lines));

        Sheet scored = workflow.add(NodeType.DETECTOR, reader.out(1))
                .set(Settings.before(Sheets.START.plusHours(Sheets.NORMAL_ROWS).toString()))
                .run()
                .table(1);
        assertThat(scored.column("Time").kind()).isEqualTo(Kind.TEXT);
        Sheet expected = Chains.detector(workflow, Sheets.plain()).run().table(1);
        assertThat(scored.cells(Sheets.SCORE))
                .isEqualTo(expected.select(SHUFFLED).cells(Sheets.SCORE));
    }

    @Test
    void integerLongAndBooleanColumnsScoreAsDoublesDo(Workflow workflow) throws Exception {
        double[] wave = Sheets.wave(1);
        Sheet times = Sheet.ofRows(Sheets.ROWS).with("Time", Kind.DATE_TIME, Sheets.START::plusHours);
        Sheet typed = times.with("Count", Kind.INT, row -> (int) (100 * wave[row]))
                .with("Bytes", Kind.LONG, row -> (long) (1e12 * wave[row] * wave[row]))
                .with("Open", Kind.BOOLEAN, row -> wave[row] > 0);
        Sheet doubles = times.with("Count", Kind.DOUBLE, row -> typed.numbers("Count")[row])
                .with("Bytes", Kind.DOUBLE, row -> typed.numbers("Bytes")[row])
                .with("Open", Kind.DOUBLE, row -> wave[row] > 0 ? 1.0 : 0.0);

        Node.Port model = Chains.learner(workflow, typed).out(1);
        Sheet scored = workflow.add(NodeType.SCORER, model, workflow.source(typed))
                .run()
                .table(1);
        Sheets.assertFaultFound(scored);
        assertThat(scored.cells("Main contributor")).containsAnyOf("Count", "Bytes", "Open");
        assertThat(Chains.endingIn(NodeType.SCORER, workflow, doubles)
                        .run()
                        .table(1)
                        .cells(Sheets.SCORE))
                .isEqualTo(scored.cells(Sheets.SCORE));
        Node retyped = workflow.add(NodeType.SCORER, model, workflow.source(doubles));
        assertThat(retyped.run().table(1).cells(Sheets.SCORE)).isEqualTo(scored.cells(Sheets.SCORE));
    }

    @Test
    void missingCellsGetMissingScoresAndOneWarning(Workflow workflow) throws Exception {
        double[] wave = Sheets.wave(1);
        wave[200] = Double.NaN;
        wave[430] = Double.POSITIVE_INFINITY;
        Sheet input = Sheet.ofRows(Sheets.ROWS)
                .with("Time", Kind.DATE_TIME, row -> row == 300 ? null : Sheets.START.plusHours(row))
                .with("Flow", Kind.DOUBLE, row -> row == 100 ? null : wave[row]);

        Node detector = Chains.detector(workflow, input).run();
        Sheet scored = detector.table(1);
        for (String column : List.of(Sheets.SCORE, Sheets.FLAG)) {
            assertThat(IntStream.range(50, Sheets.ROWS)
                            .filter(row -> scored.cells(column).get(row) == null))
                    .containsExactly(100, 200, 300, 430);
        }
        Sheets.assertFaultFound(scored);
        assertThat(detector.message()).contains("3 ", "missing", "time");
        assertThat(workflow.add(NodeType.FORECASTER, workflow.source(input))
                        .run()
                        .table(1)
                        .cells("Flow forecast"))
                .doesNotContainNull();
    }

    @Test
    void interleavedGroupsScoreAsEachDoesAlone(Workflow workflow) throws Exception {
        List<double[]> waves = List.of(Sheets.wave(1), Sheets.wave(2));
        Sheet input = Sheet.ofRows(2 * Sheets.ROWS)
                .with("Time", Kind.DATE_TIME, row -> Sheets.START.plusHours(row / 2))
                .with("Pump", Kind.TEXT, row -> row % 2 == 0 ? "=1+1 °C" : null)
                .with("Flow", Kind.DOUBLE, row -> waves.get(row % 2)[row / 2]);
        Node detector = Chains.detector(workflow, input)
                .set("series/group_column", "Pump")
                .run();
        for (int group = 0; group < 2; group++) {
            int first = group;
            List<Integer> rows = IntStream.range(0, Sheets.ROWS)
                    .mapToObj(row -> 2 * row + first)
                    .toList();
            Sheet alone = Chains.detector(workflow, Sheets.plain("Flow", group + 1))
                    .run()
                    .table(1);
            assertThat(detector.table(1).select(rows).cells(Sheets.SCORE)).isEqualTo(alone.cells(Sheets.SCORE));
        }
        assertThat(detector.table(2).cells("Pump")).containsOnly("=1+1 °C", null);
    }

    @Test
    void outputNamesThatAreTakenAreMadeUnique(Workflow workflow) throws Exception {
        Node.Port model = Chains.learner(workflow, Sheets.plain()).out(1);
        Node once = workflow.add(NodeType.SCORER, model, workflow.source(Sheets.plain()));
        Sheet twice = workflow.add(NodeType.SCORER, model, once.out(1)).run().table(1);
        assertThat(twice.cells(Sheets.SCORE + " (#1)")).isEqualTo(twice.cells(Sheets.SCORE));
    }

    @ParameterizedTest
    @EnumSource(names = {"EMBEDDING", "SCORER", "EVENTS", "DETECTOR", "VIEW", "EVALUATOR", "FORECASTER"})
    void emptyTableGivesEmptyTablesWithTheRightColumns(NodeType type, Workflow workflow) throws Exception {
        Node usual = Chains.endingIn(type, workflow, Sheets.labelled());
        Sheet empty = Sheets.labelled().head(0);
        Node node = type == NodeType.SCORER
                ? workflow.add(type, Chains.learner(workflow, Sheets.plain()).out(1), workflow.source(empty))
                : Chains.endingIn(type, workflow, empty);
        node.run();
        for (int port : Chains.tablePorts(type)) {
            assertThat(node.table(port).size()).isZero();
            assertThat(node.table(port).names()).isEqualTo(usual.columns(port));
        }
    }

    @Test
    void learnerSaysThatTheTableIsEmpty(Workflow workflow) throws Exception {
        MessagesTest.assertFails(
                Chains.endingIn(NodeType.LEARNER, workflow, Sheets.plain().head(0)), "empty");
    }
}
