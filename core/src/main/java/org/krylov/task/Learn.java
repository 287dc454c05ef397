package org.krylov.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krylov.model.ModelHeader;
import org.krylov.model.ModelWriter;
import org.krylov.prepare.PrepareAdvice;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.WholeFile;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.MarkedRoles;
import org.krylov.settings.LearnSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;

/** Learns a model from normal data: one for each group, or one that all share. */
public final class Learn {
    /**
     * What can be told of the results before a run.
     *
     * @param certain whether the tables' columns are final. If not, the run may find keys, which then come first.
     */
    public record Plan(ModelHeader header, List<Column> spectrum, List<Column> summary, boolean certain) {
        public Plan(ModelHeader header, List<Column> spectrum, List<Column> summary) {
            this(header, spectrum, summary, true);
        }
    }

    /** What a run gives besides the model file. Closing frees the tables' temporary files. */
    public static final class Result implements AutoCloseable {
        private final ModelHeader header;
        private final FitTables tables;
        private final Optional<String> warning;

        private Result(ModelHeader header, FitTables tables, Optional<String> warning) {
            this.header = header;
            this.tables = tables;
            this.warning = warning;
        }

        public ModelHeader header() {
            return header;
        }

        /** One row per eigenvalue. */
        public Table spectrum() {
            return tables.spectrum();
        }

        /** One row per model, and one per group that could not be fitted. */
        public Table summary() {
            return tables.summary();
        }

        public Optional<String> warning() {
            return warning;
        }

        @Override
        public void close() {
            tables.close();
        }
    }

    private Learn() {}

    /** Throws what can be known from the input's columns alone. */
    public static Plan plan(List<Column> input, LearnSettings settings) {
        FitInput fitInput = new FitInput(input, settings.table(), settings.fit(), settings.shared());
        List<Column> keys = settings.shared() ? List.of() : fitInput.plan().keys();
        return new Plan(
                fitInput.plannedHeader(),
                FitTables.spectrumColumns(keys),
                FitTables.summaryColumns(keys),
                settings.shared() || MarkedRoles.areKeysKnown(fitInput.plan()));
    }

    /**
     * @param modelFile written whole or not at all
     * @param withSpectrum whether the spectrum table gets its rows, which can take longer than the fit
     */
    public static Result run(
            Table normal, LearnSettings settings, Path modelFile, boolean withSpectrum, Monitor monitor) {
        try (WholeFile file = new WholeFile(modelFile)) {
            return run(normal, settings, file, withSpectrum, monitor, file::commit);
        }
    }

    /** Leaves the commit to the caller, who may have other files to complete first. */
    public static Result draft(
            Table normal, LearnSettings settings, WholeFile modelFile, boolean withSpectrum, Monitor monitor) {
        return run(normal, settings, modelFile, withSpectrum, monitor, () -> {});
    }

    private static Result run(
            Table normal,
            LearnSettings settings,
            WholeFile modelFile,
            boolean withSpectrum,
            Monitor monitor,
            Runnable commit) {
        if (normal.rowCount() == 0) {
            throw new InputException(
                    "The table is empty, so there is nothing to learn from. Give rows of normal data.");
        }
        FitInput fitInput = new FitInput(normal.columns(), settings.table(), settings.fit(), settings.shared());
        Warnings warnings = new Warnings();
        ModelWriter file = new ModelWriter(modelFile);
        try (SeriesTable table = fitInput.read(normal, warnings, monitor.part(0, 0.1))) {
            PrepareAdvice.give(normal.columns(), table, warnings);
            ModelHeader header = fitInput.header(table);
            table.reportMissing(FitInput.unlagged(header), warnings);
            FitTables tables = new FitTables(
                    settings.shared() ? List.of() : table.keys(), header.signals(), table.axis(), monitor);
            try {
                file.start(header);
                new ModelLearner(header, withSpectrum, file, tables, warnings).learn(table, monitor.part(0.1, 1));
                monitor.checkCancelled();
                file.finish();
                commit.run();
                return new Result(header, tables, warnings.message());
            } catch (RuntimeException | Error failure) {
                tables.close();
                throw failure;
            }
        } catch (InputException refusal) {
            throw PrepareAdvice.explain(refusal, normal.columns());
        }
    }
}
