package org.krylov.series.group;

import java.util.function.DoubleFunction;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;

/** The steps of one group that deserve the same warning. */
final class OddSteps {
    private long count;
    private int firstRow;
    private double firstLength;

    void add(int row, double length) {
        if (count++ == 0) {
            firstRow = row;
            firstLength = length;
        }
    }

    long count() {
        return count;
    }

    /** @param lead the words before the first case's place, given its length */
    void report(Topic topic, Group group, Warnings warnings, DoubleFunction<String> lead) {
        warnings.add(topic, count, group.index(), () -> lead.apply(firstLength) + group.place(firstRow));
    }
}
