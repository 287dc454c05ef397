package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;

/** The sensitivity scales the false alarm rate, within its limits. */
@ExtendWith(InKnime.class)
class SensitivityTest {
    @ParameterizedTest
    @CsvSource({"DETECTOR, LOW, 0.001, 0.0001", "SCORER, HIGH, 0.001, 0.01", "DETECTOR, HIGH, 0.2, 0.5"})
    void movesTheThreshold(NodeType type, String sensitivity, double typed, double used, Workflow workflow)
            throws Exception {
        Node node = Chains.endingIn(type, workflow, Sheets.plain())
                .set("alarms/false_alarm_rate", typed)
                .drive(Map.of("sensitivity", sensitivity));

        assertThat(node.run().table(1).numbers("Anomaly threshold")[300]).isEqualTo(-Math.log10(used));
    }
}
