package org.krylov.event;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.group.Group;
import org.krylov.settings.EventSettings;
import org.krylov.settings.Limits;
import org.krylov.time.Pace;

/** The events of all groups by rank. No more are ever held than are kept. */
public final class RankedEvents {
    public static final String ALL_TOO_SHORT =
            "Every flagged stretch is shorter than " + SettingName.SHORTEST_EVENT + ". Lower it to see them.";

    private final PriorityQueue<Event> kept = new PriorityQueue<>(Event.BY_RANK.reversed());
    private final EventSettings settings;
    private final Predicate<Event> wanted;
    private final double[] highestScores;
    private final List<Event> ranked;
    private final Coverage coverage;
    private long found;
    private long tooShort;

    public RankedEvents(ScoredTable table, EventSettings settings, Warnings warnings, Monitor monitor) {
        this(table, settings, event -> true, warnings, monitor);
    }

    /** Of the wanted events only. */
    public RankedEvents(
            ScoredTable table, EventSettings settings, Predicate<Event> wanted, Warnings warnings, Monitor monitor) {
        this.wanted = wanted;
        this.settings = settings;
        highestScores = new double[table.series().groups().size()];
        coverage = new Coverage(table.series(), table.tableRows());
        Optional<Silences> silences = settings.silences() ? Optional.of(new Silences(table)) : Optional.empty();
        double finding = settings.described() ? 0.5 : 1;
        table.series().forEachGroup(monitor.part(0, finding), "Finding events", (group, part) -> {
            Joiner joiner = new Joiner(table, group, settings.joiningGap(), this::offer);
            Pace pace = group.pace(group.rows());
            table.forEachRow(group, pace, part, joiner);
            joiner.endEvent();
            highestScores[group.index()] = joiner.highest();
            coverage.add(group, joiner.scored());
            silences.ifPresent(finder -> finder.of(group, pace, part).forEach(this::offer));
        });
        List<Event> chosen = List.copyOf(kept);
        kept.clear();
        ranked = (settings.described() ? Accounts.add(table, chosen, monitor.part(finding, 1)) : chosen)
                .stream().sorted(Event.BY_RANK).toList();
        if (settings.top().isEmpty() && found > ranked.size()) {
            warnings.add("There are " + found + " events, of which the " + ranked.size()
                    + " highest are listed. Raise the threshold or " + SettingName.JOINING_GAP + " to get fewer.");
        }
        if (found == 0 && tooShort > 0) {
            warnings.add(ALL_TOO_SHORT);
        }
    }

    /** The events that are kept, rank 1 first. */
    public List<Event> events() {
        return ranked;
    }

    /** What must be said before the events if few rows, or not all groups, have a score. */
    public Optional<String> caveat() {
        return coverage.caveat();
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
        if (!wanted.test(event)) {
            return;
        }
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
