package org.krylov.task;

import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;

/** Scores. */
public final class Score {
    private Score() {}

    public static Layout columns(ModelHeader model, List<Column> input, ScoreSettings settings) {
        throw new UnsupportedOperationException();
    }

    public static Appended run(Model model, Table input, ScoreSettings settings, DateOrder dateOrder, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
