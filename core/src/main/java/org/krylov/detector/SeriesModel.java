package org.krylov.detector;

import java.util.List;
import org.krylov.codec.Encoder;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** What was learnt of one group. Immutable, so threads can share it. */
public interface SeriesModel {
    SeriesScores score(Series series, ScoreSettings settings, Monitor monitor);

    FitFacts facts();

    /** The eigenvalues, judged against the series that the model was fitted to. */
    List<Mode> spectrum(List<Series> normal, Monitor monitor);

    /** Writes all that scoring needs. Each implementation has a static {@code read(Decoder)} to match. */
    void write(Encoder out);
}
