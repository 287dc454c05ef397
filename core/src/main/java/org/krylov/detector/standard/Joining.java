package org.krylov.detector.standard;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.FitFacts;
import org.krylov.detector.NormalRows;
import org.krylov.detector.SeriesScores;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.relation.SwitchedLevels;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/**
 * The way from the scores of each signal's readings to those of the rows.
 *
 * @param joint empty for a single signal, whose scores are the rows'
 */
record Joining(List<ReadingPace> readings, List<SwitchedLevels> levels, Optional<JointModel> joint) {
    /** @param kept a bounded choice of the normal rows */
    static Joining fit(List<Series> normal, NormalRows kept, boolean mayHoldFaults, Monitor monitor) {
        List<ReadingPace> readings = IntStream.range(0, kept.channels())
                .mapToObj(signal -> ReadingPace.of(kept.channel(signal).channel(0)))
                .toList();
        List<SwitchedLevels> levels = Parallel.map(
                kept.channels(),
                monitor,
                signal -> SwitchedLevels.fit(readings.get(signal).thinned(kept.channel(signal)), mayHoldFaults));
        return new Joining(
                readings,
                levels,
                kept.channels() > 1
                        ? Optional.of(JointModel.fit(normal, levels, mayHoldFaults, monitor))
                        : Optional.empty());
    }

    /** One signal's own scores: what the scorer gives its readings, raised where they are off their switched level. */
    double[] score(int signal, Series series, Alignment alignment, Function<Series, double[]> scorer) {
        return readings.get(signal)
                .score(series, steps -> levels.get(signal).raise(scorer.apply(steps), steps, alignment));
    }

    /** See {@link JointModel#join}. */
    SeriesScores scores(
            Series series, List<double[]> own, List<double[]> novelty, ScoreSettings settings, Monitor monitor) {
        for (int signal = 0; signal < own.size(); signal++) {
            for (double[] scores :
                    Stream.of(own.get(signal), novelty.get(signal)).distinct().toList()) {
                readings.get(signal).hold(scores, series, settings.alignment());
            }
        }
        return joint.map(model -> model.join(series, own, novelty, readings, settings, monitor))
                .orElseGet(() ->
                        new SeriesScores(own.get(0), new short[0], settings.perSignal() ? own : List.of(), List.of()));
    }

    FitFacts.Reach reach(List<? extends Collection<Evidence>> evidence, Alignment alignment) {
        FitFacts.Reach own = IntStream.range(0, readings.size())
                .mapToObj(signal ->
                        readings.get(signal).reach(inSteps(signal, evidence.get(signal), alignment), alignment))
                .reduce((a, b) ->
                        new FitFacts.Reach(Math.max(a.history(), b.history()), Math.max(a.lookAhead(), b.lookAhead())))
                .orElseThrow();
        return joint.isPresent() ? JointModel.reach(own, readings, alignment) : own;
    }

    private FitFacts.Reach inSteps(int signal, Collection<Evidence> evidence, Alignment alignment) {
        FitFacts.Reach reach = SignalModel.reach(evidence, alignment);
        int least = levels.get(signal).isEmpty() ? 0 : SwitchedLevels.REACH;
        return new FitFacts.Reach(
                Math.max(reach.history(), least), alignment == Alignment.LIVE ? 0 : Math.max(reach.lookAhead(), least));
    }

    /** For the fit summary. */
    Stream<String> descriptions() {
        return Stream.concat(
                Stream.concat(
                        levels.stream().filter(own -> !own.isEmpty()).map(own -> "switched levels"),
                        joint.stream().map(model -> "relations")),
                readings.stream()
                        .filter(own -> own.every() > 1)
                        .map(own -> "a reading every " + own.every() + " rows"));
    }

    void write(Encoder out) {
        readings.forEach(own -> out.integer(own.every()));
        levels.forEach(own -> own.write(out));
        joint.ifPresent(model -> model.write(out));
    }

    static Joining read(Decoder in, int signals) {
        return new Joining(
                IntStream.range(0, signals)
                        .mapToObj(signal -> new ReadingPace(in.integer(1, ReadingPace.SLOWEST)))
                        .toList(),
                IntStream.range(0, signals)
                        .mapToObj(signal -> SwitchedLevels.read(in))
                        .toList(),
                signals > 1 ? Optional.of(JointModel.read(in, signals)) : Optional.empty());
    }
}
