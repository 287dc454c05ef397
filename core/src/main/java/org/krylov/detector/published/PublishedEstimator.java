package org.krylov.detector.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.krylov.detector.Estimator;
import org.krylov.operator.published.Fit;
import org.krylov.operator.published.Fitter;
import org.krylov.operator.published.Operator;
import org.krylov.operator.published.StateRange;
import org.krylov.operator.published.Steps;
import org.krylov.operator.published.TrainingStates;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;
import org.krylov.state.States;

/**
 * The published estimator. Its operator comes from the first N(S+1) states of the training data. The rows after them
 * calibrate the scores.
 */
public final class PublishedEstimator implements Estimator {
    private static final int CALIBRATION_STEPS = 50_000;
    private static final int CALIBRATION_RUN = 2_000;

    /** With fewer windows left over, end to end, the rows that were fitted help to calibrate. */
    private static final int FEWEST_WINDOWS = 100;

    private final Published settings;
    private final Scaling scaling;
    private final Optional<Embedding> embedding;

    /** @param embedding empty to choose the window from the number of rows */
    public PublishedEstimator(Published settings, Scaling scaling, Optional<Embedding> embedding) {
        this.settings = settings;
        this.scaling = scaling;
        this.embedding = embedding;
    }

    @Override
    public PublishedModel fit(List<Series> normal, Monitor monitor) {
        Fitter fitter = new Fitter(normal, settings, scaling, embedding);
        Fit fit = fitter.fit(monitor.part(0, 0.5));
        List<String> notes = notes(fit);
        TrainingStates unseen = fitter.training().apartFrom(fit.used());
        List<Steps> heldOut = new ArrayList<>(steps(fit.operator(), unseen, monitor));
        if (count(heldOut) < FEWEST_WINDOWS * (fitter.embedding().span() + 1L)) {
            for (Fitter.Fold fold : fitter.folds(fit, monitor.part(0.5, 1))) {
                heldOut.addAll(steps(fold.operator(), fold.states(), monitor));
            }
        }
        if (count(heldOut) == 0) {
            heldOut.addAll(steps(fit.operator(), fitter.training(), monitor));
            notes.add("has no rows left to set the threshold from, so expect many false alarms. Give it more rows, or"
                    + " lower the dimension or the samples.");
        }
        return model(fitter, fit, kind -> evidence(heldOut, kind), notes, monitor);
    }

    @Override
    public SelfScored scoreUnseen(Series series, ScoreSettings scoring, Monitor monitor) {
        Fitter fitter = new Fitter(List.of(series), settings, scaling, embedding);
        Fit fit = fitter.fit(monitor.part(0, 0.2));
        List<Fitter.Fold> folds = fitter.folds(fit, monitor.part(0.2, 0.3));
        if (folds.isEmpty()) {
            throw fitter.tooShortForFolds(fit);
        }
        States states = new States(series, fitter.embedding(), fitter.scale());
        Steps steps = new Steps(0, series.rows(), fitter.scale().signals());
        steps.fill(fit.operator(), StateRange.all(states), monitor.part(0.3, 0.9));
        for (Fitter.Fold fold : folds) {
            steps.fill(fold.operator(), fold.states().runs(), monitor.serial());
        }
        List<StateRange> runs = spread(fitter.training());
        IntFunction<List<double[]>> heldOut = kind -> runs.stream()
                .map(run -> Arrays.copyOfRange(steps.evidence(kind), run.from(), run.to()))
                .toList();
        PublishedModel model = model(fitter, fit, heldOut, notes(fit), monitor);
        return new SelfScored(model.scores(steps, states, scoring, monitor), model.facts());
    }

    private static List<String> notes(Fit fit) {
        List<String> notes = new ArrayList<>();
        if (fit.operator().dimension() < fit.dimension()) {
            notes.add("reached dimension " + fit.operator().dimension() + " of the " + fit.dimension()
                    + " asked for, because further steps add nothing new. The scores are valid.");
        }
        return notes;
    }

    private static List<StateRange> spread(TrainingStates states) {
        return states.spread(CALIBRATION_STEPS, CALIBRATION_RUN);
    }

    private static List<Steps> steps(Operator operator, TrainingStates states, Monitor monitor) {
        List<StateRange> runs = spread(states);
        return runs.size() == 1
                ? List.of(Steps.of(operator, runs.get(0), monitor.part(0.5, 1)))
                : Parallel.map(runs.size(), monitor, index -> Steps.of(operator, runs.get(index), monitor.serial()));
    }

    private static List<double[]> evidence(List<Steps> parts, int kind) {
        return parts.stream().map(steps -> steps.evidence(kind)).toList();
    }

    private static int count(List<Steps> parts) {
        return Steps.present(evidence(parts, 0)).length;
    }

    private PublishedModel model(
            Fitter fitter, Fit fit, IntFunction<List<double[]>> heldOut, List<String> notes, Monitor monitor) {
        int steps = Steps.present(heldOut.apply(0)).length;
        if (steps == 0) {
            throw new UnfitException("has too few rows with values to learn from. Give it more rows.");
        }
        List<EvidenceCalibration> calibrations = IntStream.range(
                        0, Steps.kinds(fitter.scale().signals()))
                .mapToObj(kind -> EvidenceCalibration.of(heldOut.apply(kind), fitter.embedding(), monitor))
                .toList();
        PublishedModel.Origin origin = new PublishedModel.Origin(
                fitter.rows(),
                steps,
                fitter.describe(fit),
                List.copyOf(notes),
                settings.dimension().isEmpty() && settings.samples().isEmpty());
        return new PublishedModel(fitter.embedding(), fitter.scale(), fit.operator(), calibrations, origin);
    }
}
