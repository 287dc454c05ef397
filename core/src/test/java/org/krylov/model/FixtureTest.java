package org.krylov.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.task.Runs;

/** A saved model of every format version keeps giving its scores. See docs/model-format.md. */
class FixtureTest {
    private static Path file(int version, Runs runs, String ending) {
        return Path.of(
                "src/test/resources/org/krylov/model/version-" + version,
                runs.name().toLowerCase(Locale.ROOT) + ending);
    }

    private static double[] scores(int version, Runs runs) {
        return new Runs.Learnt(file(version, runs, ".model"), null, "")
                .score(Sample.later())
                .scores();
    }

    private static void remake(Runs runs, Path folder) throws IOException {
        Path model = file(Format.VERSION, runs, ".model");
        Files.createDirectories(model.getParent());
        Files.write(model, Sample.model(runs, folder));
        Files.write(
                file(Format.VERSION, runs, "-scores.txt"),
                Arrays.stream(scores(Format.VERSION, runs))
                        .mapToObj(Double::toString)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void givesTheScoresThatItGaveWhenItWasSaved(Runs runs, @TempDir Path folder) throws IOException {
        if (Boolean.getBoolean("krylov.remake")) {
            remake(runs, folder);
        }
        for (int version = 1; version <= Format.VERSION; version++) {
            double[] saved = Files.readAllLines(file(version, runs, "-scores.txt")).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] scores = scores(version, runs);
            assertThat(scores).hasSameSizeAs(saved);
            for (int row = 0; row < saved.length; row++) {
                assertThat(scores[row]).as("Version %d, row %d", version, row).isCloseTo(saved[row], within(1e-4));
            }
            assertThat(scores[100]).as("The spike").isGreaterThan(scores[30]);
        }
    }
}
