package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.run.SettingName;

/** On the command line, the core's messages name options that exist, and nothing of the dialogs. */
class SettingNamesTest {
    @Test
    void everyNameHasItsWordsHere() throws IOException {
        Properties words = new Properties();
        try (InputStream file = SettingName.class.getResourceAsStream("setting-names.properties")) {
            words.load(file);
        }
        assertThat(words.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(SettingName.values()).map(Enum::name).toList());
        assertThat(SettingName.DATE_ORDER).hasToString("--date-order");
    }

    @Test
    void everyOptionThatIsNamedExists(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        String help = desk.run("detect --help").out()
                + desk.run("prepare --help").out()
                + desk.run("update --help").out();
        assertThat(Stream.of(SettingName.values())
                        .flatMap(name -> Pattern.compile("--[a-z-]+")
                                .matcher(name.toString())
                                .results())
                        .map(MatchResult::group))
                .isNotEmpty()
                .allSatisfy(option -> assertThat(help).containsPattern(option + "(?![a-z-])"));
    }
}
