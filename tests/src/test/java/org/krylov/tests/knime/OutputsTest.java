package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** The tables that a node makes fit in with KNIME's other nodes. */
@ExtendWith(InKnime.class)
class OutputsTest {
    /** KNIME selects the rows of one ID together, in a node's input and in all its outputs. */
    @ParameterizedTest
    @EnumSource(names = {"DETECTOR", "EVENTS", "LEARNER", "EVALUATOR", "FORECASTER", "PREPARER", "UPDATER"})
    void selectingARowSelectsNoOtherTablesRow(NodeType type, Workflow workflow) throws Exception {
        Sheet input = Sheets.labelled();
        Node node = Chains.endingIn(type, workflow, input).run();

        List<String> ids = new ArrayList<>(input.rowIds());
        for (int port : Chains.tablePorts(type)) {
            if (type != NodeType.DETECTOR || port != 1) {
                assertThat(node.table(port).rowIds()).as("port " + port).isNotEmpty();
                ids.addAll(node.table(port).rowIds());
            }
        }
        assertThat(ids.stream().distinct().count()).isEqualTo(ids.size());
    }

    /** The Joiner matches no integer with a long. */
    @ParameterizedTest
    @EnumSource(names = {"INT", "LONG"})
    void anEventsTimesHaveTheTypeOfTheTimeColumn(Kind kind, Workflow workflow) throws Exception {
        double[] wave = Sheets.wave(1);
        Sheet input = Sheet.ofRows(Sheets.ROWS)
                .with("Cycle", kind, row -> kind == Kind.INT ? (Object) (row + 1) : (Object) (row + 1L))
                .with("Flow", Kind.DOUBLE, row -> wave[row]);
        Node detector = Chains.detector(workflow, input);
        Node events = workflow.add(NodeType.EVENTS, detector.out(1)).run();

        for (Sheet found : List.of(detector.table(2), events.table(1))) {

            assertThat(found.rowIds().get(0)).isEqualTo("Event 1");
            for (String time : List.of("Start", "End", "Peak")) {
                assertThat(found.column(time).kind()).as(time).isEqualTo(kind);
                assertThat(input.cells("Cycle")).contains(found.cells(time).get(0));
            }
        }
    }
}
