package org.krylov.published;

import org.krylov.score.Decoder;
import org.krylov.score.SeriesModel;

/** What the published estimator learnt. */
public abstract class PublishedModel implements SeriesModel {
    public static PublishedModel read(Decoder in) {
        throw new UnsupportedOperationException();
    }
}
