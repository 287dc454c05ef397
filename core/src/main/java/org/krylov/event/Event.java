package org.krylov.event;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.krylov.series.Group;

/**
 * A stretch of one group that starts and ends with a flagged row. Rows count within the group, in time order.
 *
 * @param peak the first flagged row with the highest score
 * @param contributor the signal most to blame at the peak; null if the table does not tell
 */
public record Event(
        Group group,
        int first,
        int last,
        int peak,
        double score,
        @Nullable String contributor) {
    /** The highest peak first, then the longest. No two events tie, so threads cannot change the ranks. */
    static final Comparator<Event> BY_RANK = Comparator.comparingDouble(Event::score)
            .thenComparingInt(Event::rows)
            .reversed()
            .thenComparingInt(event -> event.group().index())
            .thenComparingInt(Event::first);

    public int rows() {
        return last - first + 1;
    }
}
