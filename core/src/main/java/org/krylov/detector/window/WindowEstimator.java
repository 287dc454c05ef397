package org.krylov.detector.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.krylov.detector.Estimator;
import org.krylov.detector.FittedModel;
import org.krylov.detector.NormalRows;
import org.krylov.math.PlainNumbers;
import org.krylov.math.Quantiles;
import org.krylov.operator.block.BlockFit;
import org.krylov.operator.block.BlockOperator;
import org.krylov.operator.block.StateRun;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;

/** Learns one block operator on the state that the user chose, and calibrates it on the folds that it did not see. */
public record WindowEstimator(long seed, Scaling scaling, Embedding embedding) implements Estimator {
    private static final int FEWEST_STATES = 20;
    private static final int FOLDS = 3;
    private static final int LANDMARKS = 64;
    private static final double RIDGE = 1e-3;

    // Few landmarks and a large ridge: such an operator does not learn what is rare, even if it happens in every fold.
    private static final int COARSE_LANDMARKS = 24;
    private static final double COARSE_RIDGE = 0.5;

    /** A step is suspect so many times further above the median than the upper quartile is. */
    private static final double SUSPECT = 6;

    @Override
    public FittedModel fit(List<Series> normal, Monitor monitor) {
        ChosenStates states = states(normal);
        List<StateRun> runs = new ArrayList<>();
        int rows = 0;
        for (Series series : normal) {
            runs.addAll(states.runs(series, rows, states.wild(series)));
            rows += series.rows();
        }
        BlockFit fit = blockFit(states, LANDMARKS, RIDGE);
        StepRecord unseen = unseen(fit, states, runs, runs, rows, monitor);
        BlockOperator operator = fit.fit(runs, monitor).orElseThrow(WindowEstimator::tooBroken);
        return new WindowModel(
                knownRows(normal),
                states,
                operator,
                scale(unseen, normal, Alignment.CENTRED),
                scale(unseen, normal, Alignment.LIVE),
                embedding.ready() ? Optional.empty() : Optional.of(NormalRows.of(normal, monitor)));
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
        List<Series> table = List.of(series);
        ChosenStates states = states(table);
        List<StateRun> all = states.runs(series, 0, new BitSet());
        BitSet leftOut = states.wild(series);
        BlockFit coarse = blockFit(states, COARSE_LANDMARKS, COARSE_RIDGE);
        double[] rough = unseen(coarse, states, states.runs(series, 0, leftOut), all, series.rows(), monitor)
                .abnormality(series, 0, Alignment.LIVE);
        double median = Quantiles.median(rough);
        double limit = median + SUSPECT * (Quantiles.ofKnown(rough, 0.75) - median);
        IntStream.range(0, rough.length).filter(row -> rough[row] > limit).forEach(leftOut::set);

        List<StateRun> calm = states.runs(series, 0, leftOut);
        BlockFit fine = blockFit(states, LANDMARKS, RIDGE);
        StepScale scale = scale(unseen(fine, states, calm, calm, series.rows(), monitor), table, settings.alignment());
        StepRecord steps = unseen(fine, states, calm, all, series.rows(), monitor);
        return new SelfScored(
                WindowModel.scores(steps, states, scale, series, settings),
                WindowModel.facts(knownRows(table), states));
    }

    private ChosenStates states(List<Series> normal) {
        long rows = knownRows(normal);
        long needed = FEWEST_STATES + embedding.span() - 1L;
        if (rows < needed) {
            throw new UnfitException(String.format(
                    Locale.ROOT,
                    "has %s with values, but a window of %d rows needs %,d. Use more rows, or a shorter window.",
                    PlainNumbers.counted(rows, "row"),
                    embedding.span(),
                    needed));
        }
        return new ChosenStates(embedding, SignalScale.fit(normal, scaling, embedding));
    }

    private long knownRows(List<Series> normal) {
        return normal.stream()
                .map(embedding::signalsOf)
                .mapToLong(Series::knownRows)
                .sum();
    }

    private BlockFit blockFit(ChosenStates states, int landmarks, double ridge) {
        double variance = states.scale().meanVariance();
        return new BlockFit(landmarks, ridge, variance > 0 ? variance : 1, seed);
    }

    private StepRecord unseen(
            BlockFit fit,
            ChosenStates states,
            List<StateRun> learnt,
            List<StateRun> judged,
            int rows,
            Monitor monitor) {
        StepRecord steps = new StepRecord(states, rows);
        if (!fit.followUnseen(learnt, judged, FOLDS, embedding.span(), monitor, steps)) {
            throw tooBroken();
        }
        return steps;
    }

    private StepScale scale(StepRecord unseen, List<Series> normal, Alignment alignment) {
        DoubleStream.Builder abnormality = DoubleStream.builder();
        DoubleStream.Builder stillness = DoubleStream.builder();
        int offset = 0;
        for (Series series : normal) {
            Arrays.stream(unseen.abnormality(series, offset, alignment)).forEach(abnormality);
            Arrays.stream(unseen.stillness(series, offset, alignment)).forEach(stillness);
            offset += series.rows();
        }
        return StepScale.of(abnormality.build().toArray(), stillness.build().toArray(), embedding.span());
    }

    private static UnfitException tooBroken() {
        return new UnfitException("has too few rows in a run between its outages and missing values to learn from."
                + " Use a shorter window, or allow longer gaps.");
    }
}
