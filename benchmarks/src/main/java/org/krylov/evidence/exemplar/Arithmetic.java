package org.krylov.evidence.exemplar;

import java.util.List;
import java.util.Random;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Windows;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/** Counts the search's work. It lies in the search's package, so that the core need not show its exemplars. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Those of the distances to the exemplars. All other evidence takes time too, but is not counted. */
    public static long multiplyAddsPerRow(int trainingRows) {
        Series series = Series.of(new Random(0).doubles(trainingRows).toArray());
        Signal normal = new Signal(series, SignalScale.fit(List.of(series), Scaling.STANDARD));
        int coordinates = Descriptions.PARTS + Descriptions.SPREADS + Descriptions.LEVELS;
        return ExemplarEvidence.exemplars(normal, Windows.sizes(normal, 1)).stream()
                .mapToLong(some -> (long) coordinates * some.starts.length * Windows.OVERLAP / some.size)
                .sum();
    }
}
