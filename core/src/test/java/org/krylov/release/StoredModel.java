package org.krylov.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.task.Appended;
import org.krylov.task.Score;

/** A folder with a model as a release wrote it, a table to score, and what that release made of it in each alignment. */
record StoredModel(Path folder) {
    private static final Path ALL = Path.of("src/test/fixtures");

    static List<StoredModel> all() throws IOException {
        try (Stream<Path> files = Files.walk(ALL, 2)) {
            return files.filter(file -> file.getNameCount() == ALL.getNameCount() + 2)
                    .sorted()
                    .map(StoredModel::new)
                    .toList();
        }
    }

    Path model() {
        return folder.resolve("krylov.model");
    }

    Path input() {
        return folder.resolve("input.tsv.gz");
    }

    Path results(Alignment alignment) {
        return folder.resolve(alignment.name().toLowerCase(Locale.ROOT) + ".tsv.gz");
    }

    Appended score(Alignment alignment) throws IOException {
        try (Model model = Model.open(model(), Monitor.SILENT)) {
            ScoreSettings settings = new ScoreSettings(alignment, 0.001, true);
            return Score.run(model, TableFile.read(input()), settings, DateOrder.AUTOMATIC, Monitor.SILENT);
        }
    }

    void writeResults() throws IOException {
        for (Alignment alignment : Alignment.values()) {
            try (Appended scored = score(alignment)) {
                TableFile.write(scored.table(), results(alignment));
            }
        }
    }

    @Override
    public String toString() {
        return folder.getParent().getFileName() + "/" + folder.getFileName();
    }
}
