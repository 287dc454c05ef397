package org.krylov.evidence;

import java.util.BitSet;
import org.krylov.series.Series;

/** The runs of rows that the same windows of one size judge. Rows that no window judges are in none. */
final class Pieces {
    // Each piece's first row, end, first window and the window after its last stand together.
    private static final int FIELDS = 4;

    private final int[] fields;
    private final boolean centred;
    private int used;

    private Pieces(int most, boolean centred) {
        this.centred = centred;
        fields = new int[FIELDS * most];
    }

    /** A row is judged by the newest window that has ended. */
    static Pieces live(Series series, int[] starts, int size) {
        Pieces pieces = new Pieces(starts.length, false);
        for (int window = 0, stretch = 0; window < starts.length; window++) {
            int last = starts[window] + size - 1;
            while (series.end(stretch) <= last) {
                stretch++;
            }
            pieces.add(last, Math.min(last + size / Windows.OVERLAP, series.end(stretch)), window, window + 1);
        }
        return pieces;
    }

    /** A row is judged by the windows that hold it. */
    static Pieces centred(int[] starts, int size) {
        Pieces pieces = new Pieces(2 * starts.length, true);
        int oldest = 0;
        int next = 0;
        for (int row = 0; oldest < starts.length; ) {
            while (next < starts.length && starts[next] <= row) {
                next++;
            }
            int end = Math.min(starts[oldest] + size, next < starts.length ? starts[next] : Integer.MAX_VALUE);
            if (oldest < next) {
                pieces.add(row, end, oldest, next);
            }
            row = end;
            while (oldest < starts.length && starts[oldest] + size <= row) {
                oldest++;
            }
        }
        return pieces;
    }

    private void add(int from, int to, int firstWindow, int endWindow) {
        fields[used++] = from;
        fields[used++] = to;
        fields[used++] = firstWindow;
        fields[used++] = endWindow;
    }

    void markCuts(BitSet cuts) {
        for (int piece = 0; piece < used; piece += FIELDS) {
            if (piece == 0 || fields[piece] != fields[piece + 1 - FIELDS]) {
                cuts.set(fields[piece]);
            }
            cuts.set(fields[piece + 1]);
        }
    }

    void raiseRows(float[] rows, float[] values, boolean least) {
        for (int piece = 0; piece < used; piece += FIELDS) {
            float value = value(piece, values, least);
            for (int row = fields[piece]; row < fields[piece + 1]; row++) {
                rows[row] = value > rows[row] ? value : rows[row];
            }
        }
    }

    void raiseRuns(float[] runs, int[] cuts, float[] values, boolean least) {
        for (int piece = 0, run = 0; piece < used; piece += FIELDS) {
            float value = value(piece, values, least);
            while (cuts[run] < fields[piece]) {
                run++;
            }
            for (int end = fields[piece + 1]; cuts[run] < end; run++) {
                runs[run] = Math.max(runs[run], value);
            }
        }
    }

    /** The least or the mean of what a piece's windows say; −∞ if they say nothing. */
    private float value(int piece, float[] values, boolean least) {
        int first = fields[piece + 2];
        int end = fields[piece + 3];
        if (end - first == Windows.OVERLAP) {
            float usual = least
                    ? Math.min(
                            Math.min(values[first], values[first + 1]), Math.min(values[first + 2], values[first + 3]))
                    : (values[first] + values[first + 1] + values[first + 2] + values[first + 3]) / Windows.OVERLAP;
            if (!Float.isNaN(usual)) {
                return usual;
            }
        }
        float sum = 0;
        float lowest = Float.POSITIVE_INFINITY;
        int known = 0;
        for (int window = first; window < end; window++) {
            if (!Float.isNaN(values[window])) {
                sum += values[window];
                lowest = Math.min(lowest, values[window]);
                known++;
            }
        }
        // A mean of fewer windows, as at the end of a stretch, strays further by chance.
        float trust = centred ? (float) Math.sqrt(Math.min(1, (known + 1) / (Windows.OVERLAP + 1.0))) : 1;
        return known == 0 ? Float.NEGATIVE_INFINITY : least ? lowest : trust * (sum / known);
    }
}
