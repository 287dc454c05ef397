package org.krylov.detector.standard;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Signal;
import org.krylov.evidence.SignalTraits;
import org.krylov.evidence.Training;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/**
 * What every signal of a series is learnt with.
 *
 * @param suggestedPeriods those that the time column suggests
 */
record SignalFit(Set<EvidenceKind> kinds, long seed, int[] suggestedPeriods) {
    /** @param series of one channel, like {@code normal}, which has the rows blank that must not be learnt */
    Training training(Series series, Series normal, SignalScale scale, Training.Purpose purpose, Monitor monitor) {
        Signal learnt = new Signal(normal, scale);
        Signal all = series == normal ? learnt : new Signal(series, scale);
        return new Training(all, learnt, SignalTraits.of(learnt, suggestedPeriods), purpose, seed, monitor);
    }

    Map<EvidenceKind, Evidence.Learnt> learn(Training training) {
        Map<EvidenceKind, Evidence.Learnt> learnt = new TreeMap<>();
        for (EvidenceKind kind : EvidenceKind.values()) {
            if (kinds.contains(kind) && !learnt.containsKey(EvidenceKind.DEMAND)) {
                training.monitor().checkCancelled();
                kind.fit(training).ifPresent(own -> learnt.put(kind, own));
            }
        }
        return learnt;
    }

    static List<Curve> heldOut(Map<EvidenceKind, Evidence.Learnt> learnt, Alignment alignment) {
        return learnt.values().stream()
                .flatMap(own -> own.heldOut().apply(alignment).stream())
                .toList();
    }

    static SignalScale scale(Series normal) {
        return SignalScale.fit(List.of(normal), Scaling.STANDARD);
    }
}
