package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Director;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Javac;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Site;
import org.krylov.tests.remote.Catalogue;

/** The built bundle fits the installation. */
@ExtendWith(InKnime.class)
class InstallTest {
    @Test
    void bundleResolves(Knime knime) throws Exception {
        assertThat(Site.bundle())
                .hasFileName(Site.BUNDLE + "_" + knime.catalogue().start(Site.BUNDLE) + ".jar");
    }

    @Test
    void testsSendNoUsageStatistics(Knime knime) throws Exception {
        assertThat(knime.catalogue().sendsUsageStatistics()).isFalse();
    }

    @Test
    void nodeRepositoryShowsEveryNodeWithItsHelp(Knime knime) throws Exception {
        List<Catalogue.Entry> nodes = knime.catalogue().nodes(Site.BUNDLE);
        assertThat(nodes)
                .extracting(Catalogue.Entry::factory, Catalogue.Entry::name, Catalogue.Entry::category)
                .containsExactlyInAnyOrderElementsOf(NodeType.ours().stream()
                        .map(type -> tuple(type.factory(), type.title(), "Krylov Anomaly Detection"))
                        .toList());
        assertThat(nodes).allSatisfy(node -> {
            assertThat(node.summary()).isNotBlank();
            assertThat(node.intro().split("</p>")[0]).contains("For example");
            assertThat(node.keywords()).isNotEmpty();
            assertThat(node.options().values()).isNotEmpty().noneMatch(String::isBlank);
            assertThat(node.portDescriptions()).isNotEmpty().noneMatch(String::isBlank);
            assertThat(node.hasDefaultIcon()).isFalse();
            assertThat(ImageIO.read(new ByteArrayInputStream(node.icon())).getWidth())
                    .isEqualTo(16);
        });
    }

    /** KNIME's search puts an exact keyword first, and nodes that share it in the order of their names. */
    @ParameterizedTest
    @CsvSource({
        "outlier, DETECTOR",
        "anomaly, DETECTOR",
        "predictive maintenance, DETECTOR",
        "resample, PREPARER",
        "forecast, FORECASTER"
    })
    void theRepositorysSearchWordsLeadToTheNode(String words, NodeType type, Knime knime) throws Exception {
        assertThat(knime.catalogue().nodes(Site.BUNDLE))
                .filteredOn(node -> node.keywords().contains(words))
                .extracting(Catalogue.Entry::name)
                .containsExactly(type.title());
    }

    @Test
    void classesAreThoseThatKnimesOwnJarsGive(Installation installation) throws Exception {
        Path output = Folders.fresh("plugin-classes");
        Javac.compile(
                installation,
                List.of(Project.path("plugin/src/main/java")),
                List.of(Site.bundle(), origin(NullMarked.class)),
                output);
        Map<String, byte[]> shipped = Folders.entries(Site.bundle());
        shipped.keySet().removeIf(name -> !name.matches("org/krylov/knime/.*\\.class"));
        assertThat(shipped).isNotEmpty().hasSameSizeAs(Folders.files(output, ".class"));
        assertThat(shipped.keySet())
                .allSatisfy(name -> assertThat(output.resolve(name)).hasBinaryContent(shipped.get(name)));
    }

    private static Path origin(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @Test
    void directorInstallsTheFeatureFromTheZip(Installation installation) throws Exception {
        Path destination = Director.install(installation);

        assertThat(destination.resolve("plugins").resolve(Site.bundle().getFileName()))
                .hasSameBinaryContentAs(Site.bundle());
        assertThat(Folders.files(destination.resolve("features"), "feature.xml"))
                .singleElement()
                .asString()
                .contains(Site.FEATURE);
    }
}
