package org.krylov.series.group;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.krylov.series.Roles;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ContextReader;
import org.krylov.settings.ValueSettings;
import org.krylov.time.TimeAxis;

/**
 * What all groups of a table share: the slots that hold its cells, and what each slot means.
 *
 * @param timeSlot unused where the axis is that of the rows
 * @param contextSlots in the order of the columns' names
 * @param zones the zones that the rows' tags refer to
 */
record StoredCells(
        SpooledLongs store,
        Roles roles,
        TimeAxis axis,
        int timeSlot,
        List<Channel> channels,
        Map<ContextReader, Integer> contextSlots,
        List<ZoneId> zones) {
    StoredCells withValues(ValueSettings values) {
        return new StoredCells(store, roles.withValues(values), axis, timeSlot, channels, contextSlots, zones);
    }

    /** With these extra channels, one in each slot of their own store, in place of any others. */
    StoredCells withExtras(SpooledLongs own, ColumnReader[] readers) {
        List<Channel> all = new ArrayList<>(channels.subList(0, roles.signals().size()));
        for (int slot = 0; slot < readers.length; slot++) {
            all.add(new Channel(own, slot, readers[slot]));
        }
        return new StoredCells(store, roles, axis, timeSlot, all, contextSlots, zones);
    }

    /** A signal or an extra channel. */
    record Channel(SpooledLongs store, int slot, ColumnReader reader) {}
}
