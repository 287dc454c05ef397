package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;

/** Dropped on a plain table, each node gives the right answer without its dialog being opened. */
@ExtendWith(InKnime.class)
class DefaultsTest {
    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void knowsItsColumnsBeforeItRuns(NodeType type, Workflow workflow) throws Exception {
        workflow.knime().runner().takeLog();
        Node node = Chains.endingIn(type, workflow, Sheets.labelled());
        assertThat(node.status()).isEqualTo(new Runner.Status(Runner.State.CONFIGURED, ""));
        Map<Integer, List<String>> promised = new TreeMap<>();
        for (int port : Chains.tablePorts(type)) {
            promised.put(port, node.columns(port));
        }

        node.run();
        for (int port : Chains.tablePorts(type)) {
            assertThat(node.table(port).names()).isEqualTo(promised.get(port));
            assertThat(node.table(port).size()).isPositive();
        }
        // KNIME only logs it when a result differs from its promise in types or properties.
        assertThat(workflow.knime().runner().takeLog())
                .noneMatch(line -> line.matches("(ERROR|CODING).*|.*DataSpec.*"));
    }

    @Test
    void embeddingAppendsEarlierValues(Workflow workflow) throws Exception {
        Sheet input = Sheets.plain();
        Sheet states =
                Chains.endingIn(NodeType.EMBEDDING, workflow, input).run().table(1);
        double[] oldest = states.numbers(states.names().get(states.names().size() - 1));
        assertThat(oldest[8]).isNaN();
        assertThat(oldest[9]).isEqualTo(input.numbers("Flow")[0]);
        assertThat(oldest[Sheets.ROWS - 1]).isEqualTo(input.numbers("Flow")[Sheets.ROWS - 10]);
    }

    @Test
    void detectorFindsTheFaultWithNoNormalStretchKnown(Workflow workflow) throws Exception {
        Node detector =
                Chains.endingIn(NodeType.DETECTOR, workflow, Sheets.plain()).run();
        assertThat(detector.table(1).names())
                .containsSequence(Sheets.SCORE_COLUMNS)
                .endsWith("Flow expected", "Flow lower", "Flow upper");
        Sheets.assertFaultFound(detector.table(1));
        assertFirstEventIsTheFault(detector.table(2));
    }

    @Test
    void learnerScorerAndEventsGiveWhatTheDetectorGivesFromItsNormalRows(Workflow workflow) throws Exception {
        Node scorer = Chains.endingIn(NodeType.SCORER, workflow, Sheets.plain());
        Sheet events = workflow.add(NodeType.EVENTS, scorer.out(1)).run().table(1);
        Sheets.assertFaultFound(scorer.table(1));
        assertFirstEventIsTheFault(events);

        Node detector = Chains.detector(workflow, Sheets.plain())
                .set("compare_with_table", false)
                .run();
        List<Object> scores = scorer.table(1).cells(Sheets.SCORE);
        int firstBeyondTraining = Sheets.FAULT_START - Sheets.PERIOD;
        assertThat(detector.table(1).cells(Sheets.SCORE).subList(firstBeyondTraining, Sheets.ROWS))
                .isEqualTo(scores.subList(firstBeyondTraining, Sheets.ROWS));
    }

    private static void assertFirstEventIsTheFault(Sheet events) {
        assertThat(events.names()).containsSubsequence("Rank", "Start", "End", "Peak", "Rows", "Peak score");
        assertThat(events.names()).endsWith("Kind", "Observed", "Expected", "Description");
        assertThat((String) events.cells("Description").get(0))
                .startsWith("Flow ")
                .endsWith(" was expected.");
        assertThat(events.numbers("Rank")[0]).isEqualTo(1);
        assertThat((LocalDateTime) events.cells("Peak").get(0))
                .isBetween(Sheets.START.plusHours(Sheets.FAULT_START), Sheets.START.plusHours(Sheets.FAULT_END + 1));
    }

    @Test
    void evaluatorReadsTextLabels(Workflow workflow) throws Exception {
        Sheet metrics = Chains.endingIn(NodeType.EVALUATOR, workflow, Sheets.labelled())
                .run()
                .table(1);
        assertThat(Sheets.metric(metrics, "AUC-ROC")).isBetween(0.97, 1.0);
        assertThat(Sheets.metric(metrics, "Event recall")).isEqualTo(1);
    }

    @Test
    void forecasterContinuesTheTimeAndTheCycle(Workflow workflow) throws Exception {
        Node forecaster = Chains.endingIn(
                        NodeType.FORECASTER, workflow, Sheets.plain().head(Sheets.NORMAL_ROWS))
                .run();
        Sheet forecast = forecaster.table(1);
        assertThat(forecast.names()).containsExactly("Time", "Step", "Flow forecast", "Flow lower", "Flow upper");
        assertThat(forecast.size()).isEqualTo(24);
        for (int step = 0; step < forecast.size(); step++) {
            int row = Sheets.NORMAL_ROWS + step;
            assertThat(forecast.cells("Time").get(step)).isEqualTo(Sheets.START.plusHours(row));
            assertThat(forecast.numbers("Flow forecast")[step])
                    .isCloseTo(Math.sin(2 * Math.PI * row / Sheets.PERIOD), within(0.15))
                    .isStrictlyBetween(forecast.numbers("Flow lower")[step], forecast.numbers("Flow upper")[step]);
        }
        assertThat(forecaster.table(2).cells("Period").get(0)).isEqualTo("1 day");
    }
}
