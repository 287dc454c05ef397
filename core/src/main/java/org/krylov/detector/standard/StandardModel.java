package org.krylov.detector.standard;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.NormalRows;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Signal;
import org.krylov.evidence.operator.OperatorEvidence;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** What the default estimator learnt. */
public final class StandardModel implements SeriesModel {
    private final long trainingRows;
    private final NormalRows normal;
    private final List<SignalModel> signals;
    private final SignalFit fit;

    StandardModel(long trainingRows, NormalRows normal, List<SignalModel> signals, SignalFit fit) {
        this.trainingRows = trainingRows;
        this.normal = normal;
        this.signals = signals;
        this.fit = fit;
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        int margin = facts().reach(settings.alignment()).history();
        List<double[]> scores = Parts.score(series, margin, monitor, (signal, part, from) -> signals.get(signal)
                .score(part, settings, monitor));
        return StrongestSignal.of(scores, settings.perSignal());
    }

    @Override
    public SeriesScores scoreInTable(Series series, int trainingRows, ScoreSettings settings, Monitor monitor) {
        int margin = Math.max(Parts.TABLE_MARGIN, facts().centred().history());
        List<double[]> scores = Parts.score(series, margin, monitor, (signal, part, from) -> {
            int known = Math.max(0, Math.min(part.rows(), trainingRows - from));
            return TableReference.beside(signals.get(signal), part, known, fit, settings, monitor)
                    .scores();
        });
        return StrongestSignal.of(scores, settings.perSignal());
    }

    @Override
    public FitFacts facts() {
        return facts(
                trainingRows,
                signals.stream().map(signal -> signal.evidence().values()).toList(),
                IntStream.range(0, signals.size())
                        .filter(signal -> signals.get(signal).isConstant())
                        .boxed()
                        .toList());
    }

    static FitFacts facts(long rows, List<? extends Collection<Evidence>> signals, List<Integer> constant) {
        List<Evidence> all = signals.stream().flatMap(Collection::stream).toList();
        return new FitFacts(
                rows,
                all.stream().map(Evidence::description).distinct().collect(Collectors.joining("; ")),
                SignalModel.reach(all, Alignment.CENTRED),
                SignalModel.reach(all, Alignment.LIVE),
                Calibration.lowestRate(rows),
                constant,
                List.of());
    }

    @Override
    public Optional<List<Series>> normalRows() {
        return Optional.of(List.of(normal.series()));
    }

    @Override
    public List<Mode> spectrum(List<Series> series, Monitor monitor) {
        return Parallel.map(signals.size(), monitor, index -> {
                    SignalModel signal = signals.get(index);
                    return signal.evidence().get(EvidenceKind.OPERATOR) instanceof OperatorEvidence operator
                            ? operator.spectrum(index, new Signal(normal.channel(index), signal.scale()), monitor)
                            : List.<Mode>of();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void write(Encoder out) {
        normal.write(out.count(trainingRows));
        signals.forEach(signal -> signal.write(out));
    }

    public static StandardModel read(Decoder in) {
        long trainingRows = in.count();
        NormalRows normal = NormalRows.read(in);
        List<SignalModel> signals = IntStream.range(0, normal.channels())
                .mapToObj(signal -> SignalModel.read(in, normal.channel(signal)))
                .toList();
        return new StandardModel(
                trainingRows, normal, signals, new SignalFit(EnumSet.allOf(EvidenceKind.class), 0, new int[0]));
    }
}
