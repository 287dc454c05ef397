package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.context.Context;
import org.krylov.detector.context.Effect;
import org.krylov.evidence.relation.Relations;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.time.Holidays;

/** The normal rows, and what their context and their signals tell of each signal. */
final class Normal {
    private final List<Series> measured;
    private final Optional<Context> context;
    private final List<Series> rows;
    private final Optional<Relations> relations;
    private final List<Series> unexplained;

    /**
     * @param series the signals as they would be in the usual context
     * @param predicted for each of these, what the row's other signals predict; NaN where they tell nothing
     * @param effects for each signal, what the context does to it; empty if there is no context
     */
    record Explained(Series series, List<double[]> predicted, List<Effect> effects) {
        /** A band of the first rows, in the context that they are in. */
        Band inContext(int signal, Band band) {
            if (effects.isEmpty()) {
                return band;
            }
            Effect effect = effects.get(signal);
            return new Band(
                    effect.restore(band.expected()), effect.restore(band.lower()), effect.restore(band.upper()));
        }
    }

    Normal(List<Series> measured, Optional<Holidays> holidays, Monitor monitor) {
        this.measured = measured;
        context = Context.fit(measured, holidays, monitor);
        rows = measured.stream()
                .map(series -> context.map(
                                known -> known.explain(series, monitor).remainder())
                        .orElse(series))
                .toList();
        relations = rows.get(0).channels() > 1 ? Optional.of(Relations.fit(rows, monitor)) : Optional.empty();
        unexplained = rows.stream()
                .flatMap(series -> relations.stream().map(known -> less(series, known.expected(series))))
                .toList();
    }

    /** As the table has them. */
    List<Series> measured() {
        return measured;
    }

    /** As they would be in the usual context. */
    List<Series> rows() {
        return rows;
    }

    /** The rows less what the other signals predict; empty with one signal. */
    List<Series> unexplained() {
        return unexplained;
    }

    /** How many rows before a part its context's effect depends on. */
    int history() {
        return context.map(Context::history).orElse(0);
    }

    /** @param read whose first {@code lead} rows are only history */
    Explained explain(Series read, int lead, Monitor monitor) {
        Optional<Context.Explained> explained = context.map(known -> known.explain(read, monitor));
        int end = read.rows();
        Series series = explained.map(Context.Explained::remainder).orElse(read).slice(lead, end);
        List<Effect> effects = explained.map(Context.Explained::effects).orElse(List.of()).stream()
                .map(effect -> new Effect(
                        Arrays.copyOfRange(effect.shift(), lead, end), Arrays.copyOfRange(effect.factor(), lead, end)))
                .toList();
        return new Explained(
                series, relations.map(known -> known.expected(series)).orElse(List.of()), effects);
    }

    static double[] less(double[] values, double[] predicted) {
        double[] left = new double[values.length];
        Arrays.setAll(left, row -> values[row] - predicted[row]);
        return left;
    }

    private static Series less(Series series, List<double[]> predicted) {
        return series.withChannels(IntStream.range(0, series.channels())
                .mapToObj(signal -> less(series.channel(signal), predicted.get(signal)))
                .toArray(double[][]::new));
    }
}
