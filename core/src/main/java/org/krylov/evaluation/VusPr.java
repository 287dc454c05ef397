package org.krylov.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;

/**
 * The volume under the precision-recall surface (Paparrizos et al. 2022), as the TSB-AD leaderboard computes it: the
 * mean, over buffer widths from 0 up, of an average precision in which rows near a labelled event earn partial credit.
 */
public final class VusPr {
    /** The leaderboard's buffer for a series without a clear period. */
    private static final int DEFAULT_BUFFER = 125;

    private static final int CUTS = 250;
    static final int PERIOD_ROWS = 20_000;
    private static final int PERIOD_LAGS = 400;
    private static final int SHORTEST_PERIOD = 6;
    private static final int LONGEST_PERIOD = 303;
    private static final int FAR = Integer.MAX_VALUE;

    private final Runs events;
    /** Per row, the first cut at which it is flagged. */
    private final short[] entry;

    private final double[] flagged = new double[CUTS];
    private final double[] hits = new double[CUTS];
    /** Per event, the first cut that flags a row in it or in its buffer so far. */
    private final int[] eventEntry;

    // The normal rows that the widest buffer reaches, with their distances to the two nearest event edges.
    private final int[] nearRows;
    private final int[] nearest;
    private final int[] secondNearest;

    private VusPr(boolean[] labels, double[] scores, int buffer) {
        events = new Runs(labels, new BitSet());
        entry = entries(scores);
        for (int row = 0; row < labels.length; row++) {
            flagged[entry[row]]++;
            hits[entry[row]] += labels[row] ? 1 : 0;
        }
        accumulate(flagged);
        accumulate(hits);
        eventEntry = new int[events.count()];
        Arrays.setAll(eventEntry, event -> IntStream.rangeClosed(events.first(event), events.last(event))
                .map(row -> entry[row])
                .min()
                .orElseThrow());

        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder seconds = IntStream.builder();
        int next = 0;
        for (int row = 0; row < labels.length; row++) {
            while (next < events.count() && events.first(next) <= row) {
                next++;
            }
            int behind = next > 0 ? row - events.last(next - 1) : FAR;
            int ahead = next < events.count() ? events.first(next) - row : FAR;
            if (!labels[row] && Math.min(behind, ahead) <= buffer / 2) {
                int furtherBehind = next > 1 ? row - events.last(next - 2) : FAR;
                int furtherAhead = next + 1 < events.count() ? events.first(next + 1) - row : FAR;
                rows.add(row);
                firsts.add(Math.min(behind, ahead));
                seconds.add(Math.min(Math.max(behind, ahead), Math.min(furtherBehind, furtherAhead)));
            }
        }
        nearRows = rows.build().toArray();
        nearest = firsts.build().toArray();
        secondNearest = seconds.build().toArray();
    }

    /** Labels and scores are in time order, and no score is NaN. The result is NaN if no row is labelled. */
    public static double of(boolean[] labels, double[] scores, int buffer, Monitor monitor) {
        if (IntStream.range(0, labels.length).noneMatch(row -> labels[row])) {
            return Double.NaN;
        }
        VusPr surface = new VusPr(labels, scores, buffer);
        double volume = 0;
        for (int width = 0; width <= buffer; width++) {
            monitor.checkCancelled();
            volume += surface.area(width);
        }
        return volume / (buffer + 1);
    }

    /** The leaderboard's buffer: the lag of the signal's highest autocorrelation peak, if that is a plausible period. */
    public static int buffer(double[] signal) {
        double[] y = Arrays.copyOf(signal, Math.min(signal.length, PERIOD_ROWS));
        double mean = Arrays.stream(y).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(y, row -> Double.isFinite(y[row]) ? y[row] - mean : 0);
        if (Arrays.stream(y).allMatch(value -> value == y[0])) {
            return DEFAULT_BUFFER;
        }
        double[] covariance = new double[Math.min(PERIOD_LAGS + 1, y.length)];
        for (int lag = 0; lag < covariance.length; lag++) {
            for (int row = lag; row < y.length; row++) {
                covariance[lag] += y[row] * y[row - lag];
            }
        }
        int best = 0;
        for (int lag = 4; lag + 1 < covariance.length; lag++) {
            boolean peak = covariance[lag] > covariance[lag - 1] && covariance[lag] > covariance[lag + 1];
            if (peak && (best == 0 || covariance[lag] > covariance[best])) {
                best = lag;
            }
        }
        return best < SHORTEST_PERIOD || best > LONGEST_PERIOD ? DEFAULT_BUFFER : best;
    }

    private static short[] entries(double[] scores) {
        int n = scores.length;
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        double[] levels = new double[CUTS];
        double step = (n - 1.0) / (CUTS - 1);
        Arrays.setAll(levels, cut -> cut == CUTS - 1 ? sorted[0] : sorted[n - 1 - (int) (cut * step)]);
        short[] entries = new short[n];
        for (int row = 0; row < n; row++) {
            int low = 0;
            int high = CUTS - 1;
            while (low < high) {
                int middle = (low + high) / 2;
                if (levels[middle] <= scores[row]) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            entries[row] = (short) low;
        }
        return entries;
    }

    /** To be called with widths rising from 0. */
    private double area(int width) {
        int half = width / 2;
        double[] near = new double[CUTS];
        for (int i = 0; i < nearRows.length; i++) {
            if (nearest[i] <= half) {
                // Credit is capped at 1, which any two edges together pass.
                near[entry[nearRows[i]]] += secondNearest[i] <= half ? 1 : Math.sqrt(1 - (double) nearest[i] / width);
            }
        }
        accumulate(near);
        double[] found = foundEvents(half);
        double area = 0;
        double recalled = 0;
        for (int cut = 0; cut < CUTS; cut++) {
            double credit = hits[cut] + near[cut];
            double recall = Math.min(credit / (hits[CUTS - 1] + near[cut] / 2), 1) * found[cut] / found[CUTS - 1];
            area += (recall - recalled) * credit / flagged[cut];
            recalled = recall;
        }
        return area;
    }

    /** Per cut, the events with a flagged row; events whose buffers touch count as one. */
    private double[] foundEvents(int half) {
        double[] found = new double[CUTS];
        int earliest = CUTS;
        for (int event = 0; event < events.count(); event++) {
            int before = entry[Math.max(events.first(event) - half, 0)];
            int after = entry[Math.min(events.last(event) + half, entry.length - 1)];
            eventEntry[event] = Math.min(eventEntry[event], Math.min(before, after));
            earliest = Math.min(earliest, eventEntry[event]);
            if (event + 1 == events.count() || events.last(event) + half < events.first(event + 1) - half) {
                found[earliest]++;
                earliest = CUTS;
            }
        }
        accumulate(found);
        return found;
    }

    private static void accumulate(double[] counts) {
        for (int cut = 1; cut < CUTS; cut++) {
            counts[cut] += counts[cut - 1];
        }
    }
}
