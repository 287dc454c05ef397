package org.krylov.model;

import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.RecentRows;
import org.krylov.time.TimeAxis;

/**
 * Where a group's series stood when the model last saw it.
 *
 * @param unjudged how many of the last rows are still to be judged normal or not, once the rows after them are known
 * @param calmRows how many calm rows have come since the last flagged one; {@link #NO_EVENT} if no event is under way
 * @param newcomer whether an update has added the group, and it is still gathering its first rows
 */
public record GroupMemory(RecentRows rows, int unjudged, int calmRows, boolean newcomer) {
    public static final int NO_EVENT = Integer.MAX_VALUE;
    public static final GroupMemory NONE = of(RecentRows.NONE);

    private static final long FURTHEST_POSITION = 1L << 61;

    /** After rows that are all normal. */
    public static GroupMemory of(RecentRows rows) {
        return new GroupMemory(rows, 0, NO_EVENT, false);
    }

    byte[] toBytes() {
        Encoder out = new Encoder().integer(rows.axis().ordinal()).integer(rows.rows());
        for (double[] values : rows.columns()) {
            out.readings(values);
        }
        out.steadyLongs(rows.times()).steadyLongs(rows.offsets());
        return out.count(Math.min(Math.max(rows.position(), 0), FURTHEST_POSITION))
                .integer(unjudged)
                .integer(calmRows)
                .flag(newcomer)
                .toBytes();
    }

    /** @param columns the signals and the context columns of the model */
    static GroupMemory fromBytes(byte[] bytes, int columns) {
        Decoder in = new Decoder(bytes);
        TimeAxis axis = in.choice(TimeAxis.values());
        int rows = in.length(Double.BYTES);
        double[][] values = new double[columns][];
        for (int column = 0; column < columns; column++) {
            values[column] = in.readings(rows);
        }
        RecentRows recent = new RecentRows(axis, in.steadyLongs(rows), in.steadyLongs(rows), values, in.count());
        GroupMemory memory = new GroupMemory(recent, in.integer(0, rows), in.integer(0, NO_EVENT), in.flag());
        in.requireEnd();
        Decoder.require(recent.position() <= FURTHEST_POSITION);
        return memory;
    }
}
