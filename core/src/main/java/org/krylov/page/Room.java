package org.krylov.page;

import java.util.Arrays;
import java.util.List;
import org.krylov.series.Group;

/** Shares out what one page holds: first an outline to as many groups as fit, then detail, most to the worst groups. */
final class Room {
    /** A million rows of one signal fit whole, with their score and time. */
    private static final long PAGE_VALUES = 3_200_000;

    private static final int MOST_GROUPS = 500;

    /** A lowest and a highest value for about each pixel of a chart. */
    private static final int OUTLINE_VALUES = 2_000;

    private Room() {}

    /** How many values of each curve the first groups get; those after them are left out. */
    static long[] share(List<Group> worstFirst, int curves) {
        long spare = PAGE_VALUES / curves;
        long reserve = spare / 4;
        long[] room = new long[Math.min(worstFirst.size(), MOST_GROUPS)];
        long wanted = 0;
        int groups = 0;
        while (groups < room.length && spare > reserve) {
            int rows = worstFirst.get(groups).rows();
            room[groups] = Math.min(rows, OUTLINE_VALUES);
            spare -= room[groups];
            wanted += rows - room[groups++];
        }
        for (int group = 0; group < groups; group++) {
            long want = worstFirst.get(group).rows() - room[group];
            wanted -= want;
            long fair = spare / Math.min(groups - group, 8);
            long given = Math.min(want, Math.max(spare - wanted, fair));
            room[group] += given;
            spare -= given;
        }
        return Arrays.copyOf(room, groups);
    }
}
