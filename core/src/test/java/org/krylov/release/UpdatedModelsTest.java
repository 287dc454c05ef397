package org.krylov.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.Sheet;
import org.krylov.codec.Encoder;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.UpdateSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Appended;
import org.krylov.task.Update;

/** An update writes today's format, and carries into it the groups that it leaves alone. */
class UpdatedModelsTest {
    @Test
    void anAbsentGroupOfFormat2KeepsItsScores(@TempDir Path folder) throws IOException {
        StoredModel old = new StoredModel(Path.of("src/test/fixtures/format-2/demand-glitches-slow-switched"));
        StoredModel updated = new StoredModel(folder);
        Files.copy(old.input(), updated.input());
        Sheet otherStore = Sheet.of(TableFile.read(old.input())).with("Store", ColumnType.TEXT, row -> "South");
        try (Model model = Model.open(old.model(), Monitor.SILENT)) {
            Update.run(model, otherStore, UpdateSettings.DEFAULT, updated.model(), Monitor.SILENT)
                    .close();
        }

        try (Model model = Model.open(updated.model(), Monitor.SILENT);
                Appended before = old.score(Alignment.CENTRED);
                Appended after = updated.score(Alignment.CENTRED)) {
            assertThat(model.format()).isEqualTo(Encoder.FORMAT);
            assertThat(Sheet.of(after.table())).isEqualTo(Sheet.of(before.table()));
        }
    }
}
