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

    @Option(
            names = "--counters",
            paramLabel = "A,B",
            description = "Running totals, judged by their increments; or none. Default: found by themselves.")
    private List<String> counters = new ArrayList<>();

    TableSettings addTo(TableSettings table, Names names) {
        TableSettings given = table.withContext(names.findAll(context));
        boolean none = counters.size() == 1 && counters.get(0).equalsIgnoreCase("none");
        return counters.isEmpty() ? given : given.withCounters(none ? List.of() : names.findAll(counters));
    }
}
