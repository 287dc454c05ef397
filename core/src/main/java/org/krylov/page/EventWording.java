package org.krylov.page;

import static org.krylov.page.Wording.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.event.Event;
import org.krylov.event.RankedEvents;
import org.krylov.event.ScoredTable;
import org.krylov.run.SettingName;
import org.krylov.series.GroupKey;
import org.krylov.series.group.Group;
import org.krylov.time.TimeAxis;

/** What the page and the figure of a scored table both say, and in which order they take its groups. */
record EventWording(ScoredTable table, RankedEvents ranked) {
    /** The groups that have rows: by their highest event, then by their highest score. */
    List<Group> worstFirst() {
        return Stream.concat(
                        ranked.events().stream().map(Event::group),
                        table.series().groups().stream()
                                .filter(group -> group.rows() > 0)
                                .sorted(Comparator.comparingDouble(ranked::highestScore)
                                        .reversed()))
                .distinct()
                .toList();
    }

    /** Empty for a table without groups. */
    Optional<String> groupName(Group group) {
        return table.series().roles().group().map(column -> group.key().name().orElse(GroupKey.MISSING));
    }

    String time(Object cell) {
        return (table.series().axis() == TimeAxis.ROWS ? "Row " : "") + Wording.time(cell);
    }

    /** The heading where there are no events. It gives no all-clear for rows that were not looked at. */
    String noEvents() {
        return ranked.caveat().isPresent() ? "Not everything could be checked" : "No events";
    }

    /** Why there are no events. */
    String withoutEvents() {
        if (ranked.tooShort() > 0) {
            return RankedEvents.ALL_TOO_SHORT;
        }
        double highest = table.series().groups().stream()
                .mapToDouble(ranked::highestScore)
                .max()
                .orElse(Double.NaN);
        return Double.isFinite(highest)
                ? "No row is flagged; the highest score is " + rounded(highest) + ". To see weaker events, raise "
                        + SettingName.SENSITIVITY + " or lower the threshold."
                : "No row has a score.";
    }
}
