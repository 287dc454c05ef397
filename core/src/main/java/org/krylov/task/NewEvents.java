package org.krylov.task;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.event.Event;
import org.krylov.event.OpenEvent;
import org.krylov.model.GroupMemory;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;

/** Tells the events that begin in a batch's new rows from those that an earlier update has listed. */
final class NewEvents implements Predicate<Event> {
    private static final int BLOCK = 1 << 16;

    /** A signal that was blank for so many rows at the end of a batch was listed as silent then. */
    private static final int SILENT_ROWS = 11;

    private final List<String> signals;
    private final Map<Optional<String>, Listed> groups = new ConcurrentHashMap<>();

    /**
     * @param seen the rows that the model had seen
     * @param until the row up to which flags belong to an earlier event
     */
    private record Listed(int seen, int until, Set<String> silent) {}

    NewEvents(List<String> signals) {
        this.signals = signals;
    }

    /** Takes in a group that has been scored, and returns its {@link GroupMemory#lastEvent}. */
    GroupMemory.LastEvent follow(GroupMemory memory, Continuation rows, TableScorer scorer) {
        Group group = rows.group();
        int seen = rows.seenRows();
        OpenEvent open = new OpenEvent(rows.adjoins() ? memory.lastEvent() : GroupMemory.NO_EVENT);
        for (int from = seen, to; from < group.rows(); from = to) {
            to = (int) Math.min(group.rows(), (long) from + BLOCK);
            open.follow(scorer.verdicts(group, from, to));
        }
        groups.put(group.key().id(), new Listed(seen, seen + open.inheritedRows(), silent(memory)));
        return open.event();
    }

    @Override
    public boolean test(Event event) {
        Listed listed = groups.get(event.group().key().id());
        if (listed == null) {
            return true;
        }
        if (event.silence() == null) {
            return event.first() >= listed.until();
        }
        String signal = event.contributor();
        boolean goesOn = signal == null
                ? listed.silent().size() == signals.size()
                : listed.silent().contains(signal);
        return event.last() >= listed.seen() && !(goesOn && event.first() <= listed.seen());
    }

    private Set<String> silent(GroupMemory memory) {
        int rows = memory.rows().rows();
        return IntStream.range(0, rows < SILENT_ROWS ? 0 : signals.size())
                .filter(signal -> Arrays.stream(memory.rows().columns()[signal], rows - SILENT_ROWS, rows)
                        .allMatch(Double::isNaN))
                .mapToObj(signals::get)
                .collect(Collectors.toSet());
    }
}
