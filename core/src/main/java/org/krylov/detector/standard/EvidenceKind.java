package org.krylov.detector.standard;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.krylov.codec.Decoder;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.demand.DemandEvidence;
import org.krylov.evidence.exemplar.ExemplarEvidence;
import org.krylov.evidence.glitch.GlitchEvidence;
import org.krylov.evidence.level.LevelEvidence;
import org.krylov.evidence.operator.OperatorEvidence;
import org.krylov.evidence.point.PointEvidence;
import org.krylov.evidence.season.SeasonEvidence;

/** The kinds of evidence of one signal. Their order is part of the model format. */
public enum EvidenceKind {
    /** A signal that gets this gets no other. */
    DEMAND(DemandEvidence::fit, (in, normal) -> DemandEvidence.read(in)),
    POINTS(PointEvidence::fit, (in, normal) -> PointEvidence.read(in)),
    EXEMPLARS(ExemplarEvidence::fit, ExemplarEvidence::read),
    OPERATOR(OperatorEvidence::fit, (in, normal) -> OperatorEvidence.read(in)),
    LEVEL(LevelEvidence::fit, (in, normal) -> LevelEvidence.read(in)),
    SEASON(SeasonEvidence::fit, (in, normal) -> SeasonEvidence.read(in)),
    GLITCHES(GlitchEvidence::fit, (in, normal) -> GlitchEvidence.read(in));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Training, Optional<Evidence.Learnt>> fit;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiFunction<Decoder, Signal, Evidence> read;

    EvidenceKind(Function<Training, Optional<Evidence.Learnt>> fit, BiFunction<Decoder, Signal, Evidence> read) {
        this.fit = fit;
        this.read = read;
    }

    /** Empty if the signal is not of this kind's sort, or has too few rows for it. */
    Optional<Evidence.Learnt> fit(Training training) {
        return fit.apply(training);
    }

    Evidence read(Decoder in, Signal normal) {
        return read.apply(in, normal);
    }
}
