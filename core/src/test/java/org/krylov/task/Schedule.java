package org.krylov.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.Sheet;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.UpdateSettings;

/** A model file that is scored with and updated in place, as a scheduled job does it. */
record Schedule(Path file) {
    static final ScoreSettings LIVE = new ScoreSettings(Alignment.LIVE, 0.001, false);
    static final String NORMAL = "normal";

    record Scored(double[] scores, String warning) {}

    record Updated(Sheet events, String summary, String warning) {}

    static Schedule learn(Path folder, Sheet normal, TableSettings table) {
        return learn(folder, normal, new LearnSettings(table, FitSettings.DEFAULT, false));
    }

    static Schedule learn(Path folder, Sheet normal, LearnSettings settings) {
        Path file = folder.resolve("scheduled.model");
        Learn.run(normal, settings, file, false, Monitor.SILENT).close();
        return new Schedule(file);
    }

    Scored score(Sheet rows) {
        try (Model model = Model.open(file, Monitor.SILENT);
                Appended scores = Score.run(model, rows, LIVE, DateOrder.AUTOMATIC, Monitor.SILENT)) {
            return new Scored(
                    Sheet.of(scores.table()).numbers("Anomaly score"),
                    scores.warning().orElse(""));
        }
    }

    Updated update(Sheet rows) {
        return update(rows, OptionalInt.empty());
    }

    /** If the rows have a column {@link #NORMAL}, it says which are. */
    Updated update(Sheet rows, OptionalInt keptRows) {
        UpdateSettings settings = new UpdateSettings(
                Optional.of(NORMAL).filter(rows.names()::contains),
                keptRows,
                LIVE.falseAlarmRate(),
                DateOrder.AUTOMATIC);
        try (Model model = Model.open(file, Monitor.SILENT);
                Update.Result result = Update.run(model, rows, settings, file, Monitor.SILENT)) {
            return new Updated(
                    Sheet.of(result.events().events()),
                    result.summary(),
                    result.warning().orElse(""));
        }
    }

    byte[] bytes() {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
