package org.krylov.tests.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.krylov.tests.harness.Director;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Knime;

/** What the programs that make .knwf files share. */
final class Export {
    private Export() {}

    /**
     * A KNIME that signs its workflows with the project's name, and not with the user's. It has our feature installed,
     * so that a saved node names the extension which its recipient needs.
     */
    static Knime anonymousKnime(String name) throws IOException, InterruptedException {
        Installation installation = Installation.require();
        List<String> options = new ArrayList<>(List.of("-Duser.name=Krylov", "-Duser.timezone=UTC"));
        options.addAll(Director.profileOptions(Director.install(installation)));
        return new Knime(installation, name, options.toArray(String[]::new));
    }

    /** The workflow must be closed, or its lock file would be exported too. */
    static void write(Knime knime, Path folder, Path file) throws Exception {
        Files.createDirectories(file.getParent());
        knime.publisher().export(folder.toString(), file.toString());
        System.out.println("Wrote " + file);
    }
}
