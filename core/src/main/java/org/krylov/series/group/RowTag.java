package org.krylov.series.group;

/** A row's position in the table, its group and its time zone, packed into the one long that travels with the row. */
final class RowTag {
    /** The slot that holds the tags. */
    static final int SLOT = 0;

    static final int ZONES = 1 << 12;

    private static final int GROUP_SHIFT = 32;
    private static final int ZONE_SHIFT = 52;

    private RowTag() {}

    static long of(int row, int group, int zone) {
        return row | (long) group << GROUP_SHIFT | (long) zone << ZONE_SHIFT;
    }

    static int row(long tag) {
        return (int) tag;
    }

    static int group(long tag) {
        return (int) (tag >> GROUP_SHIFT) & ((1 << ZONE_SHIFT - GROUP_SHIFT) - 1);
    }

    static int zone(long tag) {
        return (int) (tag >>> ZONE_SHIFT);
    }
}
