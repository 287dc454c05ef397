package org.krylov.detector.standard;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.SignalScale;

/** What was learnt of one signal: its evidence, and the scale of its raw scores in each alignment. */
record SignalModel(
        SignalScale scale,
        boolean drifts,
        Map<EvidenceKind, Evidence> evidence,
        Calibration centred,
        Calibration live) {
    /** @param normal of one channel */
    static SignalModel fit(Series normal, SignalFit fit, Monitor monitor) {
        SignalScale scale = SignalFit.scale(normal);
        Training training = fit.training(normal, normal, scale, Training.Purpose.MODEL, monitor);
        Map<EvidenceKind, Evidence.Learnt> learnt = fit.learn(training);
        Map<EvidenceKind, Evidence> evidence = new TreeMap<>();
        learnt.forEach((kind, own) -> evidence.put(kind, own.evidence()));
        Function<Alignment, Calibration> calibration = alignment -> {
            List<Curve> curves = SignalFit.heldOut(learnt, alignment);
            return RawScale.of(
                    curves,
                    Combination.raw(curves, training.all()),
                    training,
                    () -> FaultEdges.beside(curves, training.all(), alignment));
        };
        return new SignalModel(
                scale,
                training.traits().drifts(),
                evidence,
                calibration.apply(Alignment.CENTRED),
                calibration.apply(Alignment.LIVE));
    }

    List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        return evidence.values().stream()
                .flatMap(own -> own.curves(signal, alignment, monitor).stream())
                .toList();
    }

    /** @param series of one channel */
    double[] score(Series series, ScoreSettings settings, Monitor monitor) {
        Signal signal = new Signal(series, scale);
        List<Curve> curves = curves(signal, settings.alignment(), monitor);
        Calibration calibration = settings.alignment() == Alignment.LIVE ? live : centred;
        return SignalScores.of(
                Combination.raw(curves, signal),
                calibration,
                settings,
                () -> FaultEdges.beside(curves, signal, settings.alignment()));
    }

    boolean isConstant() {
        return !scale.constantSignals().isEmpty();
    }

    static FitFacts.Reach reach(Collection<Evidence> evidence, Alignment alignment) {
        int edges = FaultEdges.reach(
                evidence.stream().mapToInt(Evidence::longestWindow).max().orElse(0), alignment);
        return new FitFacts.Reach(
                evidence.stream().mapToInt(Evidence::history).max().orElse(0) + edges,
                alignment == Alignment.LIVE
                        ? 0
                        : evidence.stream().mapToInt(Evidence::lookAhead).max().orElse(0) + edges);
    }

    void write(Encoder out) {
        scale.write(out);
        out.flag(drifts).integer(evidence.size());
        evidence.forEach((kind, own) -> own.write(out.integer(kind.ordinal())));
        centred.write(out);
        live.write(out);
    }

    static SignalModel read(Decoder in, Series normal) {
        SignalScale scale = SignalScale.read(in);
        Decoder.require(scale.signals() == 1);
        boolean drifts = in.flag();
        Signal signal = new Signal(normal, scale);
        EvidenceKind[] kinds = EvidenceKind.values();
        Map<EvidenceKind, Evidence> evidence = new TreeMap<>();
        for (int left = in.integer(0, kinds.length); left > 0; left--) {
            EvidenceKind kind = kinds[in.integer(0, kinds.length - 1)];
            evidence.put(kind, kind.read(in, signal));
        }
        return new SignalModel(scale, drifts, evidence, Calibration.read(in), Calibration.read(in));
    }
}
