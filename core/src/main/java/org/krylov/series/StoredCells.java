package org.krylov.series;

import java.time.ZoneId;
import java.util.List;
import org.krylov.time.TimeAxis;

/**
 * What all groups of a table share: the slots that hold its cells, and what each slot means.
 *
 * @param timeSlot unused where the axis is that of the rows
 * @param zones the zones that the rows' tags refer to
 */
record StoredCells(
        SpooledLongs store, Roles roles, TimeAxis axis, int timeSlot, List<Channel> channels, List<ZoneId> zones) {
    /** A signal or an extra channel. */
    record Channel(int slot, ColumnReader reader) {}
}
