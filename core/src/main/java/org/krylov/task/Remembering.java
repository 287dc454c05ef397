package org.krylov.task;

import org.krylov.detector.FitFacts;
import org.krylov.model.GroupMemory;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.RecentRows;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/** How many of a group's last rows a model remembers, and what is said where they do not serve as history. */
final class Remembering {
    /** Of a group that has no operators yet, the rows are kept until there are enough to learn from. */
    static final int ROWS_WITHOUT_OPERATORS = 2_000;

    private static final String SHORT = " scored with too little history, and may be wrong (";
    private static final String CURE = "). Send the rows before them along, or give every batch to "
            + SettingName.UPDATER + ", whose model goes on from its last row if the table has a time column.";
    private static final Topic LITTLE_HISTORY =
            new Topic(3, "1 row is" + SHORT + "{first}" + CURE, "{n} rows are" + SHORT + "{first}" + CURE);

    /** Beyond the history: for rows that are sent again, that wait to be judged, or that a running total looks back on. */
    private static final int SPARE_ROWS = 256;

    private Remembering() {}

    static int rows(FitFacts facts) {
        return Math.max(facts.centred().history(), facts.live().history()) + SPARE_ROWS;
    }

    /** What to remember of rows that a model is learnt from. */
    static GroupMemory of(Group group, Pace pace, int most) {
        return GroupMemory.of(new Continuation(RecentRows.NONE, group, pace).lastRows(most));
    }

    /** If nothing is remembered, the rows may well be where their series starts, and only a short batch is warned of. */
    static void checkHistory(GroupMemory memory, Continuation rows, int history, Warnings warnings) {
        Group group = rows.group();
        int lacking = rows.rowsShortOf(history);
        boolean doubtful = memory.rows().rows() == 0 && 2 * lacking < group.rows();
        warnings.add(
                LITTLE_HISTORY,
                doubtful ? 0 : lacking,
                group.index(),
                () -> "the first" + group.where() + "; a score needs the " + history + " rows before it");
    }
}
