package org.krylov.page;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.krylov.event.Event;

/**
 * Which of a group's rows share a bucket. If the page cannot hold all rows, those around the highest events stay
 * single, and the others are taken in runs.
 */
final class RowBuckets {
    /** A little more than a click on an event shows on either side of it. */
    private static final int CONTEXT_ROWS = 200;

    private final NavigableMap<Integer, Integer> singles = new TreeMap<>();
    private final int rows;
    private final int runRows;
    private long spareSingles;
    private long spareOutages;
    private int singleUntil;
    private int nextSingle;

    /**
     * @param budget how many values of each curve the page holds; a run takes two
     * @param events the group's, by rank
     */
    RowBuckets(int rows, long budget, List<Event> events) {
        this.rows = rows;
        if (rows <= budget) {
            runRows = 1;
            return;
        }
        spareSingles = budget * 3 / 8;
        for (Event event : events) {
            long context = Math.max(CONTEXT_ROWS, event.rows());
            if (!keepSingle(event.first() - context, event.last() + context)) {
                for (long row : new long[] {event.peak(), event.first(), event.last()}) {
                    keepSingle(row - CONTEXT_ROWS / 4, row + CONTEXT_ROWS / 4);
                }
            }
        }
        spareOutages = budget / 16;
        long runs = Math.max(1, (budget / 2 + spareSingles) / 2);
        runRows = (int) ((rows + runs - 1) / runs);
    }

    /** Whether some rows share a bucket. */
    boolean isReduced() {
        return runRows > 1;
    }

    /**
     * To be called for each row in turn.
     *
     * @param bucketRows the rows in the bucket under way
     */
    boolean startsBucket(int row, int bucketRows, boolean afterOutage) {
        if (row == nextSingle) {
            singleUntil = Math.max(singleUntil, singles.getOrDefault(row, 0));
            Map.Entry<Integer, Integer> next = singles.higherEntry(row);
            nextSingle = next == null ? -1 : next.getKey();
        }
        return row <= singleUntil || bucketRows >= runRows || (afterOutage && spareOutages-- > 0);
    }

    private boolean keepSingle(long first, long last) {
        int from = (int) Math.max(first, 0);
        int to = (int) Math.min(last + 1, rows);
        if (to - from > spareSingles) {
            return false;
        }
        spareSingles -= to - from;
        singles.merge(from, to, Math::max);
        return true;
    }
}
