package org.krylov.task;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.krylov.series.Series;
import org.krylov.series.SeriesJoin;

/** The latest normal rows, oldest first. As new ones come in the oldest go, which is how old behaviour fades. */
final class KeptRows {
    /** As many as the default false alarm rate needs. */
    private static final int FEWEST_BY_DEFAULT = 1_000;

    /** A hole of up to this share of the rows stays as blank rows, so that long cycles keep their phase across it. */
    private static final double LONGEST_HOLE = 0.1;

    private final Deque<Series> pieces;
    private final int most;
    private long rows;
    private boolean changed;

    /** @param most how many rows to keep; 0 for as many as there are */
    KeptRows(List<Series> normal, int most) {
        pieces = new ArrayDeque<>(normal);
        rows = normal.stream().mapToLong(Series::rows).sum();
        this.most = most > 0 ? most : (int) Math.max(rows, FEWEST_BY_DEFAULT);
    }

    int most() {
        return most;
    }

    long rows() {
        return rows;
    }

    /** Whether any row has been added. */
    boolean isChanged() {
        return changed;
    }

    List<Series> series() {
        return List.copyOf(pieces);
    }

    int longestHole() {
        return (int) (LONGEST_HOLE * most);
    }

    /** @param hole how many rows lie between the last kept one and these; below 0 if they do not follow it */
    void add(Series next, long hole) {
        if (pieces.isEmpty() || hole < 0 || hole > longestHole()) {
            pieces.addLast(next);
        } else {
            pieces.addLast(SeriesJoin.of(pieces.removeLast(), (int) hole, next));
            rows += hole;
        }
        rows += next.rows();
        changed = true;
        while (rows > most) {
            Series oldest = pieces.removeFirst();
            int dropped = (int) Math.min(oldest.rows(), rows - most);
            if (dropped < oldest.rows()) {
                pieces.addFirst(oldest.slice(dropped, oldest.rows()));
            }
            rows -= dropped;
        }
    }

    /** Drops so many of the newest rows, which are about to be added again. */
    void dropNewest(long count) {
        for (long left = count; left > 0 && !pieces.isEmpty(); ) {
            Series newest = pieces.removeLast();
            int dropped = (int) Math.min(newest.rows(), left);
            if (dropped < newest.rows()) {
                pieces.addLast(newest.slice(0, newest.rows() - dropped));
            }
            rows -= dropped;
            left -= dropped;
        }
    }
}
