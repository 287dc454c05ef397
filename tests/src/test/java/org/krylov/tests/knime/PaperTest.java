package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Launch;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Site;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;

/** CSV Reader, Delay Embedding, Learner, Scorer and CSV Writer on the paper's three records, in one workflow. */
@ExtendWith(InKnime.class)
class PaperTest {
    private static final int FIRST_UNSEEN_ROW = 470;
    private static final List<Recording> RECORDINGS = List.of(
            new Recording("chfdb_chf01_275.csv", 2380),
            new Recording("chfdb_chf13_45590.csv", 2853),
            new Recording("mitdbx_mitdbx_108.csv", 10884));

    private static final Map<Recording, Sheet> SCORES = new HashMap<>();
    private static final Map<Recording, byte[]> WRITTEN = new HashMap<>();
    private static Path saved;

    record Recording(String file, int peak) {
        String output() {
            return "scored-" + file;
        }
    }

    @BeforeAll
    static void runAndSave(Knime knime) throws Exception {
        Path records = Project.shared("data/ecg");
        saved = Folders.fresh("paper").resolve("ECG.knwf");
        try (Workflow workflow = knime.create("ECG")) {
            for (Recording recording : RECORDINGS) {
                Node reader = workflow.read(records.resolve(recording.file()));
                Node states = workflow.add(NodeType.EMBEDDING, reader.out(1))
                        .set(Settings.signals("lead1"))
                        .set("window", 15);
                Node learner = workflow.add(NodeType.LEARNER, states.out(1)).set(Settings.PAPER);
                Node scorer = workflow.add(NodeType.SCORER, learner.out(1), states.out(1));
                workflow.write(scorer.out(1), recording.output()).run();
                SCORES.put(recording, scorer.table(1));
                Path output = workflow.data().resolve(recording.output());
                WRITTEN.put(recording, Files.readAllBytes(output));
                Files.delete(output);
            }
            workflow.save();
            knime.publisher().export(workflow.folder().toString(), saved.toString());
        }
    }

    @ParameterizedTest
    @FieldSource("RECORDINGS")
    void abnormalBeatHasTheHighestAbnormality(Recording recording) throws Exception {
        Sheet scores = SCORES.get(recording);
        assertThat(scores.peak("Abnormality", FIRST_UNSEEN_ROW)).isCloseTo(recording.peak(), within(2));
        Path file = Files.write(saved.resolveSibling(recording.output()), WRITTEN.get(recording));
        assertThat(Sheets.csvColumn(file, "Abnormality")).isEqualTo(scores.numbers("Abnormality"));
    }

    @Test
    void loadsInANewJvmWithItsModelsAndRunsAgain(Installation installation) throws Exception {
        try (Knime other = new Knime(installation, "reload");
                Workflow workflow = other.open(other.unpack(saved))) {
            for (Node scorer : workflow.all(NodeType.SCORER.title())) {
                scorer.reset();
            }
            for (Node learner : workflow.all(NodeType.LEARNER.title())) {
                assertThat(learner.status().state()).isEqualTo(Runner.State.EXECUTED);
            }
            workflow.run();
            assertSameFiles(workflow.data());
        }
    }

    @Test
    void runsInBatchMode(Installation installation, Knime knime) throws Exception {
        Launch.assumeBatchMode(installation, knime);
        Path folder = knime.unpack(saved);
        new Launch(installation, "batch").withBundle(Site.BUNDLE, Site.bundle()).runInBatchMode(folder);
        assertSameFiles(folder.resolve("data"));
    }

    private static void assertSameFiles(Path data) throws Exception {
        for (Recording recording : RECORDINGS) {
            assertThat(Files.readAllBytes(data.resolve(recording.output()))).isEqualTo(WRITTEN.get(recording));
        }
    }
}
