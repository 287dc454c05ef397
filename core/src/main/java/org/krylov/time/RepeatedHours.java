package org.krylov.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the two passes of the hour that a zone repeats in autumn. A stamp with a zone's name and no offset is always
 * taken for the first, so only the order of one group's rows shows which belong to the second.
 */
public final class RepeatedHours {
    /** More than any zone has ever set its clocks back by. */
    private static final long LONGEST = TimeAxis.DAY;

    private final Map<ZoneOffsetTransition, List<Stamp>> nearChanges = new HashMap<>();
    private ZoneId zone = ZoneOffset.UTC;
    private @Nullable ZoneOffsetTransition change;
    private long knownFrom = Long.MAX_VALUE;
    private long knownTo;
    private long first = TimeAxis.MISSING;
    private long last;

    /** A row's position and its time. */
    public record Stamp(int row, long key) {}

    /** Takes the rows in the table's order. */
    public void see(int row, long key, ZoneId rowZone) {
        if (key == TimeAxis.MISSING) {
            return;
        }
        first = first == TimeAxis.MISSING ? key : first;
        last = key;
        if (key < knownFrom || key >= knownTo || !rowZone.equals(zone)) {
            zone = rowZone;
            knownFrom = key;
            change = zone.getRules()
                    .nextTransition(Instant.ofEpochSecond(Math.floorDiv(key - LONGEST, TimeAxis.SECOND)));
            knownTo = change == null ? Long.MAX_VALUE : instant(change) + LONGEST;
        }
        if (change != null && key >= instant(change) - length(change) && key < instant(change) + length(change)) {
            nearChanges.computeIfAbsent(change, next -> new ArrayList<>()).add(new Stamp(row, key));
        }
    }

    /** The rows of the second passes, each with its true time. */
    public List<Stamp> corrections() {
        List<Stamp> corrections = new ArrayList<>();
        nearChanges.forEach((back, seen) -> {
            // A row in the second pass shows that the stamps have offsets.
            if (seen.stream().allMatch(stamp -> stamp.key() < instant(back))) {
                List<Stamp> stamps = new ArrayList<>(seen);
                if (last < first) {
                    Collections.reverse(stamps);
                }
                secondPass(stamps)
                        .forEach(stamp -> corrections.add(new Stamp(stamp.row(), stamp.key() + length(back))));
            }
        });
        return corrections;
    }

    /** What follows the one step back; or, in hourly or sorted rows, the second of each pair of equal stamps. */
    private static List<Stamp> secondPass(List<Stamp> stamps) {
        int[] stepsBack = IntStream.range(1, stamps.size())
                .filter(i -> stamps.get(i).key() < stamps.get(i - 1).key())
                .toArray();
        if (stepsBack.length > 0) {
            int from = stepsBack.length == 1 ? stepsBack[0] : stamps.size();
            return stamps.subList(from, stamps.size());
        }
        boolean paired = stamps.size() % 2 == 0
                && IntStream.range(1, stamps.size())
                        .allMatch(i -> (stamps.get(i).key() == stamps.get(i - 1).key()) == (i % 2 == 1));
        return IntStream.range(0, paired ? stamps.size() / 2 : 0)
                .mapToObj(pair -> stamps.get(2 * pair + 1))
                .toList();
    }

    private static long instant(ZoneOffsetTransition change) {
        return change.toEpochSecond() * TimeAxis.SECOND;
    }

    /** Negative in spring, when nothing is repeated. */
    private static long length(ZoneOffsetTransition change) {
        return -change.getDuration().toSeconds() * TimeAxis.SECOND;
    }
}
