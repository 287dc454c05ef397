package org.krylov.detector;

import java.util.List;
import org.krylov.codec.Encoder;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;

/** A model as an {@link Estimator} returns it. One that is read from a file only scores, and is copied as bytes. */
public interface FittedModel extends SeriesModel {
    /** The eigenvalues, judged against the series that the model was fitted to. */
    List<Mode> spectrum(List<Series> normal, Monitor monitor);

    /** Writes all that scoring needs. Each implementation has a static {@code read(Decoder)} to match. */
    void write(Encoder out);
}
