package org.krylov.tests.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Knime;

/** What the programs that make .knwf files share. */
final class Export {
    private Export() {}

    /** A KNIME that signs its workflows with the project's name, and not with the user's. */
    static Knime anonymousKnime(String name) throws IOException {
        return new Knime(Installation.require(), name, "-Duser.name=Krylov", "-Duser.timezone=UTC");
    }

    /** The workflow must be closed, or its lock file would be exported too. */
    static void write(Knime knime, Path folder, Path file) throws Exception {
        Files.createDirectories(file.getParent());
        knime.publisher().export(folder.toString(), file.toString());
        System.out.println("Wrote " + file);
    }
}
