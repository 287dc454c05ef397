package org.krylov.operator.published;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.krylov.series.Series;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/**
 * A set of training states: for each series, its runs in time order.
 *
 * @param span the rows that one state covers
 */
public record TrainingStates(List<List<StateRange>> series, int span) {
    /** All states that hold any value. */
    public static TrainingStates of(List<Series> normal, Embedding embedding, SignalScale scale) {
        return new TrainingStates(
                normal.stream()
                        .map(series -> runsWithValues(new States(series, embedding, scale)))
                        .toList(),
                embedding.span());
    }

    private static List<StateRange> runsWithValues(States states) {
        List<StateRange> runs = new ArrayList<>();
        double[] state = new double[states.width()];
        for (StateRange stretch : StateRange.all(states)) {
            int start = stretch.from();
            for (int row = start; row <= stretch.to(); row++) {
                if (row == stretch.to() || (states.isBlank(row) && states.read(row, state) == state.length)) {
                    if (row > start) {
                        runs.add(stretch.within(start, row));
                    }
                    start = row + 1;
                }
            }
        }
        return runs;
    }

    public List<StateRange> runs() {
        return series.stream().flatMap(List::stream).toList();
    }

    long states() {
        return chains(1);
    }

    /** How many chains of so many consecutive states there are, end to end. */
    long chains(int length) {
        return series.stream().mapToLong(runs -> chains(runs, length)).sum();
    }

    private static long chains(List<StateRange> runs, int length) {
        return runs.stream().mapToLong(run -> run.length() / length).sum();
    }

    /** The first chains of each series, shared out evenly, {@code count} in all or as many as there are. */
    TrainingStates first(int count, int length) {
        long[] spare = series.stream().mapToLong(runs -> chains(runs, length)).toArray();
        long[] quota = new long[spare.length];
        for (long left = Math.min(count, chains(length)); left > 0; ) {
            int[] open =
                    IntStream.range(0, spare.length).filter(i -> spare[i] > 0).toArray();
            long round = left;
            for (int k = 0; k < open.length; k++) {
                long share = Math.min(spare[open[k]], round * (k + 1) / open.length - round * k / open.length);
                quota[open[k]] += share;
                spare[open[k]] -= share;
                left -= share;
            }
        }
        return map((index, run) -> {
            long taken = Math.min(quota[index], run.length() / length);
            quota[index] -= taken;
            return Stream.of(run.within(run.from(), run.from() + taken * length));
        });
    }

    /** The states of what {@link #first} chose, by place in the chain, chain and coordinate. */
    double[][][] read(int length) {
        double[][][] states = new double[length][(int) chains(length)][];
        int at = 0;
        for (StateRange run : runs()) {
            for (int row = run.from(); row < run.to(); row++, at++) {
                states[at % length][at / length] = run.state(row);
            }
        }
        return states;
    }

    /** The states so far from the others that no step into one shares a row with a step into the other. */
    public TrainingStates apartFrom(TrainingStates others) {
        return map((index, run) -> others.series.get(index).isEmpty()
                ? Stream.of(run)
                : Stream.of(
                        run.within(0, others.start(index) - span),
                        run.within(others.end(index) + span, Long.MAX_VALUE)));
    }

    /** The states that {@link #apartFrom} leaves out. */
    TrainingStates nearTo(TrainingStates others) {
        return map((index, run) -> others.series.get(index).isEmpty()
                ? Stream.empty()
                : Stream.of(run.within(others.start(index) - span, others.end(index) + span)));
    }

    /** One of so many equally long parts of each series. */
    TrainingStates part(int part, int parts) {
        return map((index, run) -> {
            long length = end(index) - start(index);
            return Stream.of(
                    run.within(start(index) + length * part / parts, start(index) + length * (part + 1) / parts));
        });
    }

    /** Runs of about {@code most} states in all, spread evenly; none is cut shorter than {@code piece}. */
    public List<StateRange> spread(int most, int piece) {
        long total = states();
        if (total <= most) {
            return runs();
        }
        List<StateRange> chosen = new ArrayList<>();
        double owed = 0;
        for (StateRange run : runs()) {
            for (long from = run.from(); from < run.to(); from += piece) {
                StateRange candidate = run.within(from, from + piece);
                owed += (double) candidate.length() * most / total;
                if (owed > 0) {
                    chosen.add(candidate);
                    owed -= candidate.length();
                }
            }
        }
        return chosen;
    }

    /** Up to so many states, drawn at random because every k-th could fall in step with a cycle. */
    List<double[]> sample(int count) {
        long total = states();
        long[] picks = total <= count
                ? LongStream.range(0, total).toArray()
                : new SplittableRandom(0).longs(count, 0, total).sorted().toArray();
        List<double[]> sample = new ArrayList<>();
        long passed = 0;
        for (StateRange run : runs()) {
            while (sample.size() < picks.length && picks[sample.size()] < passed + run.length()) {
                sample.add(run.state(run.from() + (int) (picks[sample.size()] - passed)));
            }
            passed += run.length();
        }
        return sample;
    }

    private long start(int index) {
        return series.get(index).get(0).from();
    }

    private long end(int index) {
        List<StateRange> runs = series.get(index);
        return runs.get(runs.size() - 1).to();
    }

    private TrainingStates map(BiFunction<Integer, StateRange, Stream<StateRange>> change) {
        return new TrainingStates(
                IntStream.range(0, series.size())
                        .mapToObj(index -> series.get(index).stream()
                                .flatMap(run -> change.apply(index, run))
                                .filter(run -> run.length() > 0)
                                .toList())
                        .toList(),
                span);
    }
}
