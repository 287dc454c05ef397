package org.krylov.event;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.krylov.series.group.Group;

/**
 * A stretch of one group that starts and ends with a flagged row, or one without data. Rows count within the group, in
 * time order. Where a silence has no rows at all, its first and last are those on its two sides.
 *
 * @param peak the first flagged row with the highest score
 * @param score NaN for a silence
 * @param contributor the signal most to blame at the peak; null if the table does not tell
 * @param account null unless events are described; a silence always has one
 */
public record Event(
        Group group,
        int first,
        int last,
        int peak,
        double score,
        @Nullable String contributor,
        @Nullable Account account,
        @Nullable Silence silence) {
    /**
     * Silences that still last, as they hide all else; then the highest peak; then other silences. Among equals, the
     * longest. No two events tie, so threads cannot change the ranks.
     */
    static final Comparator<Event> BY_RANK = Comparator.comparingDouble(Event::weight)
            .thenComparingInt(Event::rows)
            .reversed()
            .thenComparingInt(event -> event.group().index())
            .thenComparingInt(Event::first)
            .thenComparing(event -> String.valueOf(event.contributor()));

    /**
     * @param rows how many readings are missing
     * @param lasting whether the group has had no data at all since
     * @param end the table's last time if the group's rows stop before that; else null
     */
    public record Silence(
            int rows, boolean lasting, @Nullable Object end) {}

    public int rows() {
        return silence == null ? last - first + 1 : silence.rows();
    }

    Event with(Account told) {
        return new Event(group, first, last, peak, score, contributor, told, silence);
    }

    private double weight() {
        if (silence == null) {
            return score;
        }
        return silence.lasting() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
