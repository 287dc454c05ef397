package org.krylov.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * Windows of one size over a series, none across an outage. They end every quarter of their size, counted from each
 * stretch's origin, so a row is in the same windows wherever the table is cut. Centred, one more at either end of a
 * stretch takes in its first and last rows. The size 1 stands for the rows themselves.
 */
public final class Windows {
    /** The windows that hold one row. */
    public static final int OVERLAP = 4;

    private static final int SHORTEST = 16;
    private static final int LONGEST = 512;

    private final Series series;
    private final int size;
    private final Alignment alignment;
    private final int[] starts;

    private Windows(Series series, int size, Alignment alignment, int[] starts) {
        this.series = series;
        this.size = size;
        this.alignment = alignment;
        this.starts = starts;
    }

    public static Windows ofRows(Series series) {
        return new Windows(series, 1, Alignment.LIVE, new int[0]);
    }

    public static Windows of(Series series, int size, Alignment alignment) {
        int stride = size / OVERLAP;
        boolean toEnds = alignment == Alignment.CENTRED;
        IntStream.Builder starts = IntStream.builder();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int first = series.start(stretch);
            int last = series.end(stretch) - size;
            int start = first + Math.floorMod(-series.origin(stretch), stride);
            if (toEnds && start > first && first <= last) {
                starts.add(first);
            }
            for (; start <= last; start += stride) {
                starts.add(start);
            }
            if (toEnds && start - stride < last && first < last) {
                starts.add(last);
            }
        }
        return new Windows(series, size, alignment, starts.build().toArray());
    }

    /** The sizes of which the signal's known rows hold so many whole windows. They double from 16 to 512. */
    public static int[] sizes(Signal normal, double wholeWindows) {
        return IntStream.iterate(SHORTEST, size -> size <= LONGEST, size -> 2 * size)
                .filter(size -> unbroken(normal, size) >= (wholeWindows - 1) * size)
                .toArray();
    }

    /** How many rows end a run of so many without a long hole. */
    private static int unbroken(Signal signal, int size) {
        int count = 0;
        for (int stretch = 0; stretch < signal.series().stretches(); stretch++) {
            int run = 0;
            for (int row = signal.series().start(stretch); row < signal.series().end(stretch); row++) {
                run = Double.isNaN(signal.bridged()[row]) ? 0 : run + 1;
                count += run >= size ? 1 : 0;
            }
        }
        return count;
    }

    /** The rows on either side of a row that the windows which judge it can take in. */
    public static int reach(int size) {
        return size + size / OVERLAP + Signal.LONGEST_HOLE;
    }

    /** Reads a list of sizes that {@link #write} wrote. */
    public static int[] readSizes(Decoder in) {
        int[] sizes = new int[in.integer(0, Integer.numberOfTrailingZeros(2 * LONGEST / SHORTEST))];
        Arrays.setAll(sizes, k -> SHORTEST << in.integer(0, Integer.numberOfTrailingZeros(LONGEST / SHORTEST)));
        return sizes;
    }

    public static void write(int[] sizes, Encoder out) {
        out.integer(sizes.length);
        Arrays.stream(sizes).forEach(size -> out.integer(Integer.numberOfTrailingZeros(size / SHORTEST)));
    }

    public int size() {
        return size;
    }

    public int count() {
        return size == 1 ? series.rows() : starts.length;
    }

    /** The windows' first rows, rising. Empty for the rows themselves. */
    public int[] starts() {
        return starts;
    }

    /** Each window's mean of those values that are not NaN; NaN if they are fewer than half. */
    public float[] means(double[] values) {
        return means(values, size);
    }

    /** The same of so many rows in each window's middle. */
    public float[] means(double[] values, int rows) {
        float[] means = new float[starts.length];
        for (int window = 0; window < starts.length; window++) {
            double sum = 0;
            int known = 0;
            for (int row = starts[window] + (size - rows) / 2, end = row + rows; row < end; row++) {
                if (!Double.isNaN(values[row])) {
                    sum += values[row];
                    known++;
                }
            }
            means[window] = 2 * known < rows ? Float.NaN : (float) (sum / known);
        }
        return means;
    }

    /**
     * Raises each row to what its windows say, where they say anything. Centred, that is the mean of those that hold it,
     * or their least. Live, it is the newest one that has ended.
     */
    public void raise(float[] rows, float[] values, boolean least) {
        if (size == 1) {
            for (int row = 0; row < rows.length; row++) {
                rows[row] = values[row] > rows[row] ? values[row] : rows[row];
            }
        } else if (alignment == Alignment.LIVE) {
            int stretch = 0;
            for (int window = 0; window < starts.length; window++) {
                int last = starts[window] + size - 1;
                while (series.end(stretch) <= last) {
                    stretch++;
                }
                raise(rows, last, Math.min(last + size / OVERLAP, series.end(stretch)), values[window]);
            }
        } else {
            raiseCentred(rows, values, least);
        }
    }

    private void raiseCentred(float[] rows, float[] values, boolean least) {
        int oldest = 0;
        int next = 0;
        for (int row = 0; oldest < starts.length; ) {
            while (next < starts.length && starts[next] <= row) {
                next++;
            }
            int end = Math.min(starts[oldest] + size, next < starts.length ? starts[next] : Integer.MAX_VALUE);
            float sum = 0;
            float lowest = Float.POSITIVE_INFINITY;
            int known = 0;
            for (int window = oldest; window < next; window++) {
                if (!Float.isNaN(values[window])) {
                    sum += values[window];
                    lowest = Math.min(lowest, values[window]);
                    known++;
                }
            }
            if (known > 0) {
                raise(rows, row, end, least ? lowest : sum / known);
            }
            row = end;
            while (oldest < starts.length && starts[oldest] + size <= row) {
                oldest++;
            }
        }
    }

    private static void raise(float[] rows, int from, int to, float value) {
        for (int row = from; row < to; row++) {
            rows[row] = value > rows[row] ? value : rows[row];
        }
    }
}
