package org.krylov.model;

import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.RecentRows;
import org.krylov.settings.Limits;
import org.krylov.time.TimeAxis;

/**
 * Where a group's series stood when the model last saw it.
 */
public record GroupMemory(RecentRows rows, Learning learning, LastEvent lastEvent) {
    public static final LastEvent NO_EVENT = new LastEvent(0, 0, 0);
    public static final GroupMemory NONE = of(RecentRows.NONE);

    private static final long FURTHEST_POSITION = 1L << 60;

    /**
     * How far the model has learnt the group's rows, by their {@link RecentRows#position}; -1 for not at all.
     *
     * @param lastLearnt the last row that it has taken in
     * @param lastMarked the last of those that the user has said to be normal
     * @param waitingRows how many of the last rows are yet to be judged, once the rows after them are known
     * @param newcomer whether an update has added the group, and it is still gathering its first rows
     */
    public record Learning(long lastLearnt, long lastMarked, int waitingRows, boolean newcomer) {}

    /**
     * The event that was under way at the last row.
     *
     * @param flagged its flagged rows; 0 if there was no event
     * @param spared the raised rows since the last flagged one that do not count towards the gap
     * @param gap the other rows since then
     */
    public record LastEvent(int flagged, int spared, int gap) {}

    /** After rows that are all normal. */
    public static GroupMemory of(RecentRows rows) {
        return new GroupMemory(rows, new Learning(rows.position(), rows.position(), 0, false), NO_EVENT);
    }

    byte[] toBytes() {
        Encoder out = new Encoder().integer(rows.axis().ordinal()).integer(rows.rows());
        for (double[] values : rows.columns()) {
            out.readings(values);
        }
        out.steadyLongs(rows.times());
        if (rows.axis() == TimeAxis.ZONED_DATE_TIME) {
            out.steadyLongs(rows.offsets());
        }
        out.steadyLongs(new long[] {rows.position(), learning.lastLearnt(), learning.lastMarked()});
        return out.integer(Math.min(learning.waitingRows(), rows.rows()))
                .flag(learning.newcomer())
                .integer(lastEvent.flagged())
                .integer(lastEvent.spared())
                .integer(lastEvent.gap())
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
        long[] times = in.steadyLongs(rows);
        long[] offsets = axis == TimeAxis.ZONED_DATE_TIME ? in.steadyLongs(rows) : new long[rows];
        long[] positions = in.steadyLongs(3);
        for (long position : positions) {
            Decoder.require(position >= -FURTHEST_POSITION && position <= FURTHEST_POSITION);
        }
        GroupMemory memory = new GroupMemory(
                new RecentRows(axis, times, offsets, values, positions[0]),
                new Learning(positions[1], positions[2], in.integer(0, rows), in.flag()),
                new LastEvent(
                        in.integer(0, Integer.MAX_VALUE),
                        in.integer(0, Integer.MAX_VALUE),
                        in.integer(0, Limits.EVENT_ROWS)));
        in.requireEnd();
        return memory;
    }
}
