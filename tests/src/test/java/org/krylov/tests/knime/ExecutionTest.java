package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Simulation;

/** The nodes obey what KNIME controls: cancelling, the limit on threads, and loops. */
@ExtendWith(InKnime.class)
class ExecutionTest {
    @ParameterizedTest
    @EnumSource(names = {"LEARNER", "DETECTOR", "FORECASTER"})
    void cancellingInMidFitStopsEveryThreadAndLeavesTheNodeReady(NodeType type, Workflow workflow) throws Exception {
        Node source = workflow.source(new Simulation(200, 500)).node();
        Node node = workflow.add(type, source.run().out(1)).set("series/group_column", Simulation.MACHINE);

        Runner.Cancellation cancellation = workflow.knime().runner().cancelAt(node.id(), 0.25);
        assertThat(cancellation.progress()).isLessThan(0.9);
        assertThat(cancellation.busyThreads()).isEmpty();
        assertThat(node.status()).isEqualTo(new Runner.Status(Runner.State.CONFIGURED, "Execution canceled"));
        System.out.printf("%s stopped %d ms after it was cancelled%n", type.title(), cancellation.millisToStop());

        node.from(workflow.source(Sheets.plain()))
                .set("series/group_column_is_present", false)
                .run();
    }

    @Test
    void threadsKeepToKnimesLimitAndDoNotChangeTheScores(Workflow workflow) throws Exception {
        Node source = workflow.source(new Simulation(20, 500)).node().run();
        Node detector = workflow.add(NodeType.DETECTOR, source.out(1)).set("series/group_column", Simulation.MACHINE);
        Runner runner = workflow.knime().runner();

        assertThat(runner.executeWithThreads(detector.id(), 1)).isEqualTo(1);
        Sheet alone = detector.table(1);
        assertThat(runner.executeWithThreads(detector.reset().id(), 2))
                .isEqualTo(Math.min(2, Runtime.getRuntime().availableProcessors()));
        assertThat(detector.table(1)).isEqualTo(alone);
    }

    @Test
    void eachTurnOfALoopLearnsItsOwnModel(Workflow workflow) throws Exception {
        List<double[]> waves = List.of(Sheets.wave(1), Sheets.wave(2));
        Sheet twoPumps = Sheet.ofRows(2 * Sheets.ROWS)
                .with("Flow", Sheet.Kind.DOUBLE, row -> waves.get(row / Sheets.ROWS)[row % Sheets.ROWS]);
        Node.Port chunk = workflow.add(NodeType.CHUNK_LOOP_START, workflow.source(twoPumps))
                .set("nrRowsPerChunk", Sheets.ROWS)
                .out(1);
        Node learner = workflow.add(NodeType.LEARNER, chunk);
        Node scorer = workflow.add(NodeType.SCORER, learner.out(1), chunk);
        Sheet looped = workflow.add(NodeType.LOOP_END, scorer.out(1)).run().table(1);

        for (int turn = 0; turn < 2; turn++) {
            List<Integer> rows = IntStream.range(turn * Sheets.ROWS, (turn + 1) * Sheets.ROWS)
                    .boxed()
                    .toList();
            Node.Port pump = workflow.source(twoPumps.select(rows));
            Node alone = workflow.add(
                    NodeType.SCORER, workflow.add(NodeType.LEARNER, pump).out(1), pump);
            assertThat(looped.select(rows).cells(Sheets.SCORE))
                    .isEqualTo(alone.run().table(1).cells(Sheets.SCORE));
        }
    }
}
