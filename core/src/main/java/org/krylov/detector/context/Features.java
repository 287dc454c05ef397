package org.krylov.detector.context;

import java.util.List;

/**
 * The features of a series' rows. A mark, such as a holiday, has two more, which depend on the signal: its usual value
 * at that time of the week, and at that time on a Sunday. So a mark can shift a day, scale it, or give it another course.
 */
final class Features {
    /**
     * @param owner the context column that it comes from
     * @param isMark whether it is 1 on the rows that it marks, and else 0
     */
    record Column(int owner, double[] values, boolean isMark) {}

    /** The first marks the public holidays. */
    final List<Column> columns;

    final List<Column> marks;
    final int[] slots;
    final Week week;

    Features(List<Column> columns, int[] slots, Week week) {
        this.columns = List.copyOf(columns);
        this.marks = columns.stream().filter(Column::isMark).toList();
        this.slots = slots;
        this.week = week;
    }

    int size() {
        return columns.size() + 2 * marks.size();
    }

    int owner(int feature) {
        int further = feature - columns.size();
        return (further < 0 ? columns.get(feature) : marks.get(further / 2)).owner();
    }

    /** The place in the list of the first of these marks that the row has, or -1. */
    int firstOf(List<Integer> some, int row) {
        for (int i = 0; i < some.size(); i++) {
            if (marks.get(some.get(i)).values()[row] != 0) {
                return i;
            }
        }
        return -1;
    }

    boolean isHoliday(int row) {
        return columns.get(0).values()[row] != 0;
    }

    /** @param profile the signal's usual value in each slot of the week */
    double[] at(int row, double[] profile) {
        double[] features = new double[size()];
        int at = 0;
        for (Column column : columns) {
            features[at++] = column.values()[row];
        }
        for (Column mark : marks) {
            features[at++] = mark.values()[row] * profile[slots[row]];
            features[at++] = mark.values()[row] * profile[week.atRest(slots[row])];
        }
        return features;
    }

    /** What makes a holiday's row that of a Sunday; 0 on other days. */
    double restEffect(int row, double[] profile) {
        return isHoliday(row) ? profile[week.atRest(slots[row])] - profile[slots[row]] : 0;
    }
}
