package org.krylov.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.Site;

/** NOTICE names the libraries of each product's bill of materials, with their licences, and no others. */
@DisabledIfSystemProperty(
        named = "krylov.maven",
        matches = "offline=true",
        disabledReason = "Maven writes no bill offline")
class BillOfMaterialsTest {
    private static final String COMMAND_LINE_ONLY = "(?s)The command line jar also includes:.*";
    private static final String EXTENSION_ONLY = "(?s)The KNIME extension also includes:.*?(?=\\n\\S)";
    /** A library's first line, any further lines, and its names in brackets. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^  (\\S.*)\\n(?:    .*\\n)*?    \\[(.*)]$");

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "cli"})
    void noticeIsTrueToIt(String module) throws IOException {
        String notice = Files.readString(Project.path("NOTICE"));
        Map<String, String> noticed = new HashMap<>();
        ENTRY.matcher(notice.replaceFirst(module.equals("cli") ? EXTENSION_ONLY : COMMAND_LINE_ONLY, ""))
                .results()
                .forEach(entry ->
                        List.of(entry.group(2).split(", ")).forEach(name -> noticed.put(name, entry.group(1))));

        Map<String, JsonObject> libraries = libraries(module);

        assertThat(noticed.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(libraries.keySet());
        libraries.forEach((name, library) -> assertThat(library.getAsJsonArray("licenses"))
                .as(name)
                .map(choice -> choice.getAsJsonObject().getAsJsonObject("license"))
                .anyMatch(licence -> licence.has("id")
                        && noticed.get(name).contains(" " + licence.get("id").getAsString() + " ")));
    }

    @Test
    void namesTheChartLibraryThatIsShipped() throws IOException {
        JsonObject uplot = libraries("plugin").get("uplot");
        String version = uplot.get("version").getAsString();
        byte[] shipped = Folders.entries(Site.bundle()).get("org/krylov/page/uplot/uPlot.iife.min.js");

        assertThat(new String(shipped, UTF_8).lines().findFirst().orElseThrow()).contains("(v" + version + ")");
        assertThat(uplot.get("purl").getAsString()).endsWith("@" + version);
    }

    private static Map<String, JsonObject> libraries(String module) throws IOException {
        Map<String, JsonObject> libraries = new HashMap<>();
        String bill = Files.readString(Project.built(module + "/target/bom.json"));
        for (JsonElement component :
                JsonParser.parseString(bill).getAsJsonObject().getAsJsonArray("components")) {
            JsonObject library = component.getAsJsonObject();
            if (!library.get("purl").getAsString().startsWith("pkg:maven/org.krylov/")) {
                libraries.put(library.get("name").getAsString(), library);
            }
        }
        return libraries;
    }
}
