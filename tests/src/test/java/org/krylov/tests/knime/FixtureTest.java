package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.Project;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.tools.Fixture;

/** A workflow that was saved in format version 1 keeps working. */
@ExtendWith(InKnime.class)
class FixtureTest {
    private Workflow workflow;

    @BeforeEach
    void open(Knime knime) throws Exception {
        workflow = knime.open(knime.unpack(Project.path(Fixture.FILE)));
    }

    @AfterEach
    void close() throws Exception {
        workflow.close();
    }

    @Test
    void everyNodeLoadsExecutedWithItsDialogAndView() throws Exception {
        for (NodeType type : NodeType.ours()) {
            assertThat(workflow.first(type).status().state()).isEqualTo(Runner.State.EXECUTED);
            DialogTest.open(workflow.first(type));
        }
        for (NodeType type : List.of(NodeType.DETECTOR, NodeType.VIEW, NodeType.FORECASTER)) {
            assertThat(workflow.first(type).viewData()).contains("Flow");
        }
    }

    @Test
    void savedModelsGiveTheSavedScores() throws Exception {
        List<Node> scorers = workflow.all(NodeType.SCORER.title());
        assertThat(scorers).hasSize(3);
        List<double[]> saved = new ArrayList<>();
        for (Node scorer : scorers) {
            saved.add(scores(scorer));
        }
        workflow.first(NodeType.MODEL_READER).reset();
        for (Node scorer : scorers) {
            assertThat(scores(scorer.reset().run())).containsExactly(saved.remove(0), within(1e-9));
        }
    }

    private static double[] scores(Node scorer) throws Exception {
        return DoubleStream.of(scorer.table(1).numbers(Sheets.SCORE))
                .map(score -> Double.isNaN(score) ? -1 : score)
                .toArray();
    }

    /** A later release may learn a better model, so only what the settings fix is compared. */
    @Test
    void runsFromTheStartWithItsSettings() throws Exception {
        Node published = workflow.all(NodeType.SCORER.title()).get(1);
        Sheet states = workflow.first(NodeType.EMBEDDING).table(1);
        double abnormality = published.table(1).numbers("Abnormality")[Sheets.FAULT_START];

        workflow.reset();
        workflow.run();
        assertThat(workflow.first(NodeType.EMBEDDING).table(1)).isEqualTo(states);
        assertThat(published.table(1).numbers("Abnormality")[Sheets.FAULT_START])
                .isCloseTo(abnormality, within(1e-9 * abnormality));
        for (NodeType type : List.of(NodeType.SCORER, NodeType.DETECTOR)) {
            Sheet scored = workflow.first(type).table(1);
            Sheets.assertFaultFound(scored);
            assertThat(scored.numbers("Anomaly threshold")[Sheets.FAULT_START]).isEqualTo(2);
        }
        assertThat(workflow.first(NodeType.EVENTS).table(1).size()).isEqualTo(1);
        assertThat(workflow.first(NodeType.FORECASTER).table(1).size()).isEqualTo(6);
    }
}
