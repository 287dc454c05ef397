package org.krylov.tests.knime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Site;
import org.krylov.tests.tools.Testflows;

/** What the files of the templates and the test workflows say of our nodes. None of this needs KNIME. */
class SavedNodesTest {
    static List<Path> templates() throws IOException {
        return Folders.files(Project.path("workflows"), ".knwf");
    }

    /** By this KNIME offers to install the extension to someone who opens the workflow without it. */
    @ParameterizedTest
    @MethodSource("templates")
    void aTemplatesNodesNameTheFeature(Path template) throws IOException {
        String feature =
                "key=\"node-feature-symbolic-name\" type=\"xstring\" value=\"" + Site.FEATURE + ".feature.group\"";
        assertThat(ourNodes(template)).isNotEmpty().allMatch(settings -> settings.contains(feature));
    }

    @Test
    void everyNodeIsInATemplate() throws IOException {
        List<String> nodes = new ArrayList<>();
        for (Path template : templates()) {
            nodes.addAll(ourNodes(template));
        }
        assertThat(NodeType.ours()).allMatch(type -> nodes.stream().anyMatch(node -> node.contains(type.factory())));
    }

    @Test
    void everyNodeHasATestWorkflow() throws IOException {
        for (NodeType type : NodeType.ours()) {
            assertThat(Testflows.file(type)).exists();
            assertThat(ourNodes(Testflows.file(type))).anyMatch(settings -> settings.contains(type.factory()));
        }
    }

    private static List<String> ourNodes(Path archive) throws IOException {
        List<String> nodes = new ArrayList<>();
        Folders.entries(archive).forEach((name, bytes) -> {
            String text = new String(bytes, UTF_8);
            if (name.endsWith("/settings.xml")
                    && text.contains("key=\"factory\" type=\"xstring\" value=\"" + Site.BUNDLE)) {
                nodes.add(text);
            }
        });
        return nodes;
    }
}
