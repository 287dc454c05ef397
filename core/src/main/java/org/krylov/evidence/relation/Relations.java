package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/**
 * How far each signal is from what the others predict. Immutable.
 *
 * <p>For jointly normal signals, a signal's squared error in its deviations is exactly what the row's Mahalanobis
 * distance loses when that signal is replaced by its prediction. So the scores are also the blame.
 */
public final class Relations {
    /** The rows before a row that its score may depend on; after it, if centred, they are fewer. */
    public static final int HISTORY = Window.LONG.rows - 1 + Term.LONGEST_LAG;

    private final SignalScale scale;
    private final List<SignalRelations> bySignal;
    private final double[] levels;

    private Relations(SignalScale scale, List<SignalRelations> bySignal, double[] levels) {
        this.levels = levels;
        this.scale = scale;
        this.bySignal = List.copyOf(bySignal);
    }

    /** Learns from normal rows, in which every channel is a signal. A constant one gets no relations. */
    public static Relations fit(List<Series> normal, Monitor monitor) {
        SignalScale scale = SignalScale.fit(normal, Scaling.STANDARD);
        Series scaled = scaled(scale, normal);
        List<Integer> constant = scale.constantSignals();
        int[] varying = IntStream.range(0, scale.signals())
                .filter(signal -> !constant.contains(signal))
                .toArray();
        List<SignalRelations> bySignal = new ArrayList<>(Collections.nCopies(scale.signals(), SignalRelations.NONE));
        double[] levels = IntStream.range(0, scale.signals())
                .mapToObj(signal -> Arrays.stream(scaled.channel(signal))
                        .filter(Relation::isTame)
                        .toArray())
                .mapToDouble(tame -> Math.max(1, ErrorScale.independentRows(tame)))
                .toArray();
        for (int[] signals : Neighbourhoods.of(scaled, varying, monitor)) {
            PartnerSearch search = new PartnerSearch(scaled, signals, monitor);
            Parallel.forEach(
                    signals.length,
                    monitor,
                    i -> bySignal.set(signals[i], SignalRelations.fit(scaled, signals[i], search, levels)));
        }
        return new Relations(scale, bySignal, levels);
    }

    /** How many independent values a signal's normal rows amount to. */
    public double levels(int signal) {
        return levels[signal];
    }

    /** Learns from rows that may hold faults: once from all, and again without those that then stand out. */
    public static Relations fitDespiteFaults(Series series, Monitor monitor) {
        Relations first = fit(List.of(series), monitor);
        Series scaled = scaled(first.scale, List.of(series));
        double[][] calm = new double[series.channels()][];
        boolean anySuspect = false;
        for (int signal = 0; signal < calm.length; signal++) {
            BitSet suspects = first.bySignal.get(signal).suspects(scaled);
            double[] values = series.channel(signal).clone();
            suspects.stream().forEach(row -> values[row] = Double.NaN);
            calm[signal] = values;
            anySuspect |= !suspects.isEmpty();
        }
        return anySuspect ? fit(List.of(series.withChannels(calm)), monitor) : first;
    }

    /** The parts scaled, one after another, with an outage between two. */
    private static Series scaled(SignalScale scale, List<Series> parts) {
        double[][] channels = new double[scale.signals()]
                [parts.stream().mapToInt(Series::rows).sum()];
        IntStream.Builder starts = IntStream.builder();
        int offset = 0;
        for (Series part : parts) {
            for (int stretch = 0; stretch < part.stretches(); stretch++) {
                starts.add(offset + part.start(stretch));
            }
            for (int signal = 0; signal < channels.length; signal++) {
                double[] values = part.channel(signal);
                for (int row = 0; row < values.length; row++) {
                    channels[signal][offset + row] = scale.apply(signal, values[row]);
                }
            }
            offset += part.rows();
        }
        return new Series(channels, starts.build().toArray());
    }

    /** For each signal and row a score s, which about one normal row in 10<sup>s</sup> passes; NaN where it has none. */
    public List<double[]> scores(Series series, Alignment alignment, Monitor monitor) {
        Series scaled = scaled(scale, List.of(series));
        return Parallel.map(
                bySignal.size(), monitor, signal -> bySignal.get(signal).scores(scaled, alignment));
    }

    /** For each signal and row, the value that the row's other signals predict; NaN where they tell nothing. */
    public List<double[]> expected(Series series) {
        Series scaled = scaled(scale, List.of(series));
        return IntStream.range(0, bySignal.size())
                .mapToObj(signal -> Arrays.stream(bySignal.get(signal).predictions(scaled))
                        .map(value -> scale.restore(signal, value))
                        .toArray())
                .toList();
    }

    public void write(Encoder out) {
        scale.write(out);
        bySignal.forEach(relations -> relations.write(out));
        out.numbers(levels);
    }

    /** @throws org.krylov.run.InputException if the bytes are not those of relations among so many signals */
    public static Relations read(Decoder in, int signals) {
        SignalScale scale = SignalScale.read(in);
        Decoder.require(scale.signals() == signals);
        return new Relations(
                scale,
                IntStream.range(0, signals)
                        .mapToObj(signal -> SignalRelations.read(in, signal, signals))
                        .toList(),
                in.numbers(signals));
    }
}
