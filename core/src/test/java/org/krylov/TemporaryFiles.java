package org.krylov;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files that take room in a folder. A deleted file does so for as long as it is open. */
public final class TemporaryFiles {
    private static final Path OPEN = Path.of("/proc/self/fd");

    private TemporaryFiles() {}

    public static List<Path> in(Path folder) {
        assumeTrue(Files.isDirectory(OPEN), "This system does not list a process's open files");
        try (Stream<Path> named = Files.list(folder);
                Stream<Path> open = Files.list(OPEN)) {
            Path real = folder.toRealPath();
            return Stream.concat(
                            named, open.flatMap(TemporaryFiles::target).filter(file -> real.equals(file.getParent())))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Stream<Path> target(Path descriptor) {
        try {
            return Stream.of(Files.readSymbolicLink(descriptor));
        } catch (IOException closedMeanwhile) {
            return Stream.empty();
        }
    }
}
