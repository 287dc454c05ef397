package org.krylov.task;

import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.settings.DetectSettings;

/** Learns and scores. */
public final class Detect {
    private Detect() {}

    public static Layout columns(List<Column> input, DetectSettings settings) {
        throw new UnsupportedOperationException();
    }

    public static Appended run(Table input, DetectSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
