package org.krylov.series;

import java.time.ZoneId;
import java.util.List;
import org.krylov.time.TimeAxis;

/**
 * What all groups of a table share: the lanes that hold its cells, and what each lane means.
 *
 * @param timeLane unused where the axis is that of the rows
 * @param zones the zones that the rows' tags refer to
 */
record Cells(Lanes lanes, Roles roles, TimeAxis axis, int timeLane, List<Channel> channels, List<ZoneId> zones) {
    /** A signal or an extra channel. */
    record Channel(int lane, Source source) {}
}
