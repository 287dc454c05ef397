package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Simulation;

/** Cancelling in mid-fit stops the node and its threads, and leaves it ready to run again. */
@ExtendWith(InKnime.class)
class CancelTest {
    @ParameterizedTest
    @EnumSource(names = {"LEARNER", "DETECTOR", "FORECASTER"})
    void stopsInMidFit(NodeType type, Workflow workflow) throws Exception {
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
}
