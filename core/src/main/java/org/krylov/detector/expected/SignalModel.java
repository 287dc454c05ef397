package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.expected.Expectation.Bands;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/**
 * How one signal is expected: from its own rows, or from the other signals on rows where they tell more.
 *
 * @param beside of what the other signals leave unexplained; empty if they do not help
 */
record SignalModel(int signal, CurveModel alone, Optional<CurveModel> beside, Bounds bounds) {
    /** The other signals gain the longer a fault lasts, so they are kept though they do a little worse in short gaps. */
    private static final double WORTH_KEEPING = 1.25;

    /** Their band must be so much narrower, so that two equal bands do not take turns. */
    private static final double NARROWER = 0.9;

    static Optional<SignalModel> of(int signal, Normal normal, ScoreSettings settings) {
        return CurveModel.of(pieces(normal.rows(), signal), settings)
                .map(alone -> new SignalModel(
                        signal,
                        alone,
                        CurveModel.of(pieces(normal.unexplained(), signal), settings)
                                .filter(beside -> beside.error() < WORTH_KEEPING * alone.error()),
                        Bounds.of(pieces(normal.measured(), signal))));
    }

    Run run() {
        return new Run();
    }

    private static List<double[]> pieces(List<Series> series, int signal) {
        return series.stream()
                .flatMap(one -> IntStream.range(0, one.stretches())
                        .mapToObj(stretch ->
                                Arrays.copyOfRange(one.channel(signal), one.start(stretch), one.end(stretch))))
                .toList();
    }

    /** Goes through one series, part after part. */
    final class Run {
        private final CurveModel.Run own = alone.run();
        private final Optional<CurveModel.Run> related = beside.map(CurveModel::run);
        private Bounds holding = bounds;

        int signal() {
            return signal;
        }

        int memory() {
            return Math.max(alone.memory(), beside.map(CurveModel::memory).orElse(0));
        }

        /** For the first so many rows of the part. */
        Bands next(Part part, Normal.Explained explained, int rows) {
            double[] values = explained.series().channel(signal);
            Band band = own.next(part.trusted(values), rows, part.breaks());
            Band best = band.slice(0, rows);
            related.ifPresent(run -> {
                double[] predicted = explained.predicted().get(signal);
                Band left = run.next(part.trusted(Normal.less(values, predicted)), rows, part.breaks());
                for (int row = 0; row < rows; row++) {
                    double expected = predicted[row] + left.expected()[row];
                    // In a fault the others may be at fault themselves, or have gone along with this signal.
                    boolean sound =
                            part.isTrusted(row) || (part.mayBlame(row, signal) && !band.excludes(row, expected));
                    if (sound && !Double.isNaN(expected) && !(left.width(row) >= NARROWER * band.width(row))) {
                        best.set(row, expected, predicted[row] + left.lower()[row], predicted[row] + left.upper()[row]);
                    }
                }
            });
            double[] measured = part.trusted(part.series().channel(signal));
            Bands bands = new Bands(explained.inContext(signal, best), explained.inContext(signal, band));
            holding.confine(bands.alone(), measured);
            holding = holding.confine(bands.best(), measured);
            return bands;
        }
    }
}
