package org.krylov.detector.standard;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/**
 * A row is flagged if one signal is far enough out, or if many are flagged by themselves. It ranks mostly by its breadth,
 * since among many signals there is often one that does something new by itself.
 *
 * @param steps of each signal. Those that many signals take at once mark a fault too brief for any one of them.
 */
record BreadthJoin(List<StepSizes> steps) implements JoinRule {
    /** Of the strongest evidence and of its support. On normal rows the second is the lower, so they add up to over 1. */
    private static final double WEIGHT = 0.6;

    // The weight of the breadth's square in the rank, and the breadth past which it is no longer squared.
    private static final double BREADTH = 2;
    private static final double GROSS_BREADTH = 3;

    static BreadthJoin fit(Series normal) {
        return new BreadthJoin(IntStream.range(0, normal.channels())
                .mapToObj(signal -> StepSizes.of(normal, signal))
                .toList());
    }

    @Override
    public double step(Series series, int signal, int row) {
        return steps.get(signal).score(series.channel(signal), row);
    }

    @Override
    public double certainty(RowJoin row) {
        return Math.max(row.shared(), Math.min(row.strongest(), WEIGHT * (row.strongest() + row.support())));
    }

    /** Past the threshold the strongest evidence counts as one signal of all, and by its logarithm. */
    @Override
    public double rank(RowJoin row, ScoreSettings settings) {
        double knee = Math.max(settings.threshold(), ScoreSettings.DEFAULT.threshold());
        double strongest = Math.max(row.strongest(), row.shared());
        double damped =
                strongest > knee ? knee + (strongest - knee) / row.signals() + Math.log(strongest / knee) : strongest;
        return damped + BREADTH * row.breadth() * Math.min(row.breadth(), GROSS_BREADTH);
    }

    /**
     * Rows that are not flagged keep their order, on about the scale of their signals' scores. One that is nearly certain
     * scores near the threshold, so that a lower one finds it.
     */
    @Override
    public double score(double rank, double certainty, ScoreSettings settings) {
        double edge = SignalScores.edge(settings);
        if (certainty > edge) {
            return certainty > settings.threshold() ? rank : certainty;
        }
        return SignalScores.unflagged(Math.max(Math.sqrt(rank / BREADTH), 2 * certainty - edge), settings);
    }

    void write(Encoder out) {
        steps.forEach(own -> out.numbers(own.limits()));
    }

    static BreadthJoin read(Decoder in, int signals) {
        return new BreadthJoin(Stream.generate(() -> new StepSizes(in.numbers()))
                .limit(signals)
                .toList());
    }
}
