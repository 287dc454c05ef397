package org.krylov.detector.context;

import java.util.List;
import java.util.Optional;
import org.krylov.detector.Estimator;
import org.krylov.detector.FittedModel;
import org.krylov.detector.NormalRows;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;
import org.krylov.time.Holidays;

/** Has another estimator judge what context columns and holidays leave of the signals. There must be one or the other. */
public record ContextEstimator(Estimator estimator, Optional<Holidays> holidays) implements Estimator {
    @Override
    public FittedModel fit(List<Series> normal, Monitor monitor) {
        Context context = Context.fit(normal, holidays, monitor).orElseThrow();
        List<Context.Explained> explained =
                normal.stream().map(series -> context.explain(series, monitor)).toList();
        FittedModel model = estimator.fit(
                explained.stream().map(Context.Explained::remainder).toList(), monitor);
        return new ContextModel.Fitted(
                context, model, model.normalRows().isPresent() ? NormalRows.chosen(normal) : List.of());
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        Context context = Context.fit(List.of(series), holidays, monitor).orElseThrow();
        Context.Explained explained = context.explain(series, monitor);
        SelfScored scored = estimator.scoreUnseen(explained.remainder(), settings, monitor);
        return new SelfScored(
                scored.scores().withNotes(explained.notes()), ContextModel.facts(scored.facts(), context));
    }
}
