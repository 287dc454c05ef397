package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.BitSet;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** Some rows of a series, and which of them can be trusted. */
final class Part {
    /** Flags come late and flicker, so raised rows are not trusted either, until so many have brought no flag. */
    private static final int DOUBTED_ROWS = 16;

    private static final int WIDEST_MARGIN = 64;

    /** A short table cannot spare so many. */
    private static final int ROWS_PER_MARGIN = 32;

    private final Series series;
    private final int[] verdicts;
    private final BitSet doubted = new BitSet();
    private final BitSet flagged = new BitSet();
    private final BitSet outages = new BitSet();

    Part(JudgedRows rows, int from, int to, Alignment alignment) {
        // The row before the part shows whether an outage precedes it.
        int before = Math.min(from, 1);
        Series read = rows.series(from - before, to);
        for (int stretch = 1; stretch < read.stretches(); stretch++) {
            outages.set(read.start(stretch) - before);
        }
        series = before == 0 ? read : read.slice(before, read.rows());
        int lead = Math.min(from, DOUBTED_ROWS);
        int[] longer = rows.verdicts(from - lead, to);
        verdicts = Arrays.copyOfRange(longer, lead, longer.length);
        int raised = 0;
        for (int row = -lead; row < verdicts.length; row++) {
            int verdict = longer[row + lead];
            raised = verdict == JudgedRows.RAISED ? raised + 1 : 0;
            if (row >= 0 && verdict != JudgedRows.CALM && raised <= DOUBTED_ROWS) {
                doubted.set(row);
                flagged.set(row, verdict >= JudgedRows.FLAGGED);
            }
        }
        // Seen from both sides, a raised row matters only if it leads up to a flag or away from one.
        for (int first = doubted.nextSetBit(0); first >= 0 && alignment == Alignment.CENTRED; ) {
            int end = doubted.nextClearBit(first);
            if (Arrays.stream(verdicts, first, end).allMatch(verdict -> verdict == JudgedRows.RAISED)) {
                doubted.clear(first, end);
            }
            first = doubted.nextSetBit(end);
        }
    }

    Series series() {
        return series;
    }

    Predictor.Breaks breaks() {
        return new Predictor.Breaks(outages, flagged);
    }

    boolean isTrusted(int row) {
        return !doubted.get(row);
    }

    /** Whether the row is flagged, and no other signal is blamed for it. */
    boolean mayBlame(int row, int signal) {
        return verdicts[row] == signal || verdicts[row] == JudgedRows.FLAGGED;
    }

    /** The rows to learn from, with NaN for the others. A fault may reach beyond its flags by their length. */
    Series normal() {
        BitSet near = (BitSet) doubted.clone();
        for (int first = flagged.nextSetBit(0), end; first >= 0; first = flagged.nextSetBit(end)) {
            end = flagged.nextClearBit(first);
            int margin = Math.min(Math.min(WIDEST_MARGIN, verdicts.length / ROWS_PER_MARGIN), end - first - 1);
            near.set(Math.max(0, first - margin), Math.min(verdicts.length, end + margin));
        }
        double[][] channels = new double[series.channels()][];
        Arrays.setAll(channels, channel -> without(near, series.channel(channel)));
        return series.withChannels(channels);
    }

    /** A copy of values of these rows, with NaN where they are not to be trusted. */
    double[] trusted(double[] values) {
        return without(doubted, values);
    }

    private static double[] without(BitSet rows, double[] values) {
        double[] kept = values.clone();
        rows.stream().forEach(row -> kept[row] = Double.NaN);
        return kept;
    }
}
