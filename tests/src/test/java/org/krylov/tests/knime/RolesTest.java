package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** The roles that new nodes find from the values, and how later nodes learn of them. */
@ExtendWith(InKnime.class)
class RolesTest {
    private static final double[] WAVE = Sheets.wave(1);

    /** Two products in each of two numbered stores. Only product B in store 12 has the fault. */
    private static Sheet sales() {
        List<double[]> waves = List.of(Sheets.wave(2), Sheets.wave(3), Sheets.wave(4), WAVE);
        return Sheet.ofRows(4 * Sheets.ROWS)
                .with("Time", Kind.DATE_TIME, row -> Sheets.START.plusHours(row / 4))
                .with("Store", Kind.INT, row -> 11 + row % 4 / 2)
                .with("Product", Kind.TEXT, row -> row % 2 == 0 ? "A" : "B")
                .with("Units", Kind.DOUBLE, row -> waves.get(row % 4)[
                        row / 4 % (row % 4 == 3 ? Sheets.ROWS : 20 * Sheets.PERIOD)]);
    }

    private static Node.Port renamed(Node.Port table, String old, String name) throws Exception {
        return table.node()
                .workflow()
                .add(NodeType.RENAMER, table)
                .set("renamings", Map.of("0", Map.of("oldName", old, "newName", name)))
                .out(1);
    }

    private static void assertAnnouncesRightOrNothing(Node node, int... ports) throws Exception {
        Map<Integer, List<String>> announced = new TreeMap<>();
        for (int port : ports) {
            announced.put(port, node.columns(port));
        }
        node.run();
        for (int port : ports) {
            assertThat(announced.get(port)).isIn(List.of(), node.table(port).names());
        }
    }

    @Test
    void everyNodeFindsSeveralKeys(Workflow workflow) throws Exception {
        Sheet sales = sales().with("Label", Kind.BOOLEAN, row -> row % 4 == 3 && Sheets.isFault(row / 4));
        Node detector = Chains.detector(workflow, sales);
        Node evaluator = workflow.add(NodeType.EVALUATOR, detector.out(1));
        assertAnnouncesRightOrNothing(evaluator, 1, 2);
        assertThat(detector.message()).contains("told apart by 'Store', 'Product'", "'Label' (a label)");
        assertThat(detector.table(2).head(1).columns().subList(0, 2))
                .extracting(column -> column.cells().get(0))
                .containsExactly(12, "B");
        assertThat(detector.viewData()).contains("12 / B");
        assertThat(evaluator.table(1).names()).endsWith("Store", "Product");

        Node learner = workflow.add(NodeType.LEARNER, workflow.source(sales.head(4 * Sheets.NORMAL_ROWS)));
        Node events = workflow.add(
                NodeType.EVENTS,
                workflow.add(NodeType.SCORER, learner.out(1), workflow.source(sales()))
                        .out(1));
        assertAnnouncesRightOrNothing(learner, 2, 3);
        assertAnnouncesRightOrNothing(events, 1);
        assertThat(events.table(1).cells("Product")).startsWith("B");

        Node forecaster = workflow.add(NodeType.FORECASTER, workflow.source(sales().head(400)));
        assertAnnouncesRightOrNothing(forecaster, 1, 2, 3);
        assertThat(forecaster.table(1).names()).startsWith("Store", "Product", "Time");
    }

    @Test
    void oneSeriesOverrulesWhatWouldBeFound(Workflow workflow) throws Exception {
        Node detector = Chains.detector(workflow, sales().head(800))
                .drive(Map.of("series/one_series", true))
                .run();
        assertThat(detector.table(2).names()).startsWith("Rank");
        assertThat(detector.message()).contains("Many rows share their time");
    }

    @Test
    void identifiersCodesAndTotalsChangeNoVerdict(Workflow workflow) throws Exception {
        Sheet identified = Sheets.plain()
                .with("RecordID", Kind.INT, row -> 70_000 + 3 * row + row % 2)
                .with("Batch", Kind.INT, row -> 5_000 + row / 37)
                .with("failure", Kind.INT, row -> Sheets.isFault(row) ? 1 : 0);
        assertThat(Chains.detector(workflow, identified).run().table(1).cells(Sheets.SCORE))
                .isEqualTo(
                        Chains.detector(workflow, Sheets.plain()).run().table(1).cells(Sheets.SCORE));

        Sheet coded = Sheet.ofRows(Sheets.ROWS).with("Flow", Kind.DOUBLE, row -> row % 90 == 89 ? -9999 : WAVE[row]);
        Node codes = Chains.detector(workflow, coded).run();
        Sheets.assertFaultFound(codes.table(1));
        assertThat(codes.message()).contains("-9999 stands for no value");
        assertThat(codes.set("series/keep_codes", true).run().message()).doesNotContain("-9999");

        double[] total = Arrays.stream(WAVE).map(flow -> flow + 5).toArray();
        Arrays.parallelPrefix(total, Double::sum);
        Node meter = Chains.detector(
                        workflow, Sheet.ofRows(Sheets.ROWS).with("Meter", Kind.DOUBLE, row -> total[row] % 1_100))
                .run();
        Sheets.assertFaultFound(meter.table(1));
        assertThat(meter.message()).contains("'Meter' is a running total");
        assertThat(meter.set("signals/counters", "NONE").run().message()).doesNotContain("running total");
    }

