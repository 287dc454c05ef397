package org.krylov.series;

import org.krylov.run.Warnings;

/** One group's rows that have a time, in time order. It holds no cells: each call reads them, on any thread. */
public final class Group {
    private Group() {}

    /** The position in {@link SeriesTable#groups}. */
    public int index() {
        throw new UnsupportedOperationException();
    }

    public GroupKey key() {
        throw new UnsupportedOperationException();
    }

    /** How a sentence about the group starts: "Group 'Pump 7'", or "The table". */
    public String subject() {
        throw new UnsupportedOperationException();
    }

    public int rows() {
        throw new UnsupportedOperationException();
    }

    /** The pace of the first so many rows. */
    public Pace pace(int rows) {
        throw new UnsupportedOperationException();
    }

    /** Warns of outages and uneven steps. */
    public void reportSpacing(Pace pace, Warnings warnings) {
        throw new UnsupportedOperationException();
    }

    /** The signals, in the order of {@link Roles#signals}, and then the extra channels. */
    public Series series(int from, int to, Pace pace) {
        throw new UnsupportedOperationException();
    }

    /** The keys of the times; see {@link TimeAxis}. */
    public long[] times(int from, int to) {
        throw new UnsupportedOperationException();
    }

    /** One row's time as a cell of {@link TimeAxis#type}, in the row's own zone. */
    public Object time(int row) {
        throw new UnsupportedOperationException();
    }

    /** Where the rows are in the table, counted from 0. */
    public int[] tableRows(int from, int to) {
        throw new UnsupportedOperationException();
    }
}
