package org.krylov.cli;

import java.util.ArrayList;
import java.util.List;
import org.krylov.settings.TableSettings;
import picocli.CommandLine.Option;

/** The options of detect and fit that say how the signals are judged. A model keeps them. */
final class SignalOptions {
    @Option(
            names = "--context",
            paramLabel = "A,B",
            description = "Columns that explain the signals and raise no alarm, such as weather or a set point.")
    private List<String> context = new ArrayList<>();

    TableSettings addTo(TableSettings table, Names names) {
        return table.withContext(names.findAll(context));
    }
}
