package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;

/**
 * The rows to learn from, scaled, with their wild values left out.
 *
 * @param layout which channel holds which signal
 * @param variance the mean variance of the scaled signals
 */
record Training(List<Piece> pieces, SignalScale scale, Embedding layout, double variance) {
    /**
     * A value is wild if it lies this many times further out than all but the outermost few, and further still by the
     * square of how far those reach beyond the ninth decile: a signal with a heavy tail is allowed more.
     */
    private static final double WILD_FACTOR = 4;

    private static final double MOST_WILD_FACTOR = 1_000;

    private static final double OUTERMOST_SHARE = 0.01;
    private static final int OUTERMOST_ROWS = 8;
    private static final double MOST_WILD_SHARE = 0.1;
    private static final int SAMPLE_ROWS = 131_072;

    static Training of(List<Series> normal, Scaling scaling, Embedding layout, Monitor monitor) {
        SignalScale scale = SignalScale.fit(normal, scaling, layout);
        List<Piece> sample = Piece.sample(Piece.cut(normal, any -> List.of()), SAMPLE_ROWS);
        double[] tame = new double[scale.signals()];
        double variance = 0;
        for (int signal = 0; signal < tame.length; signal++) {
            monitor.checkCancelled();
            double[] sizes = sizes(sample, scale, layout, signal);
            double outermost =
                    Math.min(MOST_WILD_SHARE, Math.max(OUTERMOST_SHARE, (double) OUTERMOST_ROWS / sizes.length));
            double edge = sizes.length == 0 ? 0 : Quantiles.of(sizes, 1 - outermost);
            tame[signal] = sizes.length == 0 ? 0 : fence(sizes, outermost, edge);
            variance += Arrays.stream(sizes)
                    .map(size -> Math.min(size, edge))
                    .map(size -> size * size)
                    .average()
                    .orElse(0);
        }
        boolean known = scaling == Scaling.NONE && variance > 0;
        List<Piece> pieces = Piece.cut(normal, series -> wild(series, scale, layout, tame));
        return new Training(pieces, scale, layout, known ? variance / tame.length : 1);
    }

    private static double[] sizes(List<Piece> pieces, SignalScale scale, Embedding layout, int signal) {
        double[] sizes = new double[(int) Piece.rows(pieces)];
        int count = 0;
        for (Piece piece : pieces) {
            double[] values = piece.series().channel(layout.channel(signal));
            for (int row = piece.from(); row < piece.to(); row++) {
                if (!Double.isNaN(values[row])) {
                    sizes[count++] = Math.abs(scale.apply(signal, values[row]) - scale.usual(signal));
                }
            }
        }
        return Arrays.copyOf(sizes, count);
    }

    private static double fence(double[] sizes, double outermost, double edge) {
        if (Quantiles.of(sizes, outermost) == edge) {
            // In a signal that is flat but for a few rows, those rows are all that it does.
            return MOST_WILD_FACTOR
                    * Arrays.stream(sizes).filter(size -> size > edge).min().orElse(edge);
        }
        double tail = edge / Math.max(Quantiles.of(sizes, 1 - MOST_WILD_SHARE), Double.MIN_NORMAL);
        return edge * Math.min(WILD_FACTOR * tail * tail, MOST_WILD_FACTOR);
    }

    private static List<BitSet> wild(Series series, SignalScale scale, Embedding layout, double[] tame) {
        List<BitSet> wild = new ArrayList<>();
        for (int signal = 0; signal < tame.length; signal++) {
            BitSet rows = new BitSet();
            double[] values = series.channel(layout.channel(signal));
            double usual = scale.usual(signal);
            for (int row = 0; row < values.length; row++) {
                if (Math.abs(scale.apply(signal, values[row]) - usual) > tame[signal]) {
                    rows.set(row);
                }
            }
            wild.add(rows);
        }
        return wild;
    }

    /** Whether some signal has a value in the row that is not left out. */
    boolean hasValue(Piece piece, int row) {
        for (int signal = 0; signal < scale.signals(); signal++) {
            if (!Double.isNaN(piece.series().channel(layout.channel(signal))[row]) && !piece.isLeftOut(signal, row)) {
                return true;
            }
        }
        return false;
    }

    /** The rows that have a value, wild or not. */
    long rows() {
        long rows = 0;
        for (Piece piece : pieces) {
            Piece whole = piece.whole();
            for (int row = piece.from(); row < piece.to(); row++) {
                rows += hasValue(whole, row) ? 1 : 0;
            }
        }
        return rows;
    }

    /** The longest stretch. */
    Piece longest() {
        Piece piece = Collections.max(pieces, Comparator.comparingInt(any -> any.stretchEnd() - any.stretchStart()));
        return piece.moved(piece.stretchStart(), piece.stretchEnd());
    }

    /** How many states of this many rows the stretches hold. */
    long states(int span) {
        return pieces.stream()
                .mapToLong(piece -> Math.max(0, piece.to() - Math.max(piece.from(), piece.stretchStart() + span - 1L)))
                .sum();
    }

    /** The same with these rows of each signal left out too. It must hold one series only. */
    Training without(List<BitSet> rows) {
        List<BitSet> leftOut = new ArrayList<>();
        for (int signal = 0; signal < rows.size(); signal++) {
            BitSet both = (BitSet) rows.get(signal).clone();
            both.or(pieces.get(0).leftOut().get(signal));
            leftOut.add(both);
        }
        return new Training(Piece.cut(List.of(pieces.get(0).series()), any -> leftOut), scale, layout, variance);
    }
}
