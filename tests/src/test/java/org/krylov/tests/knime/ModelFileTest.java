package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.tests.Shell;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** The model travels through KNIME's Model Writer and Reader, and on to the command line. */
@ExtendWith(InKnime.class)
class ModelFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"BLOCK", "PUBLISHED"})
    void readerAndCommandLineGiveTheNodesScores(String estimator, Workflow workflow) throws Exception {
        Node.Port normal = workflow.read("normal.csv", Sheets.plain().head(Sheets.NORMAL_ROWS))
                .out(1);
        Node.Port table = workflow.read("all.csv", Sheets.plain()).out(1);
        Node learner = workflow.add(NodeType.LEARNER, normal).set("fit/estimator", estimator);
        Sheet scores =
                workflow.add(NodeType.SCORER, learner.out(1), table).run().table(1);
        workflow.writeModel(learner.out(1), "flow.model").run();

        Node reader = workflow.readModel("flow.model");
        assertThat(workflow.add(NodeType.SCORER, reader.out(1), table).run().table(1))
                .isEqualTo(scores);

        Shell.withJar(workflow.data())
                .run("score all.csv --model flow.model --out scores.csv")
                .succeeds();
        assertThat(Sheets.csvColumn(workflow.data().resolve("scores.csv"), Sheets.SCORE))
                .isEqualTo(scores.numbers(Sheets.SCORE));
    }

    @Test
    void changedByteIsReportedAsDamage(Workflow workflow) throws Exception {
        Node scorer = scorerOfAltered(workflow, model -> {
            model[model.length / 2] ^= 1;
            return model;
        });
        MessagesTest.assertFails(scorer, "damaged");
    }

    @Test
    void lostEndIsReportedAsCutShort(Workflow workflow) throws Exception {
        MessagesTest.assertFails(
                scorerOfAltered(workflow, model -> Arrays.copyOf(model, model.length / 2)), "cut short");
    }

    /** Alters the model inside the Model Writer's zip, whose own checksums stay right. */
    private static Node scorerOfAltered(Workflow workflow, UnaryOperator<byte[]> change) throws Exception {
        workflow.writeModel(Chains.learner(workflow, Sheets.plain()).out(1), "good.model")
                .run();
        try (var in = new ZipInputStream(Files.newInputStream(workflow.data().resolve("good.model")));
                var out = new ZipOutputStream(
                        Files.newOutputStream(workflow.data().resolve("bad.model")))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] bytes = in.readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().endsWith(".model") ? change.apply(bytes) : bytes);
            }
        }
        return workflow.add(NodeType.SCORER, workflow.readModel("bad.model").out(1), workflow.source(Sheets.plain()));
    }
}
