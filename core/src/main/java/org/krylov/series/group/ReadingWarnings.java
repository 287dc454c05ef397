package org.krylov.series.group;

import java.util.List;
import java.util.Optional;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Roles;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ColumnReaders;
import org.krylov.series.plan.RolePlan;

/** Warns of what reading a table has shown: missing and repeated times, and columns whose role looks wrong. */
final class ReadingWarnings {
    private static final Topic UNGROUPED = Topic.once(
            9, "Many rows share their time. If the table holds several series, choose its group column{first}.");
    private static final Topic ROW_NUMBERS = new Topic(
            18,
            "Column {first} only counts the rows, but is used as a signal. Leave it out.",
            "The columns {first} only count the rows, but are used as signals. Leave them out.");
    private static final Topic TEXT_READINGS = new Topic(
            19,
            "Column {first} holds numbers as text and is no signal. To use it, convert it to numbers.",
            "The columns {first} hold numbers as text and are no signals. To use them, convert them to numbers.");
    private static final Topic NO_TIME = new Topic(
            20,
            "1 row has a missing time and is left out ({first}).",
            "{n} rows have a missing time and are left out (first: {first}).");
    private static final Topic UNREADABLE = new Topic(
            21,
            "1 time cannot be read and counts as missing ({first}).",
            "{n} times cannot be read and count as missing (first: {first}).");
    private static final Topic REPEATS = new Topic(
            40,
            "1 row repeats a time stamp ({first}); equal stamps keep their order.",
            "{n} rows repeat a time stamp (first: {first}); equal stamps keep their order.");
    private static final Topic SET_BACK = new Topic(
            41,
            "The clock is set back 1 time ({first}); the rows of the repeated time keep their order.",
            "The clock is set back {n} times (first: {first}); the rows of the repeated time keep their order.");

    private final RolePlan plan;
    private final ColumnReaders readers;
    private final Warnings warnings;

    ReadingWarnings(RolePlan plan, ColumnReaders readers, Warnings warnings) {
        this.plan = plan;
        this.readers = readers;
        this.warnings = warnings;
    }

    void reportMissing(ColumnReader time) {
        warnings.add(NO_TIME, time.missing(), 0, () -> "row " + (time.firstMissing() + 1));
        warnings.add(UNREADABLE, time.unreadable(), 0, time::firstUnreadable);
    }

    void reportDoubtfulSignals(StoredCells cells) {
        Roles roles = cells.roles();
        List<String> names = readers.textReadings().stream()
                .filter(name -> !roles.time().equals(Optional.of(name)))
                .toList();
        warnings.add(TEXT_READINGS, names.size(), 0, () -> Warnings.list(names));
        List<String> counting = cells.channels().stream()
                .map(StoredCells.Channel::reader)
                .filter(ColumnReader::countsRows)
                .map(ColumnReader::name)
                .toList();
        boolean unasked = !plan.isOfRecords()
                && plan.settings().signals().isEmpty()
                && counting.size() < roles.signals().size();
        warnings.add(ROW_NUMBERS, unasked ? counting.size() : 0, 0, () -> Warnings.list(counting));
    }

    void reportRepeats(Group group) {
        OddSteps repeats = new OddSteps();
        OddSteps setBack = new OddSteps();
        group.forEachStep(0, group.rows(), (row, from, length) -> {
            if (length <= 0) {
                (length == 0 ? repeats : setBack).add(row, length);
            }
        });
        repeats.report(REPEATS, group, warnings, length -> "");
        setBack.report(SET_BACK, group, warnings, length -> "");
        if (plan.keys().isEmpty() && 3 * repeats.count() > group.rows()) {
            String guess = readers.textNames().stream()
                    .findFirst()
                    .map(name -> ", perhaps " + Warnings.quote(name))
                    .orElse("");
            warnings.add(UNGROUPED, 1, 0, () -> guess);
        }
    }
}
