package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.prepare.PreparePlan;
import org.krylov.prepare.PreparedTable;
import org.krylov.prepare.Resampling;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;

/** Makes a table with one row a step of a log, a tag export, uneven readings or a sheet with the times across. */
public final class Prepare {
    /** The result of one run. Closing frees its temporary file. */
    public static final class Result implements AutoCloseable {
        private final PreparedTable table;
        private final String summary;
        private final boolean guessed;
        private final Optional<String> warning;

        private Result(PreparedTable table, String summary, boolean guessed, Optional<String> warning) {
            this.table = table;
            this.summary = summary;
            this.guessed = guessed;
            this.warning = warning;
        }

        /** The group columns, the time and the values, group by group in time order. */
        public Table table() {
            return table;
        }

        /** What a row holds, in a sentence. */
        public String summary() {
            return summary;
        }

        /** Whether the step or the way of combining was chosen for the user, who should then see the summary. */
        public boolean guessed() {
            return guessed;
        }

        public Optional<String> warning() {
            return warning;
        }

        @Override
        public void close() {
            table.close();
        }
    }

    private Prepare() {}

    /**
     * The settings for a table whose columns show it to be a tag export: a column for each tag and, unless the settings
     * combine in another way, its last value. For any other table, the settings as they are.
     */
    public static PrepareSettings withTagsFound(List<Column> input, TableSettings table, PrepareSettings settings) {
        Optional<String> tags = PreparePlan.unusedTags(input, table, settings);
        return tags.isEmpty()
                ? settings
                : new PrepareSettings(
                        settings.every(), settings.combine().or(() -> Optional.of(Combine.LAST)), tags, false);
    }

    /** The output columns, unless they depend on the cells; throws what can be known from the input's columns alone. */
    public static Optional<List<Column>> columns(List<Column> input, TableSettings table, PrepareSettings settings) {
        return PreparePlan.columns(input, table, settings);
    }

    /** @throws org.krylov.run.InputException if the table has no time, or the step would give an absurd number of rows */
    public static Result run(Table input, TableSettings table, PrepareSettings settings, Monitor monitor) {
        PreparePlan plan = new PreparePlan(input, table, settings);
        Warnings warnings = new Warnings();
        try (SeriesTable series = plan.read(warnings, monitor.part(0, 0.8))) {
            Resampling resampling = new Resampling(plan, series, warnings, monitor.part(0.8, 1));
            PreparedTable prepared = resampling.run();
            boolean guessed = settings.every().isEmpty() || settings.combine().isEmpty();
            return new Result(prepared, resampling.summary(), guessed, warnings.message());
        }
    }
}
