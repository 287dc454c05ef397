package org.krylov.detector.window;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.NormalRows;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.block.BlockOperator;
import org.krylov.operator.block.BlockSpectrum;
import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/** One block operator on the state that the user chose. */
public final class WindowModel implements FittedModel {
    private final long trainingRows;
    private final ChosenStates states;
    private final BlockOperator operator;
    private final StepScale centred;
    private final StepScale live;
    private final Optional<NormalRows> normal;

    /** @param normal empty where the table holds the lagged columns, which would be too many to keep */
    WindowModel(
            long trainingRows,
            ChosenStates states,
            BlockOperator operator,
            StepScale centred,
            StepScale live,
            Optional<NormalRows> normal) {
        this.normal = normal;
        this.trainingRows = trainingRows;
        this.states = states;
        this.operator = operator;
        this.centred = centred;
        this.live = live;
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        StepRecord steps = new StepRecord(states, series.rows());
        states.runs(series, 0, new BitSet()).forEach(run -> operator.follow(run, monitor, steps));
        return scores(steps, states, settings.alignment() == Alignment.LIVE ? live : centred, series, settings);
    }

    /** One state has one score. A signal's own is that score where it is to blame, and else 0. */
    static SeriesScores scores(
            StepRecord steps, ChosenStates states, StepScale scale, Series series, ScoreSettings settings) {
        double[] scores = steps.abnormality(series, 0, settings.alignment());
        double[] stillness = steps.stillness(series, 0, settings.alignment());
        double[] culprits = steps.culprits(series, settings.alignment());
        States rows = new States(series, states.embedding(), states.scale());
        int signals = states.scale().signals();
        short[] contributor = new short[signals > 1 ? scores.length : 0];
        for (int row = 0; row < scores.length; row++) {
            scores[row] = rows.isBlank(row) ? Double.NaN : scale.score(scores[row], stillness[row]);
            if (signals > 1) {
                contributor[row] = (short) culprits[row];
            }
        }
        List<double[]> perSignal = IntStream.range(0, settings.perSignal() ? signals : 0)
                .mapToObj(signal -> IntStream.range(0, scores.length)
                        .mapToDouble(row ->
                                Double.isNaN(series.channel(states.embedding().channel(signal))[row])
                                        ? Double.NaN
                                        : scores[row] * (culprits[row] == signal ? 1 : 0))
                        .toArray())
                .toList();
        return new SeriesScores(scores, contributor, perSignal, List.of());
    }

    @Override
    public FitFacts facts() {
        return facts(trainingRows, states);
    }

    static FitFacts facts(long rows, ChosenStates states) {
        return new FitFacts(
                rows,
                "1 operator over " + states.embedding().span() + " rows",
                states.reach(Alignment.CENTRED),
                states.reach(Alignment.LIVE),
                Calibration.lowestRate(rows),
                states.scale().constantSignals(),
                List.of());
    }

    @Override
    public Optional<List<Series>> normalRows() {
        return normal.map(rows -> List.of(rows.series()));
    }

    @Override
    public List<Mode> spectrum(List<Series> normal, Monitor monitor) {
        int signals = states.scale().signals();
        return BlockSpectrum.of(
                operator,
                new Spectrum(
                        signals == 1 ? 0 : Mode.ALL_SIGNALS,
                        1,
                        states.embedding().span()),
                normal.stream()
                        .flatMap(series -> states.runs(series, 0, new BitSet()).stream())
                        .toList(),
                IntStream.range(0, signals)
                        .map(signal -> signal * states.embedding().window())
                        .toArray(),
                monitor);
    }

    @Override
    public void write(Encoder out) {
        states.embedding().write(out.count(trainingRows));
        states.scale().write(out);
        operator.write(out);
        centred.write(out);
        live.write(out);
        normal.ifPresent(rows -> rows.write(out));
    }

    public static WindowModel read(Decoder in) {
        long trainingRows = in.count();
        ChosenStates states = new ChosenStates(Embedding.read(in), SignalScale.read(in));
        BlockOperator operator = BlockOperator.read(in, KernelFrame.Kind.PLAIN, states.width());
        return new WindowModel(
                trainingRows,
                states,
                operator,
                StepScale.read(in),
                StepScale.read(in),
                states.embedding().ready() ? Optional.empty() : Optional.of(NormalRows.read(in)));
    }
}
