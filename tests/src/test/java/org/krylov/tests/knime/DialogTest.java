package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;

/** What KNIME's back end hands to each dialog, and takes back from it. */
@ExtendWith(InKnime.class)
class DialogTest {
    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void opensWithoutInput(NodeType type, Workflow workflow) throws Exception {
        assertThat(open(workflow.add(type)).getAsJsonObject("ui_schema").getAsJsonArray("elements"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void offersTheColumnsAndKeepsTheSettingsOnOk(NodeType type, Workflow workflow) throws Exception {
        Node node = Chains.endingIn(type, workflow, Sheets.labelled());
        Map<String, String> before = node.settings();
        JsonObject dialog = open(node);

        if (type != NodeType.SCORER) {
            assertThat(dialog.get("initialUpdates").toString()).contains("Flow", "Time");
        }

        pressOk(node, dialog);
        assertThat(node.settings()).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void referenceNamesEverySettingsKey(NodeType type, Workflow workflow) throws Exception {
        String reference = Files.readString(Project.path("docs/nodes.md"));
        assertThat(workflow.add(type).settings().keySet())
                .isNotEmpty()
                .map(path -> path.replaceFirst("_is_present$|/array-size$|(?<=^series/signal_columns)/.*", ""))
                .allMatch(key -> reference.contains("| `" + key + "` |"));
    }

    static void pressOk(Node node, JsonObject dialog) throws Exception {
        JsonObject ok = new JsonObject();
        ok.add("data", dialog.get("data"));
        ok.add("flowVariableSettings", dialog.get("flowVariableSettings"));
        String answer = node.workflow().knime().screens().apply(node.id(), ok.toString());
        assertThat(JsonParser.parseString(answer)
                        .getAsJsonObject()
                        .get("isApplied")
                        .getAsBoolean())
                .as(answer)
                .isTrue();
    }

    static JsonObject open(Node node) throws Exception {
        Workflow workflow = node.workflow();
        workflow.knime().runner().takeLog();
        JsonObject answer = JsonParser.parseString(node.dialog()).getAsJsonObject();
        assertThat(answer.keySet()).as(answer.toString()).containsExactly("result");
        assertThat(workflow.knime().runner().takeLog()).isEmpty();
        return answer.getAsJsonObject("result");
    }
}