    @Test
    void aTimeInPartsIsReadAndContinued(Workflow workflow) throws Exception {
        Sheet flow = Sheet.ofRows(Sheets.ROWS).with("Flow", Kind.DOUBLE, row -> WAVE[row]);
        Sheet typed = flow.with(
                        "Date", Kind.DATE, row -> Sheets.START.plusHours(row).toLocalDate())
                .with("Clock", Kind.TIME, row -> Sheets.START.plusHours(row).toLocalTime());
        Sheet parts = flow.with("year", Kind.INT, row -> 2025)
                .with("month", Kind.INT, row -> Sheets.START.plusHours(row).getMonthValue())
                .with("day", Kind.INT, row -> Sheets.START.plusHours(row).getDayOfMonth())
                .with("hour", Kind.INT, row -> row % 24);
        Object peak = Chains.detector(workflow, Sheets.plain())
                .run()
                .table(2)
                .cells("Peak")
                .get(0);
        for (Sheet sheet : List.of(typed, parts)) {
            Node detector = Chains.detector(workflow, sheet);
            assertAnnouncesRightOrNothing(detector, 1, 2);
            assertThat(detector.table(2).cells("Peak")).startsWith(peak);
        }
        Node forecaster = workflow.add(NodeType.FORECASTER, workflow.source(parts.head(12 * 24)));
        assertAnnouncesRightOrNothing(forecaster, 1);
        assertThat(forecaster.table(1).head(1).columns().subList(0, 4))
                .extracting(column -> column.cells().get(0))
                .containsExactly(2025, 4, 1, 0);
        Sheet months = flow.head(48).with("Month", Kind.INT, row -> 202201 + row / 12 * 100 + row % 12);
        assertThat(workflow.add(NodeType.FORECASTER, workflow.source(months))
                        .run()
                        .table(1)
                        .numbers("Month"))
                .startsWith(202601, 202602);
    }

    @Test
    void aRenamedGroupIsFollowed(Workflow workflow) throws Exception {
        Node detector = Chains.detector(workflow, sales()).run();
        Node.Port scored = renamed(renamed(detector.out(1), "Product", "Article"), "Time", "When");
        Node events = workflow.add(NodeType.EVENTS, scored).run();
        assertThat(events.table(1).names()).startsWith("Store", "Article");
        assertThat(events.table(1).cells("Start")).isEqualTo(detector.table(2).cells("Start"));
        assertThat(workflow.add(NodeType.VIEW, renamed(scored, "Units", "Sold"))
                        .run()
                        .message())
                .contains("'Units'");
    }

    @Test
    void chosenKeysAreAnnouncedBeforeAnythingRuns(Workflow workflow) throws Exception {
        Map<String, Object> keys =
                Map.of("series/group_column", "Store", "series/more_group_columns", new String[] {"Product"});
        Node.Port table = workflow.source(sales().head(800));
        Node scorer = workflow.add(
                NodeType.SCORER, workflow.add(NodeType.LEARNER, table).set(keys).out(1), table);
        Node events = workflow.add(NodeType.EVENTS, scorer.out(1));
        Node detector = workflow.add(
                NodeType.DETECTOR,
                workflow.add(NodeType.EMBEDDING, table).set(keys).out(1));
        assertThat(List.of(events.columns(1), detector.columns(2)))
                .allSatisfy(columns -> assertThat(columns).startsWith("Store", "Product", "Rank"));
        assertAnnouncesRightOrNothing(events, 1);
        assertAnnouncesRightOrNothing(detector, 1, 2);
    }

    @Test
    void theSignalChooserStartsWithTheAutomaticChoice(Workflow workflow) throws Exception {
        Node.Port table = workflow.source(sales().with("ID", Kind.INT, row -> row));
        table.node().run();
        String updates = DialogTest.open(workflow.add(NodeType.DETECTOR, table))
                .get("initialUpdates")
                .toString();
        assertThat(updates).contains("\"manuallySelected\":[\"Units\"]");
    }

    @Test
    void aTickWithoutAColumnAndAWrongSeparatorAreNamed(Workflow workflow) throws Exception {
        assertThat(Chains.detector(workflow, Sheets.plain())
                        .set("series/group_column", "")
                        .run()
                        .message())
                .contains("The group column is ticked, but none is chosen");
        Node reader =
                workflow.read("semicolons.csv", Sheet.ofRows(5).with("Time;Flow", Kind.TEXT, row -> row + ";1.5"));
        assertThat(workflow.add(NodeType.DETECTOR, reader.run().out(1)).message())
                .contains("Set the column delimiter in the CSV Reader");
    }
}
