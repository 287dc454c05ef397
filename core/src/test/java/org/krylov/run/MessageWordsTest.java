package org.krylov.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The core's messages are read in KNIME and on the command line, so no text of theirs has the words of only one. */
class MessageWordsTest {
    private static final Pattern TEXT = Pattern.compile("(?s)\"\"\".*?\"\"\"|'\\\\?.'|\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
    private static final Pattern ONE_SIDED = Pattern.compile("(?i)--[a-z]|-Xmx|knime\\.ini|command line|dialog"
            + "|advanced settings|krylov (prepare|update|detect|score|events|evaluate|forecast)"
            + "| training (row|data|state)|joining gap|horizon|alignment|interval level|raise the (false alarm )?rate");

    @Test
    void everyMessageNamesItsSettingsThroughSettingName() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith("SettingName.java")) {
                    oneSided(Files.readString(file)).forEach(text -> found.add(file.getFileName() + ": " + text));
                }
            }
        }
        assertThat(found).as("Texts that need a SettingName").isEmpty();
    }

    @Test
    void findsAnOptionAlsoInATextThatIsSplit() {
        assertThat(oneSided(
                        "char c = '\"'; say(\"Raise the joining\"\n + \" gap.\", \"Set --gap.\", \"Set the time.\");"))
                .containsExactly("\"Raise the joining gap.\"", "\"Set --gap.\"");
    }

    private static List<String> oneSided(String source) {
        return TEXT.matcher(source.replaceAll("\"\\s*\\+\\s*\"", ""))
                .results()
                .map(MatchResult::group)
                .filter(text -> text.contains(" ") && ONE_SIDED.matcher(text).find())
                .toList();
    }
}
