package org.krylov.prepare;

import java.util.List;
import java.util.Optional;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Prepare;

/** What the Preparer made of a table. */
record Prepared(Sheet table, String summary, String warning) {
    static Prepared of(Sheet input, String every, Combine combine) {
        return of(input, TableSettings.FIND_ROLES, settings(every, combine, null));
    }

    static Prepared of(Sheet input, TableSettings table, PrepareSettings settings) {
        try (Prepare.Result result = Prepare.run(input, table, settings, Monitor.SILENT)) {
            return new Prepared(
                    Sheet.of(result.table()), result.summary(), result.warning().orElse(""));
        }
    }

    /** Null leaves a setting automatic. */
    static PrepareSettings settings(String every, Combine combine, String namesFrom) {
        return new PrepareSettings(
                Optional.ofNullable(every).map(Step::parse),
                Optional.ofNullable(combine),
                Optional.ofNullable(namesFrom),
                false);
    }

    static Sheet times(ColumnType type, List<?> times) {
        return Sheet.ofRows(times.size()).with("Time", type, times::get);
    }

    List<String> stamps() {
        return table.column("Time").stream().map(Object::toString).toList();
    }
}
