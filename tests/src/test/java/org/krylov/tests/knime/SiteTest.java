package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.Site;

/** What the update site holds. None of this needs KNIME. */
class SiteTest {
    @Test
    void holdsOnlyOurBundleAndFeature() throws IOException {
        assertThat(Folders.entries(Site.zip()).keySet())
                .filteredOn(name -> name.contains("/"))
                .map(name -> name.replaceFirst("_[\\w.]+\\.jar$", ""))
                .containsExactlyInAnyOrder("features/" + Site.FEATURE, "plugins/" + Site.BUNDLE);
    }

    /** KNIME installs an update only if its version is higher. */
    @Test
    void bundleAndFeatureHaveOneVersionWithTheQualifierFilledIn() throws IOException {
        assertThat(Folders.entries(Site.zip()).keySet().stream()
                        .filter(name -> name.contains("/"))
                        .map(name -> name.replaceAll(".*_|\\.jar$", ""))
                        .distinct())
                .singleElement()
                .asString()
                .doesNotEndWith("qualifier")
                .doesNotEndWith("SNAPSHOT");
    }

    @Test
    void offersNothingOfAnyoneElse() throws IOException {
        byte[] content = Folders.entries(Site.folder().resolve("content.jar")).get("content.xml");
        assertThat(Pattern.compile("<unit id='([^']+)'")
                        .matcher(new String(content, StandardCharsets.UTF_8))
                        .results()
                        .map(unit -> unit.group(1)))
                .contains(Site.BUNDLE, Site.FEATURE + ".feature.group")
                // Every p2 site describes the Java that it was built for, in units without files.
                .allMatch(unit -> unit.contains(Site.BUNDLE) || unit.contains("a.jre."));
    }

    @Test
    void zipHoldsTheSameFilesAsTheFolder() throws IOException {
        Map<String, byte[]> zipped = Folders.entries(Site.zip());
        assertThat(zipped).hasSameSizeAs(Folders.files(Site.folder(), ""));
        for (var entry : zipped.entrySet()) {
            Path file = Site.folder().resolve(entry.getKey());
            assertThat(Files.readAllBytes(file)).as(entry.getKey()).isEqualTo(entry.getValue());
        }
    }

    @Test
    void bundleHoldsNoClassOfKnimeAndExportsNothing() throws IOException {
        assertThat(Folders.entries(Site.bundle()).keySet())
                .contains("plugin.xml", "META-INF/LICENSE", "META-INF/NOTICE", "META-INF/licenses/uplot.txt")
                .filteredOn(name -> name.endsWith(".class"))
                .allMatch(name -> name.matches("org/(krylov|ejml|knowm/xchart)/.*"));
        try (JarFile bundle = new JarFile(Site.bundle().toFile())) {
            assertThat(bundle.getManifest().getMainAttributes().getValue("Export-Package"))
                    .isNull();
        }
    }
}
