package org.krylov.task;

import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.TableSettings;

/** Appends lagged copies. */
public final class Embed {
    private Embed() {}

    public static Layout columns(List<Column> input, TableSettings table, EmbedSettings settings) {
        throw new UnsupportedOperationException();
    }

    public static Appended run(Table input, TableSettings table, EmbedSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
