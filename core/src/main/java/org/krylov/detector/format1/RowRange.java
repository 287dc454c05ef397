package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.series.Series;
import org.krylov.state.SignalScale;

/** A run of rows within one stretch: the unit of all work, which bounds its memory. */
record RowRange(Series series, int stretch, int from, int to) {
    private static final int MOST_ROWS = 16_384;

    static List<RowRange> cut(Series series) {
        List<RowRange> ranges = new ArrayList<>();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int end = series.end(stretch);
            for (int from = series.start(stretch); from < end; from += MOST_ROWS) {
                ranges.add(new RowRange(series, stretch, from, Math.min(end, from + MOST_ROWS)));
            }
        }
        return ranges;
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
    RowRange moved(long newFrom, long newTo) {
        int first = (int) Math.min(Math.max(newFrom, stretchStart()), stretchEnd());
        return new RowRange(series, stretch, first, (int) Math.max(first, Math.min(newTo, stretchEnd())));
    }

    /** The signal's scaled values in these rows, NaN where missing. */
    double[] values(int signal, SignalScale scale) {
        double[] values = new double[rows()];
        Arrays.setAll(values, i -> scale.apply(signal, series.channel(signal)[from + i]));
        return values;
    }
}
