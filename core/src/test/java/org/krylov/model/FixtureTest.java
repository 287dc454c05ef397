package org.krylov.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** {@code StoredModelsTest} scores with whatever fixtures there are. See docs/model-format.md for how to add some. */
class FixtureTest {
    @Test
    void everyFormatHasFixtures() {
        for (int version = 1; version <= Format.VERSION; version++) {
            assertThat(Path.of("src/test/fixtures/format-" + version)).isNotEmptyDirectory();
        }
    }
}
