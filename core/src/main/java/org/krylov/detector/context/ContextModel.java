package org.krylov.detector.context;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** What {@link ContextEstimator} learnt. */
public sealed class ContextModel implements SeriesModel {
    private final Context context;
    private final SeriesModel model;

    /** As they were measured, with their context and times; empty if the model of the remainders keeps none. */
    private final List<Series> normal;

    private ContextModel(Context context, SeriesModel model, List<Series> normal) {
        this.context = context;
        this.model = model;
        this.normal = List.copyOf(normal);
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        Context.Explained explained = context.explain(series, monitor);
        return model.score(explained.remainder(), settings, monitor).withNotes(explained.notes());
    }

    @Override
    public SeriesScores scoreInTable(Series series, int trainingRows, ScoreSettings settings, Monitor monitor) {
        Context.Explained explained = context.explain(series, monitor);
        return model.scoreInTable(explained.remainder(), trainingRows, settings, monitor)
                .withNotes(explained.notes());
    }

    @Override
    public Optional<List<Series>> normalRows() {
        return Optional.of(normal).filter(rows -> !rows.isEmpty());
    }

    @Override
    public FitFacts facts() {
        return facts(model.facts(), context);
    }

    static FitFacts facts(FitFacts own, Context context) {
        return new FitFacts(
                own.trainingRows(),
                own.description() + "; context",
                new FitFacts.Reach(
                        own.centred().history() + context.history(),
                        own.centred().lookAhead()),
                new FitFacts.Reach(
                        own.live().history() + context.history(), own.live().lookAhead()),
                own.lowestRate(),
                own.constantSignals(),
                own.notes());
    }

    /**
     * @param context the names of the context columns, in their order
     * @param model reads the model of the remainders
     */
    public static ContextModel read(
            Decoder in, int channels, List<String> context, Function<Decoder, SeriesModel> model) {
        return new ContextModel(
                Context.read(in, channels),
                model.apply(in),
                IntStream.range(0, in.length(Integer.BYTES))
                        .mapToObj(part -> StoredRows.read(in, channels, context))
                        .toList());
    }

    static final class Fitted extends ContextModel implements FittedModel {
        private final FittedModel fitted;

        Fitted(Context context, FittedModel fitted, List<Series> normal) {
            super(context, fitted, normal);
            this.fitted = fitted;
        }

        @Override
        public List<Mode> spectrum(List<Series> series, Monitor monitor) {
            return fitted.spectrum(
                    series.stream()
                            .map(part -> super.context.explain(part, monitor).remainder())
                            .toList(),
                    monitor);
        }

        @Override
        public void write(Encoder out) {
            super.context.write(out);
            fitted.write(out);
            out.integer(super.normal.size());
            super.normal.forEach(series -> StoredRows.write(series, out));
        }
    }
}
