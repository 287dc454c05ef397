package org.krylov.evidence;

import java.util.Arrays;
import java.util.BitSet;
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

    public static final int SHORTEST = 16;
    private static final int LONGEST = 512;

    private final Series series;
    private final int size;
    private final int[] starts;
    private final Pieces pieces;

    private Windows(Series series, int size, Alignment alignment, int[] starts) {
        this.series = series;
        this.size = size;
        this.starts = starts;
        pieces = alignment == Alignment.LIVE ? Pieces.live(series, starts, size) : Pieces.centred(starts, size);
    }

    public static Windows ofRows(Series series) {
        return new Windows(series, 1, Alignment.LIVE, new int[0]);
    }

    public static Windows of(Series series, int size, Alignment alignment) {
        int stride = size / OVERLAP;
        boolean toEnds = alignment == Alignment.CENTRED;
        int[] starts = new int[series.rows() / stride + 2 * series.stretches()];
        int count = 0;
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int first = series.start(stretch);
            int last = series.end(stretch) - size;
            int start = first + Math.floorMod(-series.origin(stretch), stride);
            if (toEnds && start > first && first <= last) {
                starts[count++] = first;
            }
            for (; start <= last; start += stride) {
                starts[count++] = start;
            }
            if (toEnds && start - stride < last && first < last) {
                starts[count++] = last;
            }
        }
        return new Windows(series, size, alignment, Arrays.copyOf(starts, count));
    }

    /** The sizes of which the signal's known rows hold so many whole windows. They double from 16 to 512. */
    public static int[] sizes(Signal normal, double wholeWindows) {
        int[] runs = normal.unbrokenRuns();
        return IntStream.iterate(SHORTEST, size -> size <= LONGEST, size -> 2 * size)
                .filter(size -> unbroken(runs, size) >= (wholeWindows - 1) * size)
                .toArray();
    }

    /** How many rows end a run of so many without a long hole. */
    private static int unbroken(int[] runs, int size) {
        int count = 0;
        for (int run = 0; run < runs.length; run += 2) {
            count += Math.max(0, runs[run + 1] - runs[run] - size + 1);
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
        } else {
            pieces.raiseRows(rows, values, least);
        }
    }

    /** Marks the rows at which other windows take over. Between two such rows, all rows are raised alike. */
    public void markCuts(BitSet cuts) {
        pieces.markCuts(cuts);
    }

    /**
     * As {@link #raise(float[], float[], boolean)}, with one value for each run of rows from one cut to the next.
     *
     * @param cuts rising from 0 to the number of rows, with all those of {@link #markCuts}; the size must be above 1
     */
    public void raise(float[] runs, int[] cuts, float[] values, boolean least) {
        pieces.raiseRuns(runs, cuts, values, least);
    }
}
