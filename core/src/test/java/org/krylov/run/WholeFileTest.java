package org.krylov.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    private static WholeFile written(Path path) throws IOException {
        WholeFile file = new WholeFile(path);
        file.stream().write('+');
        return file;
    }

    @Test
    void replacesAllFilesOrNone() throws IOException {
        Path model = Files.writeString(folder.resolve("model"), "earlier");
        try (WholeFile first = written(model);
                WholeFile second = written(folder.resolve("new"));
                WholeFile third = written(folder.resolve("blocked"))) {
            Files.createDirectory(folder.resolve("blocked"));
            assertThatThrownBy(() -> WholeFile.commitAll(List.of(first, second, third)))
                    .hasMessageContaining("blocked could not be written");
        }
        assertThat(model).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model", "blocked");

        try (WholeFile first = written(model);
                WholeFile second = written(folder.resolve("new"))) {
            WholeFile.commitAll(List.of(first, second));
        }
        assertThat(model).hasContent("+");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model", "new", "blocked");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theDraftOfAPrivateFileIsPrivate() throws IOException {
        Path model = Files.writeString(folder.resolve("model"), "earlier");
        Files.setPosixFilePermissions(model, PosixFilePermissions.fromString("rw-r-----"));
        try (WholeFile file = written(model);
                Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2).allSatisfy(each -> assertThat(permissions(each))
                    .endsWith("---"));
            file.commit();
        }
        assertThat(permissions(model)).isEqualTo("rw-r-----");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void appendsToAFileThatIsNamedAsAnOpenStream() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "earlier");
        try (FileChannel open = FileChannel.open(log);
                Stream<Path> streams = Files.list(Path.of("/dev/fd"))) {
            for (Path stream : streams.toList()) {
                if (Files.exists(stream) && Files.isSameFile(stream, log)) {
                    try (WholeFile file = written(stream)) {
                        file.commit();
                    }
                }
            }
            assertThat(open.size()).isEqualTo(8);
        }
        assertThat(log).hasContent("earlier+");
    }

    private static String permissions(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
