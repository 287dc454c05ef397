package org.krylov.event;

import java.util.List;
import java.util.PriorityQueue;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Group;
import org.krylov.settings.EventSettings;
import org.krylov.settings.Limits;

/** The events of all groups by rank. No more are ever held than are kept. */
public final class RankedEvents {
    private final PriorityQueue<Event> kept = new PriorityQueue<>(Event.BY_RANK.reversed());
    private final EventSettings settings;
    private final double[] highestScores;
    private final List<Event> ranked;
    private long found;
    private long tooShort;

    public RankedEvents(ScoredTable table, EventSettings settings, Warnings warnings, Monitor monitor) {
        this.settings = settings;
        highestScores = new double[table.series().groups().size()];
        table.series().forEachGroup(monitor, "Finding events", (group, part) -> {
            Joiner joiner = new Joiner(table, group, settings.joiningGap(), this::offer);
            table.forEachRow(group, group.pace(group.rows()), part, joiner);
            joiner.endEvent();
            highestScores[group.index()] = joiner.highest();
        });
        ranked = kept.stream().sorted(Event.BY_RANK).toList();
        kept.clear();
        if (settings.top().isEmpty() && found > ranked.size()) {
            warnings.add("There are " + found + " events, of which the " + ranked.size()
                    + " highest are listed. Raise the threshold or the joining gap to get fewer.");
        }
    }

    /** The events that are kept, rank 1 first. */
    public List<Event> events() {
        return ranked;
    }

    /** How many events there are, those beyond the top included. */
    public long found() {
        return found;
    }

    /** How many were dropped for being too short. */
    public long tooShort() {
        return tooShort;
    }

    /** The highest score of any of the group's rows; minus infinity if none has a score. */
    public double highestScore(Group group) {
        return highestScores[group.index()];
    }

    private synchronized void offer(Event event) {
        if (event.rows() < settings.shortest()) {
            tooShort++;
            return;
        }
        found++;
        if (kept.size() < settings.top().orElse(Limits.EVENTS)) {
            kept.add(event);
        } else if (Event.BY_RANK.compare(event, kept.element()) < 0) {
            kept.remove();
            kept.add(event);
        }
    }
}
