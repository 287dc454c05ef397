package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong options and unusable paths end with status 2 and one line, and lose nothing. */
class RefusalsTest {
    private static final String TABLE = Desk.wave(200, 150);

    private Desk desk;

    @BeforeEach
    void writeTable(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("in.csv", TABLE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "detcet in.csv|'detcet' is no command",
                "detect|TABLE",
                "detect absent.csv|no such file",
                "detect in.csv more.csv|one argument too many",
                "detect in.csv --train-row 5|Did you mean --train-rows",
                "detect in.csv --train-rows many|'many' is not a whole number",
                "detect in.csv --train-rows 0|must be from 1",
                "detect in.csv --train-rows 9 --train-before 9|Leave one out",
                "detect in.csv --window 999999|must be from 1 to 5,000",
                "detect in.csv --false-alarm-rate NaN|The false alarm rate must be",
                "detect in.csv --alignment late|none of centred, live",
                "detect in.csv --kernel gaussian|Add --estimator published",
                "detect in.csv --estimator published --shift=x|The shift must be a number",
                "detect in.csv --lag-interval 2|needs --window",
                "detect in.csv --columns y|no column 'y'",
                "detect in.csv --columns Label|must hold numbers",
                "detect in.csv --exclude y|no column 'y'",
                "detect in.csv --time t --no-time|contradict",
                "detect in.csv --encoding klingon|not a known encoding",
                "detect in.csv --delimiter ab|--delimiter must be",
                "detect in.csv --header-line 999|Check --header-line",
                "detect in.csv --threads 0|threads must be",
                "detect in.csv --out in.csv|same file as the table",
                "detect in.csv --out a.csv --events ./a.csv|same file as --out",
                "detect in.csv --out - --events -|both go to standard output",
                "detect in.csv --out a.csv --events absent/b.csv|could not be written",
                "detect in.csv --out .|is a folder",
                "detect in.csv --out scores.xlsx|that format is not written",
                "fit in.csv|--model",
                "fit in.csv --model in.csv|same file as the table",
                "score in.csv --model m.model --out m.model|same file as --model",
                "score in.csv --model m.model|no model file",
                "forecast in.csv|--horizon",
                "forecast in.csv --horizon 5 --level 90|The interval level must be",
                "evaluate in.csv --score y --label Label|'y'"
            })
    void namesTheCause(String line, String cause) throws IOException {
        desk.run(line).isRefused(cause);
        assertThat(desk.files()).containsExactly("in.csv");
        assertThat(desk.read("in.csv")).isEqualTo(TABLE);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedOutputKeepsItsPermissions() throws IOException {
        Path out = Files.createFile(desk.folder().resolve("out.csv"));
        Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rw-------"));
        desk.run("detect in.csv --out out.csv").succeeds();
        assertThat(out).isNotEmptyFile();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
                .isEqualTo("rw-------");
    }

    @Test
    void seesTheInputBehindALink() throws IOException {
        Files.createLink(desk.folder().resolve("link.csv"), desk.folder().resolve("in.csv"));
        desk.run("detect in.csv --report link.csv").isRefused("same file as the table");
    }

    @Test
    void aFullDiskLeavesEveryEarlierOutput() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no device that is always full");
        desk.write("e.csv", "earlier");
        desk.run("detect in.csv --events e.csv --report r.html --out /dev/full").isRefused("/dev/full", "disk");
        assertThat(desk.files()).containsExactlyInAnyOrder("in.csv", "e.csv");
        assertThat(desk.read("e.csv")).isEqualTo("earlier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--summary", "--spectrum"})
    void aTableThatCannotBeWrittenLeavesTheEarlierModel(String option) throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no device that is always full");
        desk.write("m.model", "earlier");
        desk.run("fit in.csv --model m.model " + option + " /dev/full").isRefused("/dev/full", "disk");
        assertThat(desk.files()).containsExactlyInAnyOrder("in.csv", "m.model");
        assertThat(desk.read("m.model")).isEqualTo("earlier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detect", "fit", "score", "events", "forecast", "evaluate"})
    void everyCommandHasHelp(String command) {
        assertThat(desk.run("--help").succeeds().out()).contains("\n  " + command + " ");
        assertThat(desk.run(command + " --help").succeeds().out())
                .startsWith("Usage: krylov " + command + " TABLE")
                .isEqualTo(desk.run("help " + command).out());
    }
}
