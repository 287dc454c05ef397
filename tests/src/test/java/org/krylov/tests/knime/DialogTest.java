package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.run.SettingName;
import org.krylov.tests.Project;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;

/** What KNIME's back end hands to each dialog, and takes back from it. */
@ExtendWith(InKnime.class)
class DialogTest {
    private static final Pattern JARGON =
            Pattern.compile("(?i)alignment|joining|\\brate\\b|estimator|kernel|operator|\\bstate\\b|horizon|training");
    private static final Pattern QUOTED = Pattern.compile("\"(.+?)\"");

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

    @Test
    void theDetectorAsksFiveThingsBeforeItsAdvancedSettings(Workflow workflow) throws Exception {
        JsonObject dialog = open(workflow.add(NodeType.DETECTOR));

        assertThat(plainControls(dialog.getAsJsonObject("ui_schema")))
                .filteredOn(control -> !control.has("rule"))
                .map(control -> title(dialog, control).split(" \\(")[0])
                .containsExactly("Signals", "Time", "Choose the group column", "Which rows are normal?", "Sensitivity");
    }

    @ParameterizedTest
    @MethodSource("org.krylov.tests.harness.NodeType#ours")
    void onlyAdvancedSettingsUseJargon(NodeType type, Workflow workflow) throws Exception {
        JsonObject dialog = open(workflow.add(type));

        assertThat(plainControls(dialog.getAsJsonObject("ui_schema")))
                .map(control -> title(dialog, control))
                .isNotEmpty()
                .noneMatch(JARGON.asPredicate());
    }

    @Test
    void everySettingThatAMessageQuotesIsInADialog(Workflow workflow) throws Exception {
        StringBuilder dialogs = new StringBuilder();
        for (NodeType type : NodeType.ours()) {
            dialogs.append(open(workflow.add(type)).get("schema"));
        }
        assertThat(Stream.of(SettingName.values())
                        .flatMap(name -> QUOTED.matcher(name.toString()).results()))
                .isNotEmpty()
                .allSatisfy(title -> assertThat(dialogs.indexOf("\"title\":\"" + title.group(1)))
                        .as(title.group(1))
                        .isNotNegative());
    }

    /** The controls that are not advanced, and lie in no advanced section. */
    private static Stream<JsonObject> plainControls(JsonObject part) {
        JsonObject options = part.getAsJsonObject("options");
        if (options != null
                && options.has("isAdvanced")
                && options.get("isAdvanced").getAsBoolean()) {
            return Stream.empty();
        }
        return part.has("elements")
                ? part.getAsJsonArray("elements").asList().stream()
                        .flatMap(element -> plainControls(element.getAsJsonObject()))
                : Stream.of(part);
    }

    private static String title(JsonObject dialog, JsonObject control) {
        JsonObject schema = dialog.getAsJsonObject("schema");
        for (String key :
                control.get("scope").getAsString().substring("#/".length()).split("/")) {
            schema = schema.getAsJsonObject(key);
        }
        return schema.get("title").getAsString();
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
