package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;

/** The workflows that the project ships say nothing of the machine or the person that made them. */
class PrivacyTest {
    private static final Pattern LOCAL_PATH =
            Pattern.compile("file:/|/(home|Users|root|tmp|opt|var)/|tests/target|value=\"(/|[A-Za-z]:\\\\)\\w");
    private static final Pattern PERSON = Pattern.compile(
            "key=\"(?:authored-by|lastEdited-by)\" type=\"xstring\" value=\"([^\"]+)\"|<author>([^<]+)<");

    static List<Path> archives() throws IOException {
        List<Path> archives = new ArrayList<>(Folders.files(Project.path("workflows"), ".knwf"));
        archives.addAll(Folders.files(Project.path("tests/src"), ".knwf"));
        return archives;
    }

    @ParameterizedTest
    @MethodSource("archives")
    void holdsNoLocalPathOrUserName(Path archive) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        unpack(Files.readAllBytes(archive), "", files);
        assertThat(files.keySet())
                .anyMatch(name -> name.endsWith("workflow.knime"))
                .noneMatch(name -> name.endsWith(".knimeLock"));
        assertThat(files).allSatisfy((name, text) -> assertThat(
                        LOCAL_PATH.matcher(text).results().map(found -> found.group()))
                .as(name)
                .isEmpty());
        assertThat(PERSON.matcher(String.join("\n", files.values())).results())
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .isSubsetOf("Krylov");
    }

    /** KNIME keeps tables and models in zips within the zip. */
    private static void unpack(byte[] archive, String prefix, Map<String, String> files) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readAllBytes();
                String text = new String(bytes, StandardCharsets.ISO_8859_1);
                if (text.startsWith("PK\3\4")) {
                    unpack(bytes, prefix + entry.getName() + "!", files);
                } else {
                    files.put(prefix + entry.getName(), text);
                }
            }
        }
    }
}
