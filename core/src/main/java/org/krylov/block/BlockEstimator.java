package org.krylov.block;

import java.util.List;
import java.util.Optional;
import org.krylov.run.Monitor;
import org.krylov.score.Estimator;
import org.krylov.score.SeriesModel;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

/** The block estimator. */
public final class BlockEstimator implements Estimator {
    public BlockEstimator(long seed, Scaling scaling, Optional<Embedding> embedding) {}

    public BlockEstimator with(Ablation ablation) {
        throw new UnsupportedOperationException();
    }

    @Override
    public SeriesModel fit(List<Series> normal, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
