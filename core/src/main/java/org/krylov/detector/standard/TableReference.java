package org.krylov.detector.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.demand.DemandEvidence;
import org.krylov.evidence.exemplar.ExemplarEvidence;
import org.krylov.evidence.level.LevelEvidence;
import org.krylov.evidence.point.PointEvidence;
import org.krylov.evidence.season.SeasonEvidence;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;
import org.krylov.math.WildValues;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/**
 * Scores a signal against the rest of its own table: all but the suspect rows are learnt, and each row is judged without
 * itself. A few hundred training rows seldom show all that is normal, and what the table does often is normal too.
 *
 * @param evidence what was learnt, for the fit summary
 */
record TableReference(double[] scores, List<Evidence> evidence) {
    /** A row is suspect from this raw score on. */
    private static final double SUSPECT = 5;

    /** Whatever takes up more than this share of a table is learnt, in part. */
    private static final double MOST_SUSPECTS = 0.25;

    // A suspect also lies this far beyond the peak of the calmer blocks.
    private static final double CALMER_BLOCKS = 0.6;
    private static final double BEYOND_USUAL_PEAK = 1.5;

    /** Of a measure against the training rows, beside the same against the table. */
    private static final double TRAINING_WEIGHT = 0.5;

    /** A signal's scores with the table as a second reference, and against the training rows alone. */
    record Both(double[] inTable, double[] inTraining) {}

    /** @param trainingRows how many of the first rows the model was learnt from */
    static Both beside(
            SignalModel model,
            Series series,
            int trainingRows,
            SignalFit fit,
            ScoreSettings settings,
            Monitor monitor) {
        Signal signal = new Signal(series, model.scale());
        List<Curve> curves = model.curves(signal, Alignment.CENTRED, monitor);
        float[] raw = Combination.raw(curves, signal);
        BitSet beside = FaultEdges.beside(curves, signal, Alignment.CENTRED);
        Training training = withoutSuspects(raw, beside, series, fit, monitor);
        TableReference table = judge(
                training,
                fit,
                settings,
                curves.stream()
                        .filter(curve -> curve.windows().size() > 1)
                        .map(curve -> rescaled(curve, training, trainingRows))
                        .toList());
        double[] own = SignalScores.of(raw, model.centred(), settings, () -> beside);
        TrainingSay.raise(table.scores, own, curves);
        if (model.drifts()) {
            LastingSteps.raise(table.scores, signal, trainingRows);
        }
        return new Both(table.scores, own);
    }

    /** A model's curve against what it is like on the calm rows after the training rows. */
    private static Curve rescaled(Curve curve, Training training, int trainingRows) {
        float[] calm = training.calm(curve.windows(), curve.values());
        int[] starts = curve.windows().starts();
        double[] later = new double[calm.length];
        for (int window = 0; window < calm.length; window++) {
            later[window] = starts[window] >= trainingRows ? calm[window] : Double.NaN;
        }
        Spread spread = Spread.of(List.of(later));
        Measure measure = curve.measure();
        return new Curve(
                new Measure(measure.name() + " in training", TRAINING_WEIGHT * measure.weight(), measure.use()),
                curve.windows(),
                new Baseline(Math.max(0, spread.mean()), Math.max(1, spread.deviation()))
                        .standardise(curve.values().clone()));
    }

    /** For a series of which no row is known to be normal. */
    static TableReference alone(Series series, SignalFit fit, ScoreSettings settings, Monitor monitor) {
        Series tame = series.withChannels(WildValues.blanked(series.channel(0)));
        Training rough = fit.training(tame, tame, SignalFit.scale(tame), Training.Purpose.SCREENING, monitor);
        List<Curve> curves = new ArrayList<>();
        if (DemandEvidence.fit(rough).isEmpty()) {
            curves.addAll(ExemplarEvidence.coarse(rough));
            Stream.of(PointEvidence.fit(rough), LevelEvidence.fit(rough), SeasonEvidence.fit(rough))
                    .flatMap(Optional::stream)
                    .forEach(learnt -> curves.addAll(learnt.heldOut().apply(Alignment.CENTRED)));
        }
        BitSet beside = FaultEdges.beside(curves, rough.all(), Alignment.CENTRED);
        return judge(
                withoutSuspects(Combination.raw(curves, rough.all()), beside, series, fit, monitor),
                fit,
                settings,
                List.of());
    }

    private static Training withoutSuspects(float[] raw, BitSet beside, Series series, SignalFit fit, Monitor monitor) {
        double suspect = Math.max(SUSPECT, BEYOND_USUAL_PEAK * UsualPeak.of(raw, beside::get, CALMER_BLOCKS));
        double[] suspicion = new double[raw.length];
        Arrays.setAll(suspicion, row -> raw[row] > suspect && !beside.get(row) ? raw[row] : 0);
        double highest = Quantiles.of(suspicion, 1 - MOST_SUSPECTS);
        double[] calm = series.channel(0).clone();
        for (int row = 0; row < calm.length; row++) {
            calm[row] = suspicion[row] > highest ? Double.NaN : calm[row];
        }
        Series normal = series.withChannels(WildValues.blanked(calm));
        return fit.training(series, normal, SignalFit.scale(normal), Training.Purpose.OWN_ROWS, monitor);
    }

    private static TableReference judge(Training training, SignalFit fit, ScoreSettings settings, List<Curve> others) {
        Map<EvidenceKind, Evidence.Learnt> learnt = fit.learn(training);
        List<Curve> curves = new ArrayList<>(SignalFit.heldOut(learnt, Alignment.CENTRED));
        curves.addAll(learnt.containsKey(EvidenceKind.DEMAND) ? List.of() : others);
        float[] raw = Combination.raw(curves, training.all());
        BitSet beside = FaultEdges.beside(curves, training.all(), Alignment.CENTRED);
        return new TableReference(
                SignalScores.of(raw, RawScale.of(curves, raw, training, () -> beside), settings, () -> beside),
                learnt.values().stream().map(Evidence.Learnt::evidence).toList());
    }
}
