package org.krylov;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The outside data beside the project. A test that asks for it is skipped where it is absent. */
public final class Shared {
    private Shared() {}

    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("krylov.shared", "../../shared")).resolve(relative);
        assumeTrue(Files.exists(path), "The outside data is not at " + path);
        return path;
    }
}
