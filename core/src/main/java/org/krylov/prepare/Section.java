package org.krylov.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.krylov.series.group.Group;
import org.krylov.settings.Step;

/** The rows that one group gets in the result, and the series that fill them: one, or one for each name. */
final class Section {
    private final Draft draft;
    private final Intervals intervals;
    private final long firstIndex;
    private final long lastIndex;

    /** A section before the step is known. */
    record Draft(List<@Nullable Object> key, List<Group> series, LongSummaryStatistics times, WallClock clock) {
        Draft(List<@Nullable Object> key) {
            this(key, new ArrayList<>(), new LongSummaryStatistics(), new WallClock());
        }
    }

    /** Its rows reach from the interval of one key to that of the other. */
    Section(Draft draft, Step step, Readings readings, long from, long to) {
        this.draft = draft;
        intervals = Intervals.of(step, readings.axis(), draft.clock(), from);
        firstIndex = intervals.index(from);
        lastIndex = Math.max(firstIndex, intervals.index(to));
    }

    /** The cells of the group columns. */
    List<@Nullable Object> key() {
        return draft.key();
    }

    List<Group> series() {
        return draft.series();
    }

    /** The key of the earliest reading. */
    long first() {
        return draft.times().getMin();
    }

    /** The key of the latest reading. */
    long last() {
        return draft.times().getMax();
    }

    /** How many rows it would have, however absurd that is. */
    double size() {
        return (double) lastIndex - firstIndex + 1;
    }

    int rows() {
        return (int) (lastIndex - firstIndex + 1);
    }

    /** The row that holds this time. A clock that goes back may lead just outside the rows, hence the bounds. */
    int row(long key) {
        return (int) (Math.min(Math.max(intervals.index(key), firstIndex), lastIndex) - firstIndex);
    }

    /** Whether two times lie in the same interval. */
    boolean isOneInterval(long key, long other) {
        return intervals.index(key) == intervals.index(other);
    }

    Object stamp(int row) {
        return intervals.stamp(firstIndex + row);
    }
}
