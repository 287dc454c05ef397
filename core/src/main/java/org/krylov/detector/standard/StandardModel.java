package org.krylov.detector.standard;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.NormalRows;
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
public final class StandardModel implements FittedModel {

    private final long trainingRows;
    private final NormalRows normal;
    private final List<SignalModel> signals;
    private final Joining joining;
    private final SignalFit fit;

    StandardModel(long trainingRows, NormalRows normal, List<SignalModel> signals, Joining joining, SignalFit fit) {
        this.trainingRows = trainingRows;
        this.normal = normal;
        this.signals = signals;
        this.joining = joining;
        this.fit = fit;
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        List<double[]> scores = Parts.score(
                series,
                facts().reach(settings.alignment()).history(),
                monitor,
                (signal, part, from) -> joining.score(signal, part, settings.alignment(), steps -> signals.get(signal)
                        .score(steps, settings, monitor)));
        return joining.scores(series, scores, scores, settings, monitor);
    }

    @Override
    public SeriesScores scoreInTable(Series series, int trainingRows, ScoreSettings settings, Monitor monitor) {
        int margin = Math.max(Parts.TABLE_MARGIN, facts().centred().history());
        // Only the joining of several signals asks for the scores against the training rows.
        int curves = Math.min(2, signals.size());
        List<List<double[]>> scores = Parts.score(series, margin, curves, monitor, (signal, part, from) -> {
            ReadingPace readings = readings(signal);
            int known = Math.max(0, Math.min(part.rows(), trainingRows - from)) / readings.every();
            TableReference.Both both = TableReference.beside(
                    signals.get(signal), readings.thinned(part), known, readings.inSteps(fit), settings, monitor);
            return Stream.of(both.inTable(), both.inTraining())
                    .limit(curves)
                    .map(own -> joining.score(signal, part, Alignment.CENTRED, steps -> own))
                    .toList();
        });
        return joining.scores(series, scores.get(0), scores.get(curves - 1), settings, monitor);
    }

    private ReadingPace readings(int signal) {
        return joining.readings().get(signal);
    }

    @Override
    public FitFacts facts() {
        return facts(
                trainingRows,
                signals.stream().map(signal -> signal.evidence().values()).toList(),
                joining,
                IntStream.range(0, signals.size())
                        .filter(signal -> signals.get(signal).isConstant())
                        .boxed()
                        .toList());
    }

    static FitFacts facts(
            long rows, List<? extends Collection<Evidence>> signals, Joining joining, List<Integer> constant) {
        List<Evidence> all = signals.stream().flatMap(Collection::stream).toList();
        return new FitFacts(
                rows,
                Stream.concat(all.stream().map(Evidence::description), joining.descriptions())
                        .distinct()
                        .collect(Collectors.joining("; ")),
                joining.reach(signals, Alignment.CENTRED),
                joining.reach(signals, Alignment.LIVE),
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
                            ? operator.spectrum(
                                    index,
                                    new Signal(readings(index).thinned(normal.channel(index)), signal.scale()),
                                    monitor)
                            : List.<Mode>of();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void write(Encoder out) {
        normal.write(out.count(trainingRows));
        joining.write(out);
        signals.forEach(signal -> signal.write(out));
    }

    public static StandardModel read(Decoder in) {
        long trainingRows = in.count();
        NormalRows normal = NormalRows.read(in);
        Joining joining = Joining.read(in, normal.channels());
        List<SignalModel> signals = IntStream.range(0, normal.channels())
                .mapToObj(signal ->
                        SignalModel.read(in, joining.readings().get(signal).thinned(normal.channel(signal))))
                .toList();
        return new StandardModel(
                trainingRows,
                normal,
                signals,
                joining,
                new SignalFit(EnumSet.allOf(EvidenceKind.class), 0, new int[0]));
    }
}
