package org.krylov.detector.expected;

import org.jspecify.annotations.Nullable;

/**
 * Follows the drift, and takes back what turns out to be part of a fault. Flags start late and have holes, so from each
 * surprising row on, a second filter is kept that has not seen it. If a flag follows, that one goes on.
 */
final class Follower {
    private static final double SURPRISE = 3.5;
    private static final int ROWS_TO_RETURN = 3;

    /** A fault is taken to go on after its flags for so many rows, and as many more as were flagged. */
    private static final int LEAST_HOLE = 8;

    /** A surprise that no flag has followed within so many rows stands. */
    private static final int LONGEST_HOLE = 128;

    private Drift.Filter filter;
    private Drift.@Nullable Filter unswayed;
    private int flagged;
    private int unflagged;
    private int inside;

    Follower(Drift.Filter filter) {
        this.filter = filter;
    }

    /** Whether the rows since the last flag have not come back, and so count as part of its fault. */
    boolean isInHole() {
        return unswayed != null && flagged > 0;
    }

    /** Whether a flag could still take the latest rows back. */
    boolean isInDoubt() {
        return unswayed != null;
    }

    /** The filter that speaks for the next row. */
    Drift.Filter filter() {
        return unswayed != null && flagged > 0 ? unswayed : filter;
    }

    void seeFlagged() {
        filter = unswayed == null ? filter : unswayed;
        unswayed = null;
        flagged = Math.min(flagged + 1, LONGEST_HOLE);
        filter.see(Double.NaN);
    }

    /** @param left what the course leaves of the row; NaN if that is not known */
    void see(double left, double spread) {
        Drift.Filter judge = unswayed == null ? filter : unswayed;
        boolean surprising = Math.abs(left - judge.value()) > SURPRISE * spread * Math.sqrt(judge.variance());
        if (unswayed == null && surprising) {
            unswayed = filter.copy();
            unflagged = 0;
        }
        if (unswayed != null) {
            unswayed.see(Double.NaN);
        }
        filter.see(left);
        if (!Double.isNaN(left)) {
            inside = surprising ? 0 : inside + 1;
            if (inside >= ROWS_TO_RETURN || ++unflagged > LONGEST_HOLE) {
                unswayed = null;
            }
            if (unswayed == null || unflagged > LEAST_HOLE + flagged) {
                flagged = 0;
            }
        }
    }
}
