package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.Project;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Launch;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Site;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** The Model Updater, alone and in its template. */
@ExtendWith(InKnime.class)
class UpdaterTest {
    /** The first batch ends at 08:00, in the middle of the compressor's leak. */
    private static final int FIRST_BATCH = 8 * 60;

    @Test
    void theTemplatesSecondRunGoesOnFromTheFirst(Installation installation, Knime knime) throws Exception {
        Launch.assumeBatchMode(installation, knime);
        Path folder = knime.unpack(Project.path("workflows/run-on-a-schedule.knwf"));
        List<String> lines = Files.readAllLines(folder.resolve("data/compressor-new.csv"));

        assertThat(eventsOfRun(installation, folder, lines.subList(0, 1 + FIRST_BATCH)))
                .anyMatch(start -> start.contains("T07:"));
        List<String> rest = Stream.concat(
                        lines.stream().limit(1), lines.stream().skip(1 + FIRST_BATCH))
                .toList();
        assertThat(eventsOfRun(installation, folder, rest))
                .anyMatch(start -> start.contains("T18:"))
                .noneMatch(start -> start.contains("T08:"));
    }

    @Test
    void markedRowsAreLearntAndTheNextOnesGoOnFromThem(Workflow workflow) throws Exception {
        double[] wave = Sheets.wave(1);
        Sheet shifted = Sheet.ofRows(Sheets.ROWS)
                .with("Time", Sheet.Kind.DATE_TIME, row -> Sheets.START.plusHours(Sheets.NORMAL_ROWS + row))
                .with("Flow", Sheet.Kind.DOUBLE, row -> 5 + wave[row])
                .with("Repaired", Sheet.Kind.BOOLEAN, row -> true);
        Node.Port model = Chains.learner(workflow, Sheets.plain()).out(1);
        Node updater = workflow.add(NodeType.UPDATER, model, workflow.source(shifted.head(Sheets.NORMAL_ROWS)))
                .drive(Map.of("normal", "COLUMN", "normal_column", "Repaired", "kept_rows", 400));
        Node.Port next = workflow.source(shifted.select(IntStream.range(Sheets.NORMAL_ROWS, Sheets.NORMAL_ROWS + 10)
                .boxed()
                .toList()));

        Node scorer = workflow.add(NodeType.SCORER, updater.out(1), next).run();
        assertThat(scorer.table(1).cells(Sheets.FLAG)).containsOnly(false);
        assertThat(scorer.message()).doesNotContain("history");
        assertThat(workflow.add(NodeType.SCORER, model, next).run().table(1).cells(Sheets.FLAG))
                .containsOnly(true);
    }

    @Test
    void aModelOfThePublishedEstimatorIsRefusedBeforeTheRun(Workflow workflow) throws Exception {
        Node learner = Chains.learner(workflow, Sheets.plain()).set("fit/estimator", "PUBLISHED");
        assertThat(workflow.add(NodeType.UPDATER, learner.out(1), workflow.source(Sheets.plain()))
                        .message())
                .contains("cannot be updated", "Learn it again");
    }

    /** The start of each new event. */
    private static List<String> eventsOfRun(Installation installation, Path folder, List<String> rows)
            throws Exception {
        Files.write(folder.resolve("data/compressor-new.csv"), rows);
        new Launch(installation, "scheduled")
                .withBundle(Site.BUNDLE, Site.bundle())
                .runInBatchMode(folder);
        return Files.readAllLines(folder.resolve("data/new-events.csv")).stream()
                .skip(1)
                .map(event -> event.split(",")[1].replace(' ', 'T'))
                .toList();
    }
}
