package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.evidence.relation.Relations;
import org.krylov.run.Monitor;
import org.krylov.series.Series;

/** The normal rows, and what their signals tell of each other. */
final class Normal {
    private final List<Series> measured;
    private final List<Series> rows;
    private final Optional<Relations> relations;
    private final List<Series> unexplained;

    /** @param predicted for each signal, what the row's other signals predict; NaN where they tell nothing */
    record Explained(Series series, List<double[]> predicted) {}

    Normal(List<Series> measured, Monitor monitor) {
        this.measured = measured;
        rows = measured;
        relations = rows.get(0).channels() > 1 ? Optional.of(Relations.fit(rows, monitor)) : Optional.empty();
        unexplained = rows.stream()
                .flatMap(series -> relations.stream().map(known -> less(series, known.expected(series))))
                .toList();
    }

    /** As the table has them. */
    List<Series> measured() {
        return measured;
    }

    List<Series> rows() {
        return rows;
    }

    /** The rows less what the other signals predict; empty with one signal. */
    List<Series> unexplained() {
        return unexplained;
    }

    Explained explain(Series series) {
        return new Explained(
                series, relations.map(known -> known.expected(series)).orElse(List.of()));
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
