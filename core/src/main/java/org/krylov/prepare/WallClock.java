package org.krylov.prepare;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.krylov.time.TimeAxis;

/**
 * The local time of one group's rows. Times such as 08:00+01:00 tell no rules, only the offset in force, so the clock
 * changes are taken from the rows themselves. Rows that hop between zones have no local time, and get UTC.
 */
final class WallClock {
    private static final int MOST_RUNS = 200_000;

    /** Clocks change twice a year, and in a few countries four times. */
    private static final long SHORTEST_SEASON = 90 * TimeAxis.DAY;

    private final NavigableMap<Long, ZoneId> zones = new TreeMap<>();
    private boolean mixed;

    /** Takes the first row of a run of rows in one zone. */
    void see(long key, ZoneId zone) {
        if (zones.size() < MOST_RUNS) {
            zones.put(key, zone);
        }
    }

    /** To be called once all rows are seen. It keeps only the changes. */
    void settle() {
        ZoneId current = null;
        for (Iterator<ZoneId> runs = zones.values().iterator(); runs.hasNext(); ) {
            ZoneId next = runs.next();
            if (next.equals(current)) {
                runs.remove();
            }
            current = next;
        }
        mixed = zones.size() > 1 && zones.size() > 3 + (zones.lastKey() - zones.firstKey()) / SHORTEST_SEASON;
        if (mixed) {
            zones.clear();
        }
    }

    boolean isMixed() {
        return mixed;
    }

    ZoneId zone(long key) {
        Map.Entry<Long, ZoneId> run = zones.floorEntry(key);
        run = run == null ? zones.firstEntry() : run;
        return run == null ? ZoneOffset.UTC : run.getValue();
    }

    /** How far the clock on the wall is ahead of UTC at this instant. */
    long offset(long key) {
        return zones.isEmpty() ? 0 : TimeAxis.offset(key, zone(key));
    }

    /** The zone in which the clock first shows this local time. */
    ZoneId zoneShowing(long local) {
        ZoneId before = zone(local - TimeAxis.DAY);
        return zone(TimeAxis.inZone(local, before));
    }
}
