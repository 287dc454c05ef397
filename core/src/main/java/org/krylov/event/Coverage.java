package org.krylov.event;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.run.Warnings;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;

/** How much of a table has a score, so that a run that saw little does not pass for one that found nothing. */
public final class Coverage {
    private static final Warnings.Topic FIRST = Warnings.Topic.once(0, "{first}");

    private final List<Group> groups;
    private final long rows;
    private final int[] scored;

    /** @param rows of the whole table, those without a time included */
    public Coverage(SeriesTable table, long rows) {
        this.rows = rows;
        groups = table.groups();
        scored = new int[groups.size()];
    }

    /** Threads may add different groups at the same time. */
    public void add(Group group, int scoredRows) {
        scored[group.index()] += scoredRows;
    }

    /** Puts the caveat before all other warnings, if fewer than half the rows have a score. */
    public void report(Warnings warnings) {
        if (rows > 0) {
            fewRows().ifPresent(sentence -> warnings.add(FIRST, 1, 0, () -> sentence));
        }
    }

    /** Empty if most rows, and some of each group, have a score. */
    Optional<String> caveat() {
        List<Group> unscored =
                groups.stream().filter(group -> scored[group.index()] == 0).toList();
        return fewRows().or(() -> unscored.stream()
                .findFirst()
                .map(group -> unscored.size() == 1
                        ? group.subject() + " has no score, so it may hold anomalies."
                        : String.format(
                                Locale.ROOT,
                                "%,d of %,d groups have no score, so they may hold anomalies (first: %s).",
                                unscored.size(),
                                groups.size(),
                                group.key().quoted())));
    }

    private Optional<String> fewRows() {
        long count = Arrays.stream(scored).asLongStream().sum();
        if (count == 0) {
            return Optional.of((rows == 0 ? "The table has no rows" : "No row has a score")
                    + ", so nothing was checked for anomalies.");
        }
        String sentence = "Only %,d of %,d rows %s a score; the others were not checked for anomalies.";
        return Optional.of(String.format(Locale.ROOT, sentence, count, rows, count == 1 ? "has" : "have"))
                .filter(said -> 2 * count < rows);
    }
}
