package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;
import org.krylov.tests.tools.Fixture;

/** Expected values, sentences and silences: on in a new node, off in one that was saved without them. */
@ExtendWith(InKnime.class)
class DescriptionTest {
    @Test
    void aNewScorerExpectsTheCycleThroughTheFaultAndEventsUsesThat(Workflow workflow) throws Exception {
        Node scorer = Chains.endingIn(NodeType.SCORER, workflow, Sheets.plain("=1+1 <script>", 1));
        Sheet events = workflow.add(NodeType.EVENTS, scorer.out(1)).run().table(1);
        Sheet scored = scorer.table(1);
        double[] expected = scored.numbers("=1+1 <script> expected");
        for (int row = Sheets.FAULT_START; row <= Sheets.FAULT_END; row++) {
            assertThat(expected[row]).isCloseTo(Math.sin(2 * Math.PI * row / Sheets.PERIOD), within(0.075));
        }
        int peak = scored.cells("Time").indexOf(events.cells("Peak").get(0));
        assertThat(events.numbers("Expected")[0]).isEqualTo(expected[peak]);
        assertThat((String) events.cells("Description").get(0))
                .startsWith("=1+1 <script> took an unusual course for 12 hours from Wed 9 Apr 20:00");
    }

    @Test
    void aNewDetectorListsAnOutage(Workflow workflow) throws Exception {
        List<Integer> kept = IntStream.range(0, Sheets.ROWS)
                .filter(row -> row < 420 || row >= 444)
                .boxed()
                .toList();
        Sheet events =
                Chains.detector(workflow, Sheets.plain().select(kept)).run().table(2);
        assertThat(events.cells("Kind")).last().isEqualTo("no data");
        assertThat(events.cells("Peak score")).last().isNull();
        assertThat(events.cells("Description")).last().isEqualTo("Flow had no data for 1 day after Sun 6 Apr 11:00.");
    }

    @Test
    void everyNodeSaysFirstThatNothingWasScored(Workflow workflow) throws Exception {
        Node learner = Chains.learner(workflow, Sheets.plain());
        Sheet blank = Sheet.ofRows(50)
                .with("Time", Kind.DATE_TIME, Sheets.START::plusHours)
                .with("Flow", Kind.DOUBLE, row -> null);
        Node scorer = workflow.add(NodeType.SCORER, learner.out(1), workflow.source(blank));
        Node events = workflow.add(NodeType.EVENTS, scorer.out(1));
        Node view = workflow.add(NodeType.VIEW, scorer.out(1));
        for (Node node : List.of(scorer, events, view)) {
            assertThat(node.run().message()).startsWith("No row has a score, so nothing was checked for anomalies.");
        }
    }

    @Test
    void nodesSavedBeforeTheSettingsKeepTheirColumns(Knime knime) throws Exception {
        try (Workflow saved = knime.open(knime.unpack(Fixture.FOLDER.resolve("format-1.knwf")))) {
            saved.reset();
            saved.run();
            Node detector = saved.first(NodeType.DETECTOR);
            assertThat(detector.table(1).names()).doesNotContain("Flow expected");
            assertThat(saved.first(NodeType.SCORER).table(1).names()).doesNotContain("Flow expected");
            assertThat(detector.table(2).names()).endsWith("Main contributor");
            assertThat(saved.first(NodeType.EVENTS).table(1).names()).endsWith("Main contributor");
        }
    }
}
