package org.krylov.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Installs the site's feature with p2. Into an empty profile, so that the installation stays as it is. */
public final class Director {
    private static final String PROFILE = "Test";

    private Director() {}

    /** Gives the folder with the installed files. The installation's bundles are declared as present. */
    public static Path install(Installation installation) throws IOException, InterruptedException {
        Path present = Folders.fresh("installed-bundles");
        Files.writeString(present.resolve("content.xml"), repositoryOf(installation.bundles()));
        Path destination = Folders.fresh("director-destination");
        new Launch(installation, "director")
                .run(
                        "org.eclipse.equinox.p2.director",
                        "-repository",
                        "jar:" + Site.zip().toUri() + "!/",
                        "-metadataRepository",
                        present.toUri().toString(),
                        "-installIU",
                        Site.FEATURE + ".feature.group",
                        "-destination",
                        destination.toString(),
                        "-profile",
                        PROFILE,
                        "-profileProperties",
                        "org.eclipse.update.install.features=true");
        return destination;
    }

    /** The Java options with which a KNIME takes that folder's profile for its own. */
    public static List<String> profileOptions(Path destination) {
        return List.of(
                "-Declipse.p2.data.area=" + destination.resolve("p2").toUri(), "-Declipse.p2.profile=" + PROFILE);
    }

    private static String repositoryOf(List<Installation.Bundle> bundles) {
        String unit = """
                <unit id='%1$s' version='%2$s'><provides>
                <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
                <provided namespace='osgi.bundle' name='%1$s' version='%2$s'/>
                </provides></unit>
                """;
        return """
                <?xml version='1.0' encoding='UTF-8'?>
                <?metadataRepository version='1.1.0'?>
                <repository name='Installed' version='1'
                  type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
                <units>%s</units></repository>
                """.formatted(bundles.stream()
                .map(bundle -> unit.formatted(bundle.name(), bundle.version()))
                .collect(Collectors.joining()));
    }
}
