package org.krylov.operator.block;

import java.util.List;

/**
 * The states of a run of rows within one stretch. A state is named by its newest row.
 *
 * @param width the coordinates of one state
 * @param step the rows that one application of the operator advances
 * @param spacing the rows from one state to the next, which divides the step
 */
public record StateRun(Reader reader, int width, int from, int to, int step, int spacing) {
    public interface Reader {
        /** Writes the row's state, or returns false if too much of it is missing. */
        boolean read(int row, double[] state);
    }

    public int count() {
        return to <= from ? 0 : (to - from - 1) / spacing + 1;
    }

    static long count(List<StateRun> runs) {
        return runs.stream().mapToLong(StateRun::count).sum();
    }

    int row(int nth) {
        return from + nth * spacing;
    }

    /** Its states from one row up to, but without, another. */
    public StateRun between(long lowest, long highest) {
        long skipped = (Math.max(0, Math.min(lowest, to) - from) + spacing - 1) / spacing;
        int first = (int) (from + skipped * spacing);
        return new StateRun(reader, width, first, (int) Math.max(first, Math.min(to, highest)), step, spacing);
    }

    /** All its rows, so ordered that a state's successor comes next. */
    int[] rows() {
        int[] rows = new int[count()];
        int at = 0;
        for (int phase = 0; phase < step && at < rows.length; phase += spacing) {
            for (long row = (long) from + phase; row < to; row += step) {
                rows[at++] = (int) row;
            }
        }
        return rows;
    }
}
