package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.tools.Fixture;

/**
 * A workflow that any release saved keeps working. Its stored results and stored models give what they gave. A model
 * that is learnt anew may give other scores, so of a run from the start only what the settings fix is compared.
 */
@ExtendWith(InKnime.class)
class FixtureTest {
    private static final String FLEET = "-fleet.knwf";

    static List<Path> all() throws IOException {
        return Folders.files(Fixture.FOLDER, ".knwf");
    }

    static List<Path> fleets() throws IOException {
        return Folders.files(Fixture.FOLDER, FLEET);
    }

    static List<Path> singleSeries() throws IOException {
        return all().stream().filter(file -> !file.toString().endsWith(FLEET)).toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyNodeLoadsExecutedWithItsDialogAndView(Path file, Knime knime) throws Exception {
        try (Workflow workflow = knime.open(knime.unpack(file))) {
            for (Node node : workflow.nodes()) {
                assertThat(node.status().state()).isEqualTo(Runner.State.EXECUTED);
            }
            for (NodeType type : NodeType.ours()) {
                for (Node node : workflow.all(type.title())) {
                    DialogTest.open(node);
                }
            }
            for (NodeType type : List.of(NodeType.DETECTOR, NodeType.VIEW, NodeType.FORECASTER)) {
                assertThat(workflow.first(type).viewData()).contains("Flow");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void storedModelsGiveTheStoredResults(Path file, Knime knime) throws Exception {
        try (Workflow workflow = knime.open(knime.unpack(file))) {
            Map<Node, Sheet> stored = new LinkedHashMap<>();
            for (Node scorer : workflow.all(NodeType.SCORER.title())) {
                stored.put(scorer, scorer.table(1));
            }
            assertThat(stored).hasSizeGreaterThan(1);
            for (Node reader : workflow.all(NodeType.MODEL_READER.title())) {
                reader.reset();
            }
            for (var scorer : stored.entrySet()) {
                assertSameCells(scorer.getKey().reset().run().table(1), scorer.getValue());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("singleSeries")
    void aSingleSeriesRunsFromTheStartWithItsSettings(Path file, Knime knime) throws Exception {
        try (Workflow workflow = knime.open(knime.unpack(file))) {
            // With all its settings given, the paper's abnormality is a matter of definition.
            Node published = workflow.all(NodeType.SCORER.title()).get(1);
            double abnormality = published.table(1).numbers("Abnormality")[Sheets.FAULT_START];

            runFromTheStart(workflow);

            assertThat(published.table(1).numbers("Abnormality")[Sheets.FAULT_START])
                    .isCloseTo(abnormality, within(1e-9 * abnormality));
            for (NodeType type : List.of(NodeType.SCORER, NodeType.DETECTOR)) {
                Sheet scored = workflow.first(type).table(1);
                Sheets.assertFaultFound(scored);
                assertThat(scored.numbers("Anomaly threshold")[Sheets.FAULT_START])
                        .isEqualTo(2);
            }
            assertThat(workflow.first(NodeType.EVENTS).table(1).size()).isEqualTo(1);
            assertThat(workflow.first(NodeType.FORECASTER).table(1).size()).isEqualTo(6);
        }
    }

    @ParameterizedTest
    @MethodSource("fleets")
    void aFleetRunsFromTheStartWithItsGroups(Path file, Knime knime) throws Exception {
        try (Workflow workflow = knime.open(knime.unpack(file))) {
            runFromTheStart(workflow);

            for (Sheet events : List.of(
                    workflow.first(NodeType.EVENTS).table(1),
                    workflow.first(NodeType.DETECTOR).table(2))) {
                assertThat(events.cells("Machine")).startsWith("Pump B");
                assertThat(events.cells("Main contributor")).startsWith("Flow");
                assertThat(events.cells("Peak").get(0).toString())
                        .isBetween(time(Sheets.FAULT_START), time(Sheets.FAULT_END + 1));
            }
            List<Node> learners = workflow.all(NodeType.LEARNER.title());
            assertThat(learners.get(0).table(3).cells("Machine")).containsExactly("Pump A", "Pump B");
            assertThat(learners.get(1).table(3).size()).as("One shared model").isEqualTo(1);
            assertThat(workflow.first(NodeType.EVALUATOR).table(1).cells("Machine"))
                    .contains("Pump A", "Pump B");
            assertThat(workflow.first(NodeType.FORECASTER).table(1).cells("Machine"))
                    .hasSize(6)
                    .containsOnly("Pump A", "Pump B");
        }
    }

    private static String time(int row) {
        return Sheets.START.plusHours(row).toString();
    }

    /** Every table keeps its columns, before any new ones, and those of Delay Embedding and the Preparer their cells. */
    private static void runFromTheStart(Workflow workflow) throws Exception {
        Map<Node, Sheet> exact = new LinkedHashMap<>();
        for (NodeType type : List.of(NodeType.EMBEDDING, NodeType.PREPARER)) {
            for (Node node : workflow.all(type.title())) {
                exact.put(node, node.table(1));
            }
        }
        assertThat(exact).isNotEmpty();
        Map<Node.Port, List<String>> stored = new LinkedHashMap<>();
        for (Node.Port port : storedTables(workflow)) {
            stored.put(port, columns(port));
        }

        workflow.reset();
        workflow.run();

        for (var node : exact.entrySet()) {
            assertSameCells(node.getKey().table(1), node.getValue());
        }
        for (var port : stored.entrySet()) {
            assertThat(columns(port.getKey())).startsWith(port.getValue().toArray(String[]::new));
        }
    }

    private static List<Node.Port> storedTables(Workflow workflow) throws Exception {
        List<Node.Port> ports = new ArrayList<>();
        for (NodeType type : NodeType.ours()) {
            for (Node node : workflow.all(type.title())) {
                Chains.tablePorts(type).forEach(port -> ports.add(node.out(port)));
            }
        }
        return ports;
    }

    private static List<String> columns(Node.Port port) throws Exception {
        return port.node().table(port.index()).columns().stream()
                .map(column -> column.name() + ": " + column.kind())
                .toList();
    }

    private static void assertSameCells(Sheet now, Sheet stored) {
        assertThat(now.names()).isEqualTo(stored.names());
        assertThat(now.rowIds()).isEqualTo(stored.rowIds());
        for (Sheet.Column column : stored.columns()) {
            for (int row = 0; row < stored.size(); row++) {
                Object cell = now.cells(column.name()).get(row);
                if (column.cells().get(row) instanceof Double number) {
                    assertThat((Double) cell)
                            .as("%s, row %d", column.name(), row)
                            .isCloseTo(number, within(1e-9));
                } else {
                    assertThat(cell)
                            .as("%s, row %d", column.name(), row)
                            .isEqualTo(column.cells().get(row));
                }
            }
        }
    }
}
