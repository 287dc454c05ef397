package org.krylov.series.group;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.krylov.series.RecentRows;
import org.krylov.series.column.ContextReader;
import org.krylov.time.TimeAxis;

/**
 * One group's cells as they were recorded. Rows from 0 on are the table's; those below 0 are remembered ones.
 *
 * @param start the position of row 0 in the store
 */
record GroupCells(StoredCells table, int start, RecentRows earlier) {
    long[] times(int from, int to) {
        if (table.axis() == TimeAxis.ROWS) {
            return LongStream.range(from, to).toArray();
        }
        long[] own = table.store().read(table.timeSlot(), start + Math.max(from, 0), start + Math.max(to, 0));
        return from >= 0 ? own : after(earlier.times(), from, to, own);
    }

    /** Of the table's own rows. */
    ZoneId[] zones(int from, int to) {
        return Arrays.stream(table.store().read(RowTag.SLOT, start + from, start + to))
                .mapToObj(tag -> table.zones().get(RowTag.zone(tag)))
                .toArray(ZoneId[]::new);
    }

    /** As in {@link RecentRows#offsets}. */
    long[] offsets(int from, int to) {
        if (table.axis() != TimeAxis.ZONED_DATE_TIME) {
            return new long[to - from];
        }
        long[] own = times(Math.max(from, 0), Math.max(to, 0));
        ZoneId[] zones = zones(Math.max(from, 0), Math.max(to, 0));
        Arrays.setAll(own, row -> TimeAxis.offset(own[row], zones[row]));
        return from >= 0 ? own : after(earlier.offsets(), from, to, own);
    }

    /** A signal, or an extra channel, which no model remembers. */
    double[] channel(int channel, int from, int to) {
        boolean signal = channel < table.roles().signals().size();
        return values(table.channels().get(channel), signal ? channel : -1, from, to);
    }

    double[] context(ContextReader reader, int number, int slot, int from, int to) {
        return values(
                new StoredCells.Channel(table.store(), slot, reader),
                table.roles().signals().size() + number,
                from,
                to);
    }

    /** @param remembered the column of the earlier rows; -1 if there is none */
    private double[] values(StoredCells.Channel channel, int remembered, int from, int to) {
        double[] values = new double[to - from];
        for (int row = from; row < Math.min(to, 0); row++) {
            values[row - from] = remembered < 0 ? Double.NaN : earlier.columns()[remembered][earlier.rows() + row];
        }
        TimeAxis coding = channel.reader().axis();
        channel.store()
                .scan(channel.slot(), start + Math.max(from, 0), start + Math.max(to, 0), (first, keys, count) -> {
                    int offset = first - start - from;
                    for (int i = 0; i < count; i++) {
                        values[offset + i] = keys[i] == TimeAxis.MISSING ? Double.NaN : coding.value(keys[i]);
                    }
                });
        return values;
    }

    private static long[] after(long[] earlier, int from, int to, long[] own) {
        long[] joined = Arrays.copyOfRange(earlier, earlier.length + from, earlier.length + to);
        System.arraycopy(own, 0, joined, joined.length - own.length, own.length);
        return joined;
    }
}
