package org.krylov.page;

import java.util.Arrays;
import java.util.List;
import org.krylov.series.group.Group;

/** Shares out what one page holds: first an outline to as many groups as fit, then detail, most to the worst groups. */
final class ValueBudget {
    /** A million rows of one signal fit whole, with their score and time. */
    private static final long PAGE_VALUES = 3_200_000;

    private static final int MOST_GROUPS = 500;

    /** A lowest and a highest value for about each pixel of a chart. */
    private static final int OUTLINE_VALUES = 2_000;

    /** Many groups of many signals get a coarser outline, down to this, rather than being left out. */
    private static final int FEWEST_OUTLINE_VALUES = 400;

    private ValueBudget() {}

    /** How many values of each curve the first groups get; those after them are left out. */
    static long[] share(List<Group> worstFirst, int curves) {
        long spare = PAGE_VALUES / curves;
        long reserve = spare / 4;
        long[] budgets = new long[Math.min(worstFirst.size(), MOST_GROUPS)];
        long even = (spare - reserve) / Math.max(1, budgets.length);
        long outline = Math.max(FEWEST_OUTLINE_VALUES, Math.min(OUTLINE_VALUES, even));
        long wanted = 0;
        int groups = 0;
        while (groups < budgets.length && spare > reserve) {
            int rows = worstFirst.get(groups).rows();
            budgets[groups] = Math.min(rows, outline);
            spare -= budgets[groups];
            wanted += rows - budgets[groups++];
        }
        for (int group = 0; group < groups; group++) {
            long want = worstFirst.get(group).rows() - budgets[group];
            wanted -= want;
            long fair = spare / Math.min(groups - group, 8);
            long given = Math.min(want, Math.max(spare - wanted, fair));
            budgets[group] += given;
            spare -= given;
        }
        return Arrays.copyOf(budgets, groups);
    }
}
