package org.krylov.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.krylov.Sheet;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.Reference;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;

/** The tasks on small tables, with each estimator as a user gets it who sets nothing else. */
public enum Runs {
    BLOCK(FitSettings.DEFAULT),
    PUBLISHED(new FitSettings(EstimatorSettings.Published.DEFAULT, Scaling.STANDARD, OptionalInt.empty()));

    static final String SCORE = "Anomaly score";

    final FitSettings fit;

    Runs(FitSettings fit) {
        this.fit = fit;
    }

    /** An input, the columns appended to it, and the run's warning. */
    public record Scored(Sheet input, Sheet appended, String warning) {
        public static Scored of(Sheet input, Appended result) {
            try (result) {
                return new Scored(
                        input, Sheet.of(result.table()), result.warning().orElse(""));
            }
        }

        public double[] scores() {
            return appended.numbers(SCORE);
        }

        List<Integer> flagged() {
            List<Object> flags = appended.column("Is anomaly");
            return IntStream.range(0, flags.size())
                    .filter(row -> Boolean.TRUE.equals(flags.get(row)))
                    .boxed()
                    .toList();
        }

        List<Integer> unscored() {
            double[] scores = scores();
            return IntStream.range(0, scores.length)
                    .filter(row -> !Double.isFinite(scores[row]))
                    .boxed()
                    .toList();
        }

        /** The first row of the highest score. */
        int top() {
            double[] scores = scores();
            return IntStream.range(0, scores.length)
                    .filter(row -> !Double.isNaN(scores[row]))
                    .reduce((best, row) -> scores[row] > scores[best] ? row : best)
                    .orElseThrow();
        }

        double highest(int from, int to) {
            double[] scores = scores();
            return IntStream.range(from, to)
                    .mapToDouble(row -> scores[row])
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
        }

        Sheet events() {
            Table both = new SideBySide(input, appended);
            try (Events.Result result =
                    Events.run(both, ScoredSettings.AUTOMATIC, EventSettings.DEFAULT, Monitor.SILENT)) {
                return Sheet.of(result.events());
            }
        }
    }

    /** A model file, and what the Learner said of it. */
    public record Learnt(Path file, Sheet summary, String warning) {
        public Scored score(Sheet input) {
            return score(input, ScoreSettings.DEFAULT);
        }

        Scored score(Sheet input, ScoreSettings settings) {
            try (Model model = Model.open(file, Monitor.SILENT)) {
                return Scored.of(input, Score.run(model, input, settings, DateOrder.AUTOMATIC, Monitor.SILENT));
            }
        }

        int rows(String fact) {
            return (int) summary.numbers(fact + " (rows)")[0];
        }
    }

    /** Groups by the column "machine", if the table has one. */
    static TableSettings roles(Sheet input) {
        return new TableSettings(
                List.of(),
                new TimeChoice.Automatic(),
                Optional.of("machine").filter(input.names()::contains),
                OptionalDouble.empty(),
                DateOrder.AUTOMATIC);
    }

    /** @param normalRows 0 if none are known */
    DetectSettings settings(TableSettings roles, int normalRows) {
        NormalData normal = normalRows == 0 ? new NormalData.Unknown() : new NormalData.FirstRows(normalRows);
        return new DetectSettings(roles, normal, fit, ScoreSettings.DEFAULT);
    }

    /** Against the normal rows alone, as a saved model scores. */
    Scored detectByTraining(Sheet input, int normalRows) {
        DetectSettings usual = settings(roles(input), normalRows);
        DetectSettings own =
                new DetectSettings(usual.table(), usual.normal(), usual.fit(), usual.score(), Reference.TRAINING);
        return Scored.of(input, Detect.run(input, own, Monitor.SILENT));
    }

    Scored detect(Sheet input, int normalRows) {
        return detect(input, roles(input), normalRows);
    }

    Scored detect(Sheet input, TableSettings roles, int normalRows) {
        return Scored.of(input, Detect.run(input, settings(roles, normalRows), Monitor.SILENT));
    }

    public Learnt learn(Sheet normal, Path folder) {
        return learn(normal, new LearnSettings(roles(normal), fit, false), folder, Monitor.SILENT);
    }

    static Learnt learn(Sheet normal, LearnSettings settings, Path folder, Monitor monitor) {
        try {
            Path file = Files.createTempFile(folder, "learnt", ".model");
            try (Learn.Result result = Learn.run(normal, settings, file, false, monitor)) {
                return new Learnt(
                        file, Sheet.of(result.summary()), result.warning().orElse(""));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
