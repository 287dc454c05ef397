package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** Bad input gets a message that names the cause, before the node runs wherever it can be known then. */
@ExtendWith(InKnime.class)
class MessagesTest {
    @ParameterizedTest
    @EnumSource(names = {"EMBEDDING", "LEARNER", "DETECTOR", "FORECASTER"})
    void noNumericColumn(NodeType type, Workflow workflow) throws Exception {
        Sheet words = Sheet.ofRows(50).with("Note", Kind.TEXT, row -> "fine");
        assertRefusedAtOnce(workflow.add(type, workflow.source(words)), "numeric");
    }

    @ParameterizedTest
    @EnumSource(names = {"LEARNER", "DETECTOR", "FORECASTER"})
    void tooFewRows(NodeType type, Workflow workflow) throws Exception {
        assertFails(workflow.add(type, workflow.source(Sheets.plain().head(3))), "3 rows", "need");
    }

    @Test
    void aMessageNamesASettingAsTheDialogDoes(Workflow workflow) throws Exception {
        Sheet unclear = Sheet.ofRows(12)
                .with("Date", Kind.TEXT, row -> "03/04/2025 " + (10 + row) + ":00")
                .with("Flow", Kind.DOUBLE, row -> 1.0 * row);
        Node detector = workflow.add(NodeType.DETECTOR, workflow.source(unclear));

        assertThat(detector.attempt().message())
                .contains("\"Dates given as text\"")
                .doesNotContain("--");
        assertThat(detector.dialog()).contains("Dates given as text");
        assertThat(Chains.detector(workflow, Sheets.plain().with("Still", Kind.DOUBLE, row -> 1.0))
                        .run()
                        .message())
                .contains("normal rows")
                .doesNotContain("training");
    }

    @Test
    void tooFewRowsForThePapersSettings(Workflow workflow) throws Exception {
        Node learner = workflow.add(
                        NodeType.LEARNER, workflow.source(Sheets.plain().head(212)))
                .set(Settings.PAPER)
                .set("fit/window", 15);
        assertFails(learner, "212 rows", "454");
    }

    @Test
    void columnThatTheModelNeeds(Workflow workflow) throws Exception {
        Node learner = Chains.learner(workflow, Sheets.plain());
        Node scorer = workflow.add(NodeType.SCORER, learner.out(1), workflow.source(Sheets.plain("Level", 1)));
        assertRefusedAtOnce(scorer, "'Flow'");
        learner.run();
        assertRefusedAtOnce(scorer, "'Flow'");
    }

    @ParameterizedTest
    @EnumSource(names = {"EMBEDDING", "LEARNER", "DETECTOR", "FORECASTER"})
    void chosenColumnThatIsGone(NodeType type, Workflow workflow) throws Exception {
        Node.Port table = workflow.source(Sheets.plain());
        assertRefusedAtOnce(workflow.add(type, table).set("series/group_column", "Site"), "'Site'");
        assertRefusedAtOnce(workflow.add(type, table).set(Settings.signals("Flow", "Level")), "'Level'");
        assertRefusedAtOnce(
                workflow.add(type, table).set(Map.of("series/time", "COLUMN", "series/time_column", "Day")), "'Day'");
    }

    @ParameterizedTest
    @EnumSource(names = {"EVENTS", "VIEW", "EVALUATOR"})
    void tableWithoutScores(NodeType type, Workflow workflow) throws Exception {
        assertRefusedAtOnce(workflow.add(type, workflow.source(Sheets.labelled())), "score");
    }

    @Test
    void labelsOfOneClass(Workflow workflow) throws Exception {
        Sheet allNormal = Sheets.plain().with("Label", Kind.TEXT, row -> "normal");
        assertFails(Chains.endingIn(NodeType.EVALUATOR, workflow, allNormal), "'Label'", "normal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EMBEDDING  | window                  | 5001   | window           | 5,000
            EMBEDDING  | lag_interval            | 0      | lag interval     | 100,000
            EMBEDDING  | series/gap_steps        | 0.5    | gap length       | from 1
            LEARNER    | fit/window              | 0      | window           | 5,000
            LEARNER    | fit/dimension           | 201    | dimension        | 200
            LEARNER    | fit/samples             | 10001  | samples          | 10,000
            LEARNER    | fit/kernel_scale        | -1.0   | kernel scale     | -1
            LEARNER    | fit/shift               | soon   | shift            | 1.25
            SCORER     | alarms/false_alarm_rate | 0.9    | false alarm rate | 0.5
            DETECTOR   | alarms/false_alarm_rate | 0.0    | false alarm rate | 0.000000001
            DETECTOR   | normal/rows             | -1     | normal rows      | from 1
            DETECTOR   | events/top              | 0      | top events       | 1,000,000
            EVENTS     | events/joining_gap      | -1     | Merge events     | from 0
            VIEW       | events/shortest         | 0      | Shortest         | from 1
            EVALUATOR  | buffer                  | 10001  | buffer           | 10,000
            FORECASTER | horizon                 | 10001  | Steps ahead      | 10,000
            FORECASTER | level                   | 90.0   | Confidence       | 0.999
            FORECASTER | kernel_scale            | 1001.0 | kernel scale     | 1,000
            """)
    void flowVariablePastALimit(
            NodeType type, String path, String value, String setting, String limit, Workflow workflow)
            throws Exception {
        Node node = Chains.endingIn(type, workflow, Sheets.labelled());
        if (type == NodeType.LEARNER) {
            node.set("fit/estimator", "PUBLISHED");
        } else if (type == NodeType.DETECTOR) {
            node.set(Settings.firstRows(Sheets.NORMAL_ROWS));
        }
        assertRefusedAtOnce(node.drive(Map.of(path, typed(value))), setting, limit);
    }

    private static Object typed(String value) {
        if (value.matches("-?\\d+")) {
            return Integer.valueOf(value);
        }
        return value.contains(".") ? Double.valueOf(value) : value;
    }

    private static void assertRefusedAtOnce(Node node, String... words) throws Exception {
        assertThat(node.status().state()).as(node.message()).isEqualTo(Runner.State.IDLE);
        assertThat(node.message()).contains(words).doesNotContain("Exception");
    }

    static void assertFails(Node node, String... words) throws Exception {
        assertThat(node.attempt().state()).as(node.message()).isNotEqualTo(Runner.State.EXECUTED);
        assertThat(node.message()).contains(words).doesNotContain("Exception");
    }
}
