package org.krylov.detector.format1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.detector.Estimator;
import org.krylov.detector.SeriesModel;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

/**
 * The default estimator: the block form of the shift-invert estimator, over a ladder of time scales or on one state that
 * the user chose. It is deterministic for a seed, whatever the number of threads.
 */
public final class BlockEstimator implements Estimator {
    private static final int FEWEST_STATES = 20;

    private final long seed;
    private final Scaling scaling;
    private final Optional<Embedding> embedding;
    private final Ablation ablation;

    /** @param embedding the one state to fit; empty to choose the time scales from the data */
    public BlockEstimator(long seed, Scaling scaling, Optional<Embedding> embedding) {
        this(seed, scaling, embedding, Ablation.NONE);
    }

    private BlockEstimator(long seed, Scaling scaling, Optional<Embedding> embedding, Ablation ablation) {
        this.seed = seed;
        // The ladder's views are each scaled to their own states, so the signals' units never matter to it.
        this.scaling = embedding.isPresent() ? scaling : Scaling.STANDARD;
        this.embedding = embedding;
        this.ablation = ablation;
    }

    /** For benchmarks. A stored model does not keep the ablation. */
    public BlockEstimator with(Ablation replacement) {
        return new BlockEstimator(seed, scaling, embedding, replacement);
    }

    @Override
    public SeriesModel fit(List<Series> normal, Monitor monitor) {
        Training training = training(normal, monitor);
        PanelFit.Plan plan = new PanelFit.Plan(ladder(training, monitor), PanelFit.Purpose.MODEL, seed, ablation);
        Panel panel = new PanelFit(training, plan, monitor).fit().orElseThrow(this::tooBroken);
        return new BlockModel(panel, training.rows(), ablation);
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        Training training = training(List.of(series), monitor);
        PanelFit.Plan plan = new PanelFit.Plan(ladder(training, monitor), PanelFit.Purpose.OWN_ROWS, seed, ablation);
        Training screened = Screening.withoutSuspects(training, plan, monitor.part(0, 0.2));
        Panel panel = new PanelFit(screened, plan, monitor.part(0.2, 0.6))
                .fit()
                .or(() -> new PanelFit(training, plan, monitor.part(0.6, 0.6)).fit())
                .orElseThrow(this::tooBroken);
        BlockModel model = new BlockModel(panel, training.rows(), ablation);
        return new SelfScored(model.score(series, settings, monitor.part(0.6, 1)), model.facts());
    }

    private Training training(List<Series> normal, Monitor monitor) {
        Embedding layout = embedding.orElse(new Embedding(1, 1, false));
        Training training = Training.of(normal, scaling, layout, monitor);
        long needed = FEWEST_STATES + layout.span() - 1L;
        if (training.rows() < needed) {
            throw new UnfitException(String.format(
                    Locale.ROOT,
                    "has %,d %s with values, but %s needs %,d. %s",
                    training.rows(),
                    training.rows() == 1 ? "row" : "rows",
                    embedding.isPresent() ? "a window of " + layout.span() + " rows" : "the automatic estimator",
                    needed,
                    embedding.isPresent() ? "Use more rows, or a shorter window." : "Use more rows for learning."));
        }
        return training;
    }

    private Ladder ladder(Training training, Monitor monitor) {
        return embedding
                .map(state -> Ladder.fixed(state, training.scale().signals()))
                .orElseGet(() -> Ladder.choose(training, monitor));
    }

    private UnfitException tooBroken() {
        return new UnfitException("has too few rows in a run between its outages and missing values to learn from. "
                + (embedding.isPresent()
                        ? "Use a shorter window, or allow longer gaps."
                        : "Use more rows, or allow longer gaps."));
    }
}
