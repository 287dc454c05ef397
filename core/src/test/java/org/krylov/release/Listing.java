package org.krylov.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;

/**
 * What the last release offered, a fact on each line. Facts may be added, so only a release replaces a listing, with
 * the one that its tests leave in {@code target}.
 */
final class Listing {
    private Listing() {}

    static void assertKept(String file, List<String> facts) throws IOException {
        Files.write(Files.createDirectories(Path.of("target")).resolve(file), new TreeSet<>(facts));
        assertThat(Files.readAllLines(Path.of("src/test/surface", file)))
                .isNotEmpty()
                .filteredOn(promised -> !facts.contains(promised))
                .isEmpty();
    }
}
