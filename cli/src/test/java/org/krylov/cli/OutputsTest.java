package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outputs that meet links, redirections, pipes and full disks. */
class OutputsTest {
    private Desk desk;

    @BeforeEach
    void writeTable(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("in.csv", Desk.wave(200, 150));
        desk.write("kept.csv", "earlier");
    }

    private Optional<Path> file(String name) {
        return Optional.ofNullable(name).map(desk.folder()::resolve);
    }

    private void assertNothingChanged() throws IOException {
        assertThat(desk.files()).containsExactlyInAnyOrder("in.csv", "kept.csv");
        assertThat(desk.read("in.csv")).isEqualTo(Desk.wave(200, 150));
        assertThat(desk.read("kept.csv")).isEqualTo("earlier");
    }

    @ParameterizedTest
    @CsvSource({
        "detect - --events in.csv, in.csv, , , --events names the same file as the table",
        "detect in.csv --out - --events kept.csv, , kept.csv, , --events names the same file as standard output",
        "detect in.csv --report kept.csv, , , kept.csv, --report names the same file as standard error",
        "detect in.csv --out -, , in.csv, , standard output into the same file as the table",
        "score in.csv --model kept.csv, , kept.csv, , standard output into the same file as --model"
    })
    void seesTheFilesBehindTheStandardStreams(String line, String in, String out, String err, String cause)
            throws IOException {
        desk.run(line, new Terminal.Devices(file(in), file(out), file(err)), new ByteArrayOutputStream())
                .isRefused(cause);
        assertNothingChanged();
    }

    @Test
    void refusesANameThatIsTooLongBeforeTheTableIsRead() throws IOException {
        desk.run("fit absent.csv --model kept.csv --summary " + "n".repeat(300) + ".csv")
                .isRefused("could not be written");
        assertNothingChanged();
    }

    @Test
    void makesNoFileOfAFoldersName() throws IOException {
        desk.run("detect in.csv --out " + desk.folder() + "/results/").isRefused("is a folder");
        assertNothingChanged();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkToAFileThatIsNotThereYet() throws IOException {
        Path link = Files.createSymbolicLink(desk.folder().resolve("link.csv"), Path.of("new.csv"));
        desk.run("detect in.csv --out link.csv --events new.csv").isRefused("same file as --out");
        desk.run("detect in.csv --out link.csv").succeeds();
        assertThat(link).isSymbolicLink();
        assertThat(desk.read("new.csv")).startsWith("t,x,");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesToStandardErrorAsAStream() {
        assertThat(desk.run("detect in.csv --events /dev/stderr").succeeds().err())
                .startsWith("Rank,Start,");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"detect in.csv --events kept.csv", "detect in.csv --out -", "--help", "--version"})
    void aFullDiskBehindStandardOutputIsAFailure(String line) throws IOException {
        try (OutputStream full = new FileOutputStream("/dev/full")) {
            desk.run(line, Terminal.Devices.UNKNOWN, full).isRefused("Standard output could not be written");
        }
        assertNothingChanged();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"detect in.csv --events kept.csv", "detect in.csv --events kept.csv --out -"})
    void aReaderThatHasLeftIsNoFailure(String line) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            desk.run(line, Terminal.Devices.UNKNOWN, closed).succeeds();
        }
        assertThat(desk.read("kept.csv")).startsWith("Rank,");
    }

    @Test
    void asksALaterJavasConsoleWhetherItIsATerminal() {
        assertThat(Terminal.isTerminal(new LaterConsole(false))).isFalse();
        assertThat(Terminal.isTerminal(new LaterConsole(true))).isTrue();
        assertThat(Terminal.isTerminal(new Object())).isTrue();
    }

    record LaterConsole(boolean isTerminal) {}
}
