package org.krylov.detector.standard;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Windows;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * Finds the rows that only lie beside a fault. A long window that holds a short fault raises all its rows, so the edges
 * are set by the shortest windows that see the fault well, and then by the single rows that are wrong.
 */
final class FaultEdges {
    /** Windows see a fault well if they get this share of what the best size gets, and are sure of it by themselves. */
    private static final double SEEN_WELL = 0.45;

    private static final double SEEN_PLAINLY = 20;
    private static final double SURE = 5;

    /** A row is inside with this share of the fault's peak, or with a value that would be a fault anywhere. */
    private static final double INSIDE = 0.15;

    private static final double PLAINLY_INSIDE = 6;

    /** A gap is part of the fault if this share of the rows on both sides is, over some window size. */
    private static final int DENSE_ONE_IN = 4;

    /** Live, closing a gap may only lengthen an event that is over, so it takes windows of this size. */
    private static final int LASTING = 128;

    private static final int LONGEST_GAP = 256;

    private final Signal signal;
    private final boolean live;
    private final float[] within;
    private final float[] exact;
    private final TreeMap<Integer, List<Curve>> bySize;

    private FaultEdges(List<Curve> curves, Signal signal, Alignment alignment) {
        this.signal = signal;
        live = alignment == Alignment.LIVE;
        within = ofUse(curves, Measure.Use.INSIDE);
        exact = ofUse(curves, Measure.Use.SCORES_AND_EXACT_EDGES);
        bySize = curves.stream()
                .filter(curve -> curve.measure().use() != Measure.Use.SCORES
                        && curve.measure().use() != Measure.Use.INSIDE)
                .collect(Collectors.groupingBy(curve -> curve.windows().size(), TreeMap::new, Collectors.toList()));
    }

    private float[] ofUse(List<Curve> curves, Measure.Use use) {
        return Combination.sharp(
                curves.stream().filter(curve -> curve.measure().use() == use).toList(), signal.rows());
    }

    /** The rows that a fault nearby explains. */
    static BitSet beside(List<Curve> curves, Signal signal, Alignment alignment) {
        return new FaultEdges(curves, signal, alignment).find();
    }

    /** By how many rows this lengthens the reach of windows of up to this size. */
    static int reach(int size, Alignment alignment) {
        int gap = Math.min(size, LONGEST_GAP);
        return (alignment == Alignment.LIVE ? Windows.reach(size) + gap * 3 / 2 : size + gap) + WrongRows.REACH;
    }

    private BitSet find() {
        List<Curve> ofRows = Objects.requireNonNullElse(bySize.remove(1), List.of());
        float[] rows = Combination.sharp(ofRows, signal.rows());
        BitSet beside = new BitSet();
        List<float[]> levels = bySize.values().stream()
                .map(own -> Combination.sharp(own, signal.rows()))
                .toList();
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            int end = series.end(stretch);
            BitSet echoes = new WrongRows(exact, start, end).overrule(rows, live);
            BitSet inside = levels.isEmpty() ? new BitSet() : byWindows(levels, start, end, beside);
            if (live) {
                new WrongRows(rows, start, end).endLive(signal.values(), beside);
            } else {
                new WrongRows(rows, start, end).trim(beside, row -> !levels.isEmpty() && levels.get(0)[row] >= SURE);
            }
            inside.andNot(beside.get(start, end));
            for (int row = start; row < end; row++) {
                if (rows[row] > SURE || within[row] > SURE / 2) {
                    inside.set(row - start);
                    beside.clear(row);
                }
            }
            closeGaps(inside, start, end, beside);
            beside.or(echoes);
        }
        return beside;
    }

    /** Marks the rows beside a fault, and returns those inside one, counted from the stretch's start. */
    private BitSet byWindows(List<float[]> levels, int start, int end, BitSet beside) {
        int around = live ? Windows.reach(bySize.lastKey()) : bySize.lastKey();
        BitSet near = new BitSet();
        levels.forEach(level -> markNearSure(level, start, end, around, near));
        BitSet inside = new BitSet();
        for (int from = near.nextSetBit(0), to; from >= 0; from = near.nextSetBit(to)) {
            to = near.nextClearBit(from);
            float[][] peaks = new float[levels.size()][];
            for (int k = 0; k < peaks.length; k++) {
                peaks[k] = peaks(levels.get(k), start + from, start + to, around);
            }
            for (int i = from; i < to; i++) {
                int size = shortestSeeing(peaks, i - from);
                if (size >= 0) {
                    float value = levels.get(size)[start + i];
                    if (value < Math.min(PLAINLY_INSIDE, INSIDE * peaks[size][i - from])) {
                        beside.set(start + i);
                    } else if (value >= SURE / 2) {
                        inside.set(i);
                    }
                }
            }
        }
        return inside;
    }

    /** Marks the rows near one that these windows are sure of, counted from the stretch's start. No other has an edge. */
    private static void markNearSure(float[] level, int start, int end, int around, BitSet near) {
        for (int row = start; row < end; row++) {
            if (level[row] >= SURE) {
                near.set(Math.max(0, row - start - around), Math.min(end, row + around + 1) - start);
            }
        }
    }

    /** The first size whose peak around a row shows a fault well; -1 if there is none. */
    private static int shortestSeeing(float[][] peaks, int row) {
        float best = 0;
        for (float[] peak : peaks) {
            best = peak[row] > best ? peak[row] : best;
        }
        double least = Math.max(SURE, Math.min(SEEN_PLAINLY, SEEN_WELL * best));
        for (int size = 0; size < peaks.length; size++) {
            if (peaks[size][row] >= least) {
                return size;
            }
        }
        return -1;
    }

    /** The highest value within so many rows of each row; live, of those before it. 0 unless it is sure. */
    private float[] peaks(float[] level, int start, int end, int around) {
        float[] peaks = new float[end - start];
        int[] queue = new int[end - start];
        int head = 0;
        int tail = 0;
        for (int row = start, next = start; row < end; row++) {
            for (; next < end && next <= row + (live ? 0 : around); next++) {
                if (level[next] >= SURE) {
                    while (tail > head && level[queue[tail - 1]] <= level[next]) {
                        tail--;
                    }
                    queue[tail++] = next;
                }
            }
            head += head < tail && queue[head] < row - around ? 1 : 0;
            peaks[row - start] = head < tail ? level[queue[head]] : 0;
        }
        return peaks;
    }

    /** A fault that short windows see only in each cycle's peak is still one fault. Live, it must have lasted a while. */
    private void closeGaps(BitSet inside, int start, int end, BitSet beside) {
        int[] before = new int[end - start + 1];
        for (int i = 0; i < end - start; i++) {
            before[i + 1] = before[i] + (inside.get(i) ? 1 : 0);
        }
        int[] sizes = bySize.keySet().stream()
                .filter(size -> size >= (live ? LASTING : LASTING / 4) && size <= LONGEST_GAP)
                .mapToInt(size -> live ? size / 2 : size)
                .toArray();
        for (int row = beside.nextSetBit(start); row >= 0; row = beside.nextSetBit(row + 1)) {
            int i = row - start;
            for (int size : sizes) {
                if (isDense(before, i - size, i)
                        && (live
                                ? isDense(before, i - 2 * size, i - size) && isDense(before, i - 3 * size, i - 2 * size)
                                : isDense(before, i + 1, Math.min(i + 1 + size, end - start)))) {
                    beside.clear(row);
                    break;
                }
            }
        }
    }

    private static boolean isDense(int[] before, int from, int to) {
        return DENSE_ONE_IN * (before[Math.max(0, to)] - before[Math.max(0, from)]) >= to - from;
    }
}
