package org.krylov.series.group;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.series.RecentRows;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/**
 * Fits a group's rows to those that a model remembers of it. The times tell whether they go on from there, overlap
 * them, or come after a gap. Without dates or numbers as times nothing tells that, so the remembered rows are not used
 * as history, and only serve to recognise rows that are given again.
 */
public final class Continuation {
    /** Rows without a time are known again by so many of the last ones, if these have so many different values. */
    private static final int ROWS_TO_RECOGNISE = 64;

    private static final int VALUES_TO_RECOGNISE = 8;

    private final RecentRows remembered;
    private final Pace pace;
    private final Group group;
    private final int seen;
    private final boolean adjoins;

    public Continuation(RecentRows recent, Group rows, Pace pace) {
        this.pace = pace;
        remembered = recent.on(rows.axis());
        if (remembered.rows() == 0 || rows.rows() == 0) {
            seen = 0;
            adjoins = false;
            group = rows;
        } else if (!isTimed(rows)) {
            seen = recognised(rows);
            adjoins = seen > 0;
            group = adjoins ? rows.after(RecentRows.NONE, remembered.position() - seen + 1) : rows;
        } else {
            seen = rowsUpToLast(rows);
            long first = rows.times(0, 1)[0];
            long last = remembered.times()[remembered.rows() - 1];
            adjoins = seen > 0 || rows.between(last, first) <= pace.gap();
            int before = 0;
            while (before < remembered.rows() && (seen == 0 || remembered.times()[before] < first)) {
                before++;
            }
            group = rows.after(remembered.head(before), firstPosition(rows, first, last));
        }
    }

    /** The group, with the remembered rows that come before its own; see {@link Group#earlierRows}. */
    public Group group() {
        return group;
    }

    /** How many of the group's first rows are no later than the last remembered one. */
    public int seenRows() {
        return seen;
    }

    /** Whether the group's first new row is known to follow the last remembered one, with no outage between them. */
    public boolean adjoins() {
        return adjoins;
    }

    /** Whether times tell how the rows lie to the remembered ones. */
    public boolean isTimed() {
        return isTimed(group);
    }

    /** As {@link Group#position}, but rows that nothing places are taken to follow the remembered ones. */
    public long position(int row) {
        return group.position(row, pace) + (isTimed() || adjoins ? 0 : remembered.position() + 1);
    }

    /** The first of the group's own rows that lies beyond this position; their number if there is none. */
    public int firstAfter(long position) {
        if (position >= remembered.position() || group.rows() == 0) {
            return seen;
        }
        long[] reached = {position(0)};
        int[] first = {reached[0] > position ? 0 : 1};
        if (group.axis() == TimeAxis.ROWS) {
            return (int) Math.max(0, Math.min(seen, position - reached[0] + 1));
        }
        group.forEachStep(0, seen, (row, before, length) -> {
            reached[0] += pace.steps(length);
            first[0] = reached[0] <= position ? row + 1 : first[0];
        });
        return Math.min(first[0], seen);
    }

    /** The pace of the remembered rows and the group's own together. */
    public Pace pace() {
        return group.pace(-group.earlierRows(), group.rows());
    }

    /** How many of the first rows lack some of this history, although the series may have had it. */
    public int rowsShortOf(int history) {
        boolean fromTheStart = adjoins && group.position() <= group.earlierRows();
        int known = adjoins ? group.earlierRows() : 0;
        return fromTheStart ? 0 : Math.max(0, Math.min(group.rows(), history - known));
    }

    /** What there is to remember once the group's rows have been seen: at most so many of the last. */
    public RecentRows lastRows(int most) {
        if (seen == group.rows()) {
            return remembered;
        }
        int to = group.rows();
        int from = Math.max(-group.earlierRows(), to - most);
        return new RecentRows(
                group.axis(),
                group.axis() == TimeAxis.ROWS ? new long[to - from] : group.times(from, to),
                group.offsets(from, to),
                group.recorded(from, to).toArray(double[][]::new),
                position(to - 1));
    }

    private static boolean isTimed(Group rows) {
        return rows.axis() != TimeAxis.ROWS && rows.axis() != TimeAxis.TIME;
    }

    private long firstPosition(Group rows, long first, long last) {
        if (seen == 0) {
            return remembered.position() + pace.steps(rows.between(last, first));
        }
        double early = rows.between(rows.times(seen - 1, seen)[0], last);
        long ahead = pace.step() > 0 ? Math.round(early / pace.step()) : 0;
        return remembered.position() - ahead - rows.position(seen - 1, pace);
    }

    private int rowsUpToLast(Group rows) {
        long[] times = remembered.times();
        long last = times[times.length - 1];
        boolean sharesStamps = IntStream.range(1, times.length).anyMatch(row -> times[row] == times[row - 1]);
        for (int from = 0; from < rows.rows(); from += SpooledLongs.BLOCK) {
            long[] own = rows.times(from, Math.min(rows.rows(), from + SpooledLongs.BLOCK));
            for (int i = 0; i < own.length; i++) {
                if (own[i] > last || (own[i] == last && sharesStamps && !isAmongLast(rows, from + i))) {
                    return from + i;
                }
            }
        }
        return rows.rows();
    }

    /** Where rows share their stamps, only the values tell whether one with the last stamp has been seen. */
    private boolean isAmongLast(Group rows, int row) {
        long[] times = remembered.times();
        List<double[]> own = rows.recorded(row, row + 1);
        return IntStream.range(0, times.length)
                .anyMatch(known -> times[known] == times[times.length - 1] && agree(own, 0, known, 1));
    }

    /** The rows up to the end of the first run that repeats the last remembered ones; 0 if there is none. */
    private int recognised(Group rows) {
        int length = Math.min(ROWS_TO_RECOGNISE, Math.min(rows.rows(), remembered.rows()));
        int known = remembered.rows() - length;
        boolean telling = Arrays.stream(remembered.columns())
                .anyMatch(values ->
                        Arrays.stream(values, known, values.length).distinct().count()
                                >= Math.min(length, VALUES_TO_RECOGNISE));
        for (int from = 0; telling && from + length <= rows.rows(); from += SpooledLongs.BLOCK) {
            int to = (int) Math.min(rows.rows(), (long) from + SpooledLongs.BLOCK + length - 1);
            List<double[]> own = rows.recorded(from, to);
            for (int first = 0; from + first + length <= to; first++) {
                if (agree(own, first, known, length)) {
                    return from + first + length;
                }
            }
        }
        return 0;
    }

    private boolean agree(List<double[]> own, int first, int known, int length) {
        for (int column = 0; column < own.size(); column++) {
            if (!Arrays.equals(
                    own.get(column), first, first + length, remembered.columns()[column], known, known + length)) {
                return false;
            }
        }
        return true;
    }
}
