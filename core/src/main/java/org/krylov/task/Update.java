package org.krylov.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.model.ModelWriter;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.WholeFile;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.UpdateSettings;
import org.krylov.state.Embedding;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Keeps a model up to date with a batch of new rows, and lists the events that begin in them. */
public final class Update {
    private static final EventSettings EVENTS =
            new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty(), true, true);

    /**
     * What a run gives besides the model file. Closing frees the events' temporary file.
     *
     * @param events those that no earlier update has listed
     * @param summary what was done with the rows, in a line
     */
    public record Result(Events.Result events, String summary, Optional<String> warning) implements AutoCloseable {
        @Override
        public void close() {
            events.close();
        }
    }

    private Update() {}

    /**
     * The columns of the new events; empty where only the cells tell the type of the times.
     *
     * @throws InputException if the table lacks a column, or the header tells that the model cannot be updated
     */
    public static Optional<List<Column>> columns(ModelHeader model, List<Column> input, UpdateSettings settings) {
        requireNormalRows(model);
        marks(input, settings);
        Layout scores = Score.columns(model, input, settings.scoring());
        ScoredSettings roles = new ScoredSettings(model.roles().settings(), Optional.empty());
        return model.settled()
                ? Events.columns(
                        Stream.concat(input.stream(), scores.columns().stream()).toList(), roles, EVENTS)
                : Optional.empty();
    }

    /** @param modelFile written whole or not at all; it may be the file that the model was opened from */
    public static Result run(Model model, Table input, UpdateSettings settings, Path modelFile, Monitor monitor) {
        try (WholeFile file = new WholeFile(modelFile)) {
            Result result = draft(model, input, settings, file, monitor);
            try {
                file.commit();
                return result;
            } catch (RuntimeException | Error failure) {
                result.close();
                throw failure;
            }
        }
    }

    /** Leaves the commit to the caller, who may have other files to complete first. */
    public static Result draft(
            Model model, Table input, UpdateSettings settings, WholeFile modelFile, Monitor monitor) {
        ModelHeader header = model.header();
        requireUpdatable(model);
        RolePlan plan = RolePlan.bound(input.columns(), header.roles(), settings.dateOrder());
        Warnings warnings = new Warnings();
        try (SeriesTable table = SeriesTable.read(
                        input, plan, marks(input.columns(), settings), warnings, monitor.part(0, 0.1));
                TableScorer scorer =
                        new TableScorer(table, header, input.columns(), settings.scoring(), warnings, monitor)) {
            ModelUpdater updater =
                    new ModelUpdater(model, settings, table, scorer, new ModelWriter(modelFile), warnings);
            updater.update(monitor.part(0.1, 0.85));
            try (Appended scores = scorer.finish(monitor.part(0.85, 0.9))) {
                Table scored = scores.after(input);
                Events.Result events =
                        Events.run(scored, ScoredSettings.AUTOMATIC, EVENTS, updater.newEvents(), monitor.part(0.9, 1));
                return new Result(events, updater.tally().sentence(), scores.warning());
            }
        }
    }

    /** @throws InputException if the model keeps no normal rows, and must be learnt again */
    public static void requireUpdatable(Model model) {
        requireNormalRows(model.header());
        if (model.format() == 1) {
            throw notUpdatable();
        }
    }

    private static void requireNormalRows(ModelHeader model) {
        if (model.isPublished() || model.embedding().filter(Embedding::ready).isPresent()) {
            throw notUpdatable();
        }
    }

    static InputException notUpdatable() {
        return new InputException("This model cannot be updated, as it keeps no normal rows. That is so for those of"
                + " the first release, of the published estimator and of Delay Embedding's columns. Learn it again,"
                + " with the automatic estimator.");
    }

    private static List<ToDoubleFunction<Rows>> marks(List<Column> input, UpdateSettings settings) {
        return settings.normalColumn().stream()
                .<ToDoubleFunction<Rows>>map(name -> new NormalColumn(name, input))
                .toList();
    }
}
