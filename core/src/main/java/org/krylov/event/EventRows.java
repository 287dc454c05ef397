package org.krylov.event;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.krylov.detector.expected.Band;
import org.krylov.detector.expected.Expectation.Bands;
import org.krylov.detector.expected.JudgedRows;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/** One group of a scored table, in which every row of an event counts as flagged. */
final class EventRows implements JudgedRows {
    /** An event is not seen to end unless so many scored rows, or this share of its own, follow it. */
    private static final int ROWS_AFTER = 4;

    private static final double SHARE_AFTER = 0.05;

    private final ScoredTable table;
    private final Group group;
    private final Pace pace;
    private final int[] channels;
    private final NavigableMap<Integer, Event> byFirst = new TreeMap<>();

    EventRows(ScoredTable table, List<Event> events) {
        this.table = table;
        group = events.get(0).group();
        pace = group.pace(group.rows());
        channels = table.signals().stream().mapToInt(table::signalChannel).toArray();
        events.forEach(event -> byFirst.put(event.first(), event));
    }

    @Override
    public int rows() {
        return group.rows();
    }

    @Override
    public Series series(int from, int to) {
        return group.series(from, to, pace).select(channels);
    }

    @Override
    public int[] verdicts(int from, int to) {
        int[] verdicts = Arrays.stream(group.values(table.verdictChannel(), from, to))
                .mapToInt(verdict -> Verdicts.isFlagged(verdict) ? FLAGGED : Verdicts.isRaised(verdict) ? RAISED : CALM)
                .toArray();
        int earliest = Objects.requireNonNullElse(byFirst.floorKey(from), from);
        for (Event event : byFirst.subMap(earliest, to).values()) {
            int start = Math.max(from, event.first());
            Arrays.fill(verdicts, start - from, Math.max(start, Math.min(to, event.last() + 1)) - from, blamed(event));
        }
        return verdicts;
    }

    Pace pace() {
        return pace;
    }

    /** The main contributor's place among the signals; -1 if it is unknown, or not among them. */
    int blamed(Event event) {
        return event.contributor() == null ? -1 : table.signals().indexOf(event.contributor());
    }

    /** Whether the table gives no sign that the event is over. */
    boolean lastsToEnd(Event event) {
        int after = event.last() + 1;
        double allowed = SHARE_AFTER * event.rows();
        return group.rows() - after <= allowed
                && Arrays.stream(group.values(table.scoreChannel(), after, group.rows()))
                                .filter(Double::isFinite)
                                .count()
                        < ROWS_AFTER;
    }

    /** @param learnt serves where the table has no band of its own */
    Excerpt excerpt(int signal, int from, int to, Bands learnt) {
        int channel = table.bandChannel(table.signals().get(signal));
        Band band = channel < 0
                ? learnt.best()
                : new Band(
                        group.values(channel, from, to),
                        group.values(channel + 1, from, to),
                        group.values(channel + 2, from, to));
        return new Excerpt(signal, from, series(from, to).channel(signal), band, learnt.alone());
    }
}
