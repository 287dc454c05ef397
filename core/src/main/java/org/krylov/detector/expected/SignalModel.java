package org.krylov.detector.expected;

import java.util.List;
import java.util.Optional;
import org.krylov.detector.expected.Expectation.Bands;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** How one signal is expected. */
record SignalModel(int signal, CurveModel alone, Bounds bounds) {
    static Optional<SignalModel> of(int signal, List<Series> normal, ScoreSettings settings) {
        List<double[]> pieces = Expectation.pieces(normal, signal);
        return CurveModel.of(pieces, settings).map(alone -> new SignalModel(signal, alone, Bounds.of(pieces)));
    }

    Run run() {
        return new Run();
    }

    /** Goes through one series, part after part. */
    final class Run {
        private final CurveModel.Run own = alone.run();
        private Bounds holding = bounds;

        int signal() {
            return signal;
        }

        int memory() {
            return alone.memory();
        }

        /** For the first so many rows of the part. */
        Bands next(Part part, int rows) {
            double[] trusted = part.trusted(part.series().channel(signal));
            Band band = own.next(trusted, rows, part.outages());
            holding = holding.confine(band, trusted);
            return new Bands(band, band);
        }
    }
}
