package org.krylov.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;
import org.krylov.task.FitWarnings.Owner;

/** Counts what an update does with the rows, and words it. Any thread may add to it. */
final class UpdateTally {
    private static final String CURE =
            " If that is the new normal, say so in a column (" + SettingName.NORMAL_COLUMN + ").";
    private static final Topic MOSTLY_FLAGGED = new Topic(
            4,
            "Most new rows{first} are flagged, and the model has not learnt them." + CURE,
            "In {n} groups most new rows are flagged, and the model has not learnt them (first: the rows{first})."
                    + CURE);
    private static final Topic NOTHING_NEW = new Topic(
            5,
            "No row{first} is later than the last one that the model has seen, so none is learnt again.",
            "In {n} groups no row is later than the last one that the model has seen, so none is learnt again (first:"
                    + " the rows{first}).");
    private static final Topic UNFIT = new Topic(
            10,
            "There are still too few normal rows{first} to learn from.",
            "{n} groups still have too few normal rows to learn from (first: the rows{first}).");
    private static final Topic ABSENT = new Topic(
            11,
            "Group {first} has no rows in this table, and stays as it was.",
            "{n} groups have no rows in this table, and stay as they were (first: {first}).");

    private final boolean marked;
    private final Warnings warnings;
    private long newRows;
    private long seenRows;
    private long learnt;
    private int added;

    UpdateTally(Optional<String> normalColumn, Warnings warnings) {
        marked = normalColumn.isPresent();
        this.warnings = warnings;
    }

    /** @param isAdded whether the group has got its first operators */
    synchronized void add(Intake intake, boolean isAdded) {
        Continuation rows = intake.rows();
        Group group = rows.group();
        int fresh = group.rows() - rows.seenRows();
        newRows += fresh;
        seenRows += rows.seenRows();
        learnt += intake.count();
        added += isAdded ? 1 : 0;
        boolean repeated = fresh == 0 && group.rows() > 0 && intake.count() == 0;
        boolean mostlyFlagged = !marked && 2L * intake.count() < intake.to() - intake.from();
        warnings.add(NOTHING_NEW, repeated ? 1 : 0, group.index(), group::where);
        warnings.add(MOSTLY_FLAGGED, mostlyFlagged ? 1 : 0, group.index(), group::where);
    }

    void unfit(Owner owner) {
        warnings.add(UNFIT, 1, owner.position(), owner::where);
    }

    /** Takes the groups that the table lacks. */
    void absent(List<String> names) {
        warnings.add(ABSENT, names.size(), 0, () -> Warnings.quote(names.get(0)));
    }

    synchronized String sentence() {
        return String.format(Locale.ROOT, "New rows: %,d. Learnt as normal: %,d.", newRows, learnt)
                + (seenRows == 0 ? "" : String.format(Locale.ROOT, " Seen before: %,d.", seenRows))
                + (added == 0 ? "" : String.format(Locale.ROOT, " Groups added: %,d.", added));
    }
}
