package org.krylov.detector.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.run.Warnings;
import org.krylov.series.ContextColumn;
import org.krylov.series.Series;
import org.krylov.time.Holidays;

/**
 * What context columns and public holidays do to a group's signals. The detector judges the remainder: each signal as
 * it would have been in the usual context, on an ordinary day. No later row is used. Immutable.
 */
public final class Context {
    /** Long series are worked through in pieces, whose features fit in memory. */
    private static final int PIECE_ROWS = 1 << 16;

    private static final int HISTORY = RareMarks.LEVEL_ROWS + NumberEncoding.LONGEST_MEAN + Encoding.HELD_ROWS;

    private final Design design;
    private final List<Optional<SignalEffect>> bySignal;

    /**
     * @param effects one for each signal
     * @param notes what deserves a warning, each a sentence without its subject
     */
    public record Explained(Series remainder, List<Effect> effects, List<String> notes) {}

    private Context(Design design, List<Optional<SignalEffect>> bySignal) {
        this.design = design;
        this.bySignal = List.copyOf(bySignal);
    }

    /** Learns from normal rows, among which there may be a few faults. Empty if there is neither context nor a calendar. */
    public static Optional<Context> fit(List<Series> normal, Optional<Holidays> holidays, Monitor monitor) {
        int columns = normal.get(0).context().size();
        if (columns == 0 && holidays.isEmpty()) {
            return Optional.empty();
        }
        Design design = Design.fit(normal, holidays);
        Sample sample = new Sample(normal, design);
        return Optional.of(new Context(
                design,
                Parallel.map(normal.get(0).channels(), monitor, signal -> SignalEffect.fit(sample, signal, columns))));
    }

    /** The rows before a row that its remainder may depend on. */
    public int history() {
        return HISTORY;
    }

    /** @param series with the signals and the context columns of the normal rows */
    public Explained explain(Series series, Monitor monitor) {
        Decoder.require(series.context().size() == design.encodings().size());
        int rows = series.rows();
        List<Effect> effects = bySignal.stream()
                .map(signal -> new Effect(new double[rows], new double[rows]))
                .toList();
        effects.forEach(effect -> Arrays.fill(effect.factor(), 1));
        for (int from = 0; from < rows; from += PIECE_ROWS) {
            monitor.checkCancelled();
            explainPiece(series, from, Math.min(rows, from + PIECE_ROWS), effects);
        }
        List<String> notes = new ArrayList<>();
        for (int column = 0; column < series.context().size(); column++) {
            leaveOutUnknown(series, column, effects).ifPresent(notes::add);
        }
        if (design.holidays().isPresent() && !placesDays(series)) {
            notes.add("has no dates that are a day or less apart, so public holidays are not allowed for.");
        }
        double[][] remainders = new double[series.channels()][];
        Arrays.setAll(remainders, signal -> effects.get(signal).remainder(series.channel(signal)));
        return new Explained(series.withChannels(remainders), effects, notes);
    }

    /**
     * Each signal's likeliest effect on every row, for a forecast: numbers are extrapolated, a value that the normal rows
     * never had counts as the usual one, and no row is drawn towards an ordinary day.
     */
    public List<Effect> expected(Series series) {
        Features features = design.features(series, true);
        return bySignal.stream()
                .map(signal -> {
                    Effect effect = new Effect(new double[series.rows()], new double[series.rows()]);
                    Arrays.fill(effect.factor(), 1);
                    signal.ifPresent(known -> known.expect(features, effect));
                    return effect;
                })
                .toList();
    }

    /** The names of the context columns that are of no use, or from this row on have a value unlike the normal rows'. */
    public List<String> unseen(Series series, int from) {
        return IntStream.range(0, design.encodings().size())
                .filter(at -> design.encodings()
                        .get(at)
                        .map(encoding -> !Arrays.stream(design.filled(series, at), from, series.rows())
                                .allMatch(encoding::hasSeen))
                        .orElse(true))
                .mapToObj(at -> series.context().get(at).name())
                .toList();
    }

    /** Whether the rows have dates that are near enough to each other to tell holidays by. */
    public boolean placesDays(Series series) {
        return design.week().places(series);
    }

    private void explainPiece(Series series, int from, int to, List<Effect> effects) {
        int lead = Math.min(from, HISTORY);
        Series piece = series.slice(from - lead, to);
        Features within = design.features(piece, false);
        Features extrapolated = design.features(piece, true);
        for (int signal = 0; signal < bySignal.size(); signal++) {
            if (bySignal.get(signal).isPresent()) {
                Effect effect = bySignal.get(signal).get().on(piece.channel(signal), within, extrapolated);
                System.arraycopy(effect.shift(), lead, effects.get(signal).shift(), from, to - from);
                System.arraycopy(effect.factor(), lead, effects.get(signal).factor(), from, to - from);
            }
        }
    }

    /** Takes away the effects on the rows whose value in this column says nothing, and words the warning. */
    private Optional<String> leaveOutUnknown(Series series, int at, List<Effect> effects) {
        ContextColumn column = series.context().get(at);
        String named = "the context column " + Warnings.quote(column.name());
        if (design.encodings().get(at).isEmpty()) {
            return Optional.of(
                    "has too many different texts in " + named + " to learn from, so that column is not used.");
        }
        Encoding encoding = design.encodings().get(at).get();
        double[] filled = design.filled(series, at);
        int[] unseen = IntStream.range(0, filled.length)
                .filter(row -> !encoding.hasSeen(filled[row]))
                .toArray();
        for (int signal = 0; signal < effects.size(); signal++) {
            if (bySignal.get(signal)
                    .filter(effect -> effect.dependsOn().get(at))
                    .isPresent()) {
                double[] shift = effects.get(signal).shift();
                Arrays.stream(unseen)
                        .filter(row -> !encoding.knows(filled[row]))
                        .forEach(row -> shift[row] = Double.NaN);
            }
        }
        return Arrays.stream(unseen).boxed().findFirst().map(first -> {
            double value = column.values()[first];
            return "has rows where " + named
                    + " is unlike any in the normal rows (first: "
                    + (Double.isNaN(value) ? "blank" : Warnings.quote(column.text(value)))
                    + "). Signals that depend on it may not be judged there. Learn from rows with such values too.";
        });
    }

    public void write(Encoder out) {
        design.write(out);
        for (Optional<SignalEffect> effect : bySignal) {
            out.flag(effect.isPresent());
            effect.ifPresent(present -> present.write(out));
        }
    }

    /** @throws org.krylov.run.InputException if the bytes are not those of a context of so many signals */
    public static Context read(Decoder in, int signals) {
        Design design = Design.read(in);
        return new Context(
                design,
                IntStream.range(0, signals)
                        .mapToObj(signal ->
                                in.flag() ? Optional.of(SignalEffect.read(in, design)) : Optional.<SignalEffect>empty())
                        .toList());
    }
}
