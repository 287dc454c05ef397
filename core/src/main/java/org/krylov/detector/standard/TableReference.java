package org.krylov.detector.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.demand.DemandEvidence;
import org.krylov.evidence.exemplar.ExemplarEvidence;
import org.krylov.evidence.point.PointEvidence;
import org.krylov.math.Quantiles;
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

    /** What the training rows score this high is flagged, however often the table does it. */
    private static final double DECISIVE = 12;

    // What happens in most blocks of rows is normal, however brief it is: a daily start-up.
    private static final int BLOCKS = 32;
    private static final int SHORTEST_BLOCK = 16;
    private static final double CALMER_BLOCKS = 0.6;
    private static final double BEYOND_USUAL_PEAK = 1.5;

    /** @param trainingRows how many of the first rows the model was learnt from */
    static TableReference beside(
            SignalModel model,
            Series series,
            int trainingRows,
            SignalFit fit,
            ScoreSettings settings,
            Monitor monitor) {
        Signal signal = new Signal(series, model.scale());
        List<Curve> curves = model.curves(signal, Alignment.CENTRED, monitor);
        float[] raw = Combination.raw(curves, signal);
        double[] own = SignalScores.of(curves, raw, model.centred(), signal, settings);
        TableReference table = without(raw, series, fit, settings, monitor);
        double[] scores = table.scores;
        double threshold = ScoreSettings.DEFAULT.threshold();
        for (int row = 0; row < scores.length; row++) {
            if (Double.isNaN(scores[row])) {
                scores[row] = own[row];
            } else if (own[row] > DECISIVE) {
                scores[row] = Math.max(scores[row], threshold + Math.log(own[row] / DECISIVE));
            }
        }
        if (model.drifts()) {
            LastingSteps.raise(scores, signal, trainingRows);
        }
        return table;
    }

    /** For a series of which no row is known to be normal. */
    static TableReference alone(Series series, SignalFit fit, ScoreSettings settings, Monitor monitor) {
        Series tame = series.withChannels(WildValues.blanked(series.channel(0)));
        Training rough = fit.training(tame, tame, SignalFit.scale(tame), false, monitor);
        List<Curve> curves = new ArrayList<>();
        if (DemandEvidence.fit(rough).isEmpty()) {
            curves.addAll(ExemplarEvidence.coarse(rough));
            PointEvidence.fit(rough)
                    .ifPresent(points -> curves.addAll(points.heldOut().apply(Alignment.CENTRED)));
        }
        float[] raw = Combination.raw(curves, rough.all());
        return without(raw, series, fit, settings, monitor);
    }

    private static double usualPeak(float[] raw) {
        int block = Math.max(SHORTEST_BLOCK, raw.length / BLOCKS);
        double[] peaks = new double[(raw.length + block - 1) / block];
        for (int row = 0; row < raw.length; row++) {
            peaks[row / block] = raw[row] > peaks[row / block] ? raw[row] : peaks[row / block];
        }
        return Quantiles.of(peaks, CALMER_BLOCKS);
    }

    /** @param raw the scores by which rows are suspect */
    private static TableReference without(
            float[] raw, Series series, SignalFit fit, ScoreSettings settings, Monitor monitor) {
        double suspect = Math.max(SUSPECT, BEYOND_USUAL_PEAK * usualPeak(raw));
        double[] suspicion = new double[raw.length];
        Arrays.setAll(suspicion, row -> raw[row] > suspect ? raw[row] : 0);
        double highest = Quantiles.of(suspicion, 1 - MOST_SUSPECTS);
        double[] calm = series.channel(0).clone();
        for (int row = 0; row < calm.length; row++) {
            calm[row] = suspicion[row] > highest ? Double.NaN : calm[row];
        }
        Series normal = series.withChannels(WildValues.blanked(calm));
        Training training = fit.training(series, normal, SignalFit.scale(normal), false, monitor);
        Map<EvidenceKind, Evidence.Learnt> learnt = fit.learn(training);
        List<Curve> curves = SignalFit.heldOut(learnt, Alignment.CENTRED);
        float[] unseen = Combination.raw(curves, training.all());
        return new TableReference(
                SignalScores.of(curves, unseen, RawScale.of(unseen, training.normal()), training.all(), settings),
                learnt.values().stream().map(Evidence.Learnt::evidence).toList());
    }
}
