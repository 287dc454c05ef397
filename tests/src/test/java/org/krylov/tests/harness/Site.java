package org.krylov.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.StreamSupport;
import org.krylov.tests.Project;

/** The update site that the build has made. */
public final class Site {
    public static final String BUNDLE = "org.krylov.knime";
    public static final String FEATURE = "org.krylov.knime.feature";

    private Site() {}

    public static Path folder() {
        return Project.built("update-site/target/repository");
    }

    public static Path zip() throws IOException {
        return newest(Project.built("update-site/target"), "*.zip");
    }

    public static Path bundle() throws IOException {
        return newest(folder().resolve("plugins"), BUNDLE + "_*.jar");
    }

    /** Builds of other versions leave their files behind. */
    private static Path newest(Path folder, String glob) throws IOException {
        try (var files = Files.newDirectoryStream(folder, glob)) {
            return StreamSupport.stream(files.spliterator(), false)
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }
}
