package org.krylov.detector.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.published.Operator;
import org.krylov.operator.published.StateRange;
import org.krylov.operator.published.Steps;
import org.krylov.operator.published.TrainingStates;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.SignalSpectra;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/** What the published estimator learnt. */
public final class PublishedModel implements FittedModel {
    private static final int SPECTRUM_STATES = 4_000;
    private static final int SPECTRUM_RUN = 1_000;

    private final Embedding embedding;
    private final SignalScale scale;
    private final Operator operator;
    /** One for each kind of evidence in {@link Steps}. */
    private final List<EvidenceCalibration> calibrations;

    private final Origin origin;

    /**
     * How the model was made: from how many rows, and with how many steps to calibrate on.
     *
     * @param automatic whether dimension and samples were both left to the estimator. It is not stored
     */
    record Origin(long rows, double steps, String description, List<String> notes, boolean automatic) {}

    PublishedModel(
            Embedding embedding,
            SignalScale scale,
            Operator operator,
            List<EvidenceCalibration> calibrations,
            Origin origin) {
        this.embedding = embedding;
        this.scale = scale;
        this.operator = operator;
        this.calibrations = calibrations;
        this.origin = origin;
    }

    /** The dimension reached, which is below the one asked for if the basis broke down. */
    public int dimension() {
        return operator.dimension();
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        Decoder.require(series.channels() == scale.signals() * (embedding.ready() ? embedding.window() : 1));
        States states = new States(series, embedding, scale);
        Steps steps = new Steps(0, series.rows(), scale.signals());
        steps.fill(operator, StateRange.all(states), monitor);
        return scores(steps, states, settings, monitor);
    }

    /** Turns the evidence of a whole series into its scores, in place. */
    SeriesScores scores(Steps steps, States states, ScoreSettings settings, Monitor monitor) {
        Series series = states.series();
        Parallel.forEach(calibrations.size(), monitor, kind -> {
            double[] values = steps.evidence(kind);
            for (int i = 0; i < series.stretches(); i++) {
                calibrations
                        .get(kind)
                        .score(values, series.start(i), series.end(i), settings.alignment(), embedding, monitor);
            }
            for (int row = 0; row < values.length; row++) {
                values[row] = states.isBlank(row) ? Double.NaN : values[row];
            }
        });
        List<double[]> perSignal = IntStream.range(calibrations.size() - scale.signals(), calibrations.size())
                .mapToObj(steps::evidence)
                .toList();
        return new SeriesScores(
                steps.evidence(0),
                contributors(perSignal),
                settings.perSignal() ? perSignal : List.of(),
                steps.details());
    }

    private static short[] contributors(List<double[]> perSignal) {
        short[] highest = new short[perSignal.size() > 1 ? perSignal.get(0).length : 0];
        for (short signal = 1; signal < perSignal.size(); signal++) {
            for (int row = 0; row < highest.length; row++) {
                if (perSignal.get(signal)[row] > perSignal.get(highest[row])[row]) {
                    highest[row] = signal;
                }
            }
        }
        return highest;
    }

    @Override
    public FitFacts facts() {
        int span = embedding.span();
        return new FitFacts(
                origin.rows(),
                origin.description(),
                new FitFacts.Reach(span, span),
                new FitFacts.Reach(span, 0),
                Calibration.lowestRate(origin.steps()),
                scale.constantSignals(),
                origin.notes());
    }

    @Override
    public List<Mode> spectrum(List<Series> normal, Monitor monitor) {
        if (origin.automatic()) {
            // A mean of every (S + 1)-th state has averaged away all cycles but those whose period divides S + 1.
            return SignalSpectra.of(normal.stream().map(embedding::signalsOf).toList(), monitor);
        }
        TrainingStates training = TrainingStates.of(normal, embedding, scale);
        return operator.spectrum(training.spread(SPECTRUM_STATES, SPECTRUM_RUN), embedding.span(), monitor);
    }

    @Override
    public void write(Encoder out) {
        embedding.write(out);
        scale.write(out);
        operator.write(out);
        calibrations.forEach(calibration -> calibration.write(out));
        out.count(origin.rows()).number(origin.steps()).text(origin.description());
        out.integer(origin.notes().size());
        origin.notes().forEach(out::text);
    }

    public static PublishedModel read(Decoder in) {
        Embedding embedding = Embedding.read(in);
        SignalScale scale = SignalScale.read(in);
        Operator operator = Operator.read(in, scale.signals(), embedding.window());
        List<EvidenceCalibration> calibrations = IntStream.range(0, Steps.kinds(scale.signals()))
                .mapToObj(kind -> EvidenceCalibration.read(in))
                .toList();
        long rows = in.count();
        double steps = in.positive();
        String description = in.text();
        List<String> notes = new ArrayList<>();
        for (int left = in.length(Integer.BYTES); left > 0; left--) {
            notes.add(in.text());
        }
        return new PublishedModel(
                embedding,
                scale,
                operator,
                calibrations,
                new Origin(rows, steps, description, List.copyOf(notes), false));
    }
}
