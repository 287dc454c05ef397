package org.krylov.published;

import java.util.List;
import java.util.Optional;
import org.krylov.run.Monitor;
import org.krylov.score.Estimator;
import org.krylov.score.SeriesModel;
import org.krylov.series.Series;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

/** The published estimator. */
public final class PublishedEstimator implements Estimator {
    public PublishedEstimator(Published settings, Scaling scaling, Optional<Embedding> embedding) {}

    @Override
    public SeriesModel fit(List<Series> normal, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
