package org.krylov.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the project's files, the products of its build and the outside data are. */
public final class Project {
    private static final Path ROOT =
            Path.of(System.getProperty("krylov.root", "..")).toAbsolutePath().normalize();

    private Project() {}

    /** A path below the project's root folder. */
    public static Path path(String relative) {
        return ROOT.resolve(relative);
    }

    /** A product of an earlier module. Its absence is a failure, never a reason to skip. */
    public static Path built(String relative) {
        Path path = path(relative);
        if (!Files.exists(path)) {
            throw new IllegalStateException(path + " has not been built. Run 'mvn verify' in the root folder.");
        }
        return path;
    }

    /** A file of the outside data. The test that asks for it is skipped where it is absent. */
    public static Path shared(String relative) {
        Path path = ROOT.resolve(System.getProperty("krylov.shared", "../shared"))
                .resolve(relative)
                .normalize();
        assumeTrue(Files.exists(path), "The outside data is not at " + path);
        return path;
    }
}
