package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.krylov.series.Series;
import org.krylov.state.SignalScale;

/**
 * A run of rows within one stretch: the unit of all work, which bounds its memory.
 *
 * @param origin the position of the series' first row, when all training series are laid end to end
 * @param leftOut per signal, the rows to treat as missing; empty when there are none
 */
record Piece(Series series, int stretch, int from, int to, long origin, List<BitSet> leftOut) {
    private static final int MOST_ROWS = 16_384;

    /** Cuts series into pieces, in order. */
    static List<Piece> cut(List<Series> all, Function<Series, List<BitSet>> leftOut) {
        List<Piece> pieces = new ArrayList<>();
        long origin = 0;
        for (Series series : all) {
            List<BitSet> rows = leftOut.apply(series);
            for (int stretch = 0; stretch < series.stretches(); stretch++) {
                int end = series.end(stretch);
                for (int from = series.start(stretch); from < end; from += MOST_ROWS) {
                    pieces.add(new Piece(series, stretch, from, Math.min(end, from + MOST_ROWS), origin, rows));
                }
            }
            origin += series.rows();
        }
        return pieces;
    }

    static long rows(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::rows).sum();
    }

    /** Pieces spread evenly over the given ones, of about {@code rows} rows together; all if they have no more. */
    static List<Piece> sample(List<Piece> pieces, int rows) {
        double share = (double) rows / rows(pieces);
        List<Piece> sample = new ArrayList<>();
        double owed = 0;
        for (Piece piece : pieces) {
            owed += share * piece.rows();
            if (owed > 0) {
                sample.add(piece);
                owed -= piece.rows();
            }
        }
        return share >= 1 ? pieces : sample;
    }

    int rows() {
        return to - from;
    }

    int stretchStart() {
        return series.start(stretch);
    }

    int stretchEnd() {
        return series.end(stretch);
    }

    /** Other rows of the same stretch; those beyond it are cut off. */
    Piece moved(long newFrom, long newTo) {
        int first = (int) Math.min(Math.max(newFrom, stretchStart()), stretchEnd());
        return new Piece(series, stretch, first, (int) Math.max(first, Math.min(newTo, stretchEnd())), origin, leftOut);
    }

    /** Its rows at the positions from {@code lowest} up to, but without, {@code highest}. */
    Piece between(long lowest, long highest) {
        return moved(Math.max(from, lowest - origin), Math.min(to, highest - origin));
    }

    /** The same rows with none left out. */
    Piece whole() {
        return new Piece(series, stretch, from, to, origin, List.of());
    }

    boolean isLeftOut(int signal, int row) {
        return !leftOut.isEmpty() && leftOut.get(signal).get(row);
    }

    /** The signal's scaled values in these rows, NaN where missing or left out. */
    double[] values(int signal, SignalScale scale) {
        double[] channel = series.channel(signal);
        double[] values = new double[rows()];
        for (int row = from; row < to; row++) {
            values[row - from] = isLeftOut(signal, row) ? Double.NaN : scale.apply(signal, channel[row]);
        }
        return values;
    }
}
