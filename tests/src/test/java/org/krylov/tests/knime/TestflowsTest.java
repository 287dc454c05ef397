package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.remote.TestFramework;
import org.krylov.tests.tools.Testflows;

/** Each node's test workflow passes in KNIME's testing framework. */
@ExtendWith(InKnime.class)
class TestflowsTest {
    @BeforeEach
    void needsTheFramework(Knime knime) throws Exception {
        assumeTrue(knime.testFramework().isInstalled(), "This KNIME lacks the testing framework's extension");
    }

    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void passes(NodeType type, Knime knime) throws Exception {
        TestFramework.Outcome outcome =
                knime.testFramework().run(knime.unpack(Testflows.file(type)).toString());

        assertThat(outcome.problems())
                .as("If the results have changed on purpose, make the workflows again; see docs/testing.md")
                .isEmpty();
        assertThat(outcome.checks()).isGreaterThan(5);
    }

    @Test
    void failsOnAnotherResult(Knime knime) throws Exception {
        Path workflow = knime.unpack(Testflows.file(NodeType.EMBEDDING));
        // The table with missing values takes the place of the usual one.
        Files.copy(
                workflow.resolve("data/3.table"),
                workflow.resolve("data/1.table"),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(knime.testFramework().run(workflow.toString()).problems())
                .anyMatch(problem -> problem.contains("Unexpected missing cell"));
    }
}
