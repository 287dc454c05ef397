package org.krylov.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.Days;
import org.krylov.time.Evenness;
import org.krylov.time.TimeAxis;
import org.krylov.time.TimeOrder;

/** Copies a table into lanes in one pass, then finds its time and brings each group's rows together and in order. */
final class TableReader {
    private static final String SEVERAL =
            "Many rows share their time. If the table holds several series, choose its group column{first}.";
    private static final Topic UNGROUPED = new Topic(9, SEVERAL, SEVERAL);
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

    /** A numeric column of such a name is the time, however uneven it is. */
    private static final Pattern STAMP_NAME =
            Pattern.compile("(?i)(unix.?|epoch.?)?(time.?stamp|date.?time)|unix.?time|epoch|date");

    /** These may as well name a duration, so the column must also run one way. */
    private static final Pattern CLOCK_NAME = Pattern.compile("(?i)(t|time|seconds?)([ _]?[(\\[].*|_(m?s|min|h))?");

    private static final int CHECK_EVERY = 256;
    private static final double SORTING_NUMBERS_PER_ROW = 3;

    private final RolePlan plan;
    private final Sources sources;
    private final Lanes lanes;
    private final Warnings warnings;
    private final GroupIndex index;
    private final List<ZoneId> zones = new ArrayList<>(List.of(ZoneOffset.UTC));
    private int zone;
    private boolean moved;

    TableReader(RolePlan plan, Sources sources, Lanes lanes, Warnings warnings) {
        this.plan = plan;
        this.sources = sources;
        this.lanes = lanes;
        this.warnings = warnings;
        index = new GroupIndex(plan);
    }

    SeriesTable read(Table table, Monitor monitor) {
        copy(table, monitor.part(0, 0.8));
        monitor.progress(0.8, "Ordering the rows");
        if (index.isInterleaved()) {
            int[] next = index.starts();
            lanes.permute(lanes, RowTag.LANE, tag -> next[RowTag.group(tag)]++, monitor);
            moved = true;
        }
        int[] starts = index.starts();
        int[] sorted = index.sorted(monitor);
        Optional<Source> time = sources.time().or(() -> sources.counters().stream()
                .filter(counter -> isTime(counter, sorted, starts, monitor))
                .findFirst());
        time.ifPresent(this::reportMissing);
        Cells cells = cells(time);
        reportDoubtfulSignals(cells);
        List<Group> groups = new ArrayList<>();
        for (int number : sorted) {
            monitor.checkCancelled();
            Group whole = new Group(cells, groups.size(), index.key(number), starts[number], index.size(number), false);
            Group timed = time.isEmpty() ? whole : order(whole, cells, monitor);
            reportRepeats(timed);
            groups.add(timed);
        }
        return new SeriesTable(cells, groups, moved);
    }

    private void copy(Table table, Monitor monitor) {
        Source[] all = sources.all().toArray(Source[]::new);
        Source time = sources.time().orElse(all[0]);
        long[][] block = lanes.newBlock();
        try (Rows rows = table.rows()) {
            for (int first = 0; first < lanes.rows(); first += block[0].length) {
                monitor.progress((double) first / lanes.rows(), "Reading the table");
                int count = Math.min(block[0].length, lanes.rows() - first);
                for (int i = 0; i < count; i++) {
                    if (i % CHECK_EVERY == 0) {
                        monitor.checkCancelled();
                    }
                    requireUnchanged(rows.next());
                    for (int source = 0; source < all.length; source++) {
                        block[source + 1][i] = all[source].key(rows, first + i);
                    }
                    block[RowTag.LANE][i] = RowTag.of(first + i, index.add(rows), zoneNumber(time.zone()));
                }
                for (int lane = 0; lane < block.length; lane++) {
                    lanes.write(lane, first, block[lane], count);
                }
            }
            requireUnchanged(!rows.next());
        }
    }

    private static void requireUnchanged(boolean unchanged) {
        if (!unchanged) {
            throw new InputException("The table changed while it was read. Run again once it is complete.");
        }
    }

    /** Past the most zones that a tag can tell apart, times are still right as instants, and are shown in UTC. */
    private int zoneNumber(ZoneId next) {
        if (!zones.get(zone).equals(next)) {
            if (!zones.contains(next) && zones.size() < RowTag.ZONES) {
                zones.add(next);
            }
            zone = Math.max(0, zones.indexOf(next));
        }
        return zone;
    }

    private boolean isTime(Source counter, int[] groups, int[] starts, Monitor monitor) {
        if (STAMP_NAME.matcher(counter.name()).matches() && counter.missing() <= lanes.rows() / 2) {
            return true;
        }
        Evenness evenness = new Evenness(counter.axis());
        int lane = sources.lane(counter);
        for (int i = 0; i < groups.length && !evenness.hasSeenEnough(); i++) {
            monitor.checkCancelled();
            evenness.see(lanes.read(lane, starts[groups[i]], starts[groups[i]] + index.size(groups[i])));
        }
        return evenness.risesEvenly()
                || (CLOCK_NAME.matcher(counter.name()).matches() && (groups.length == 0 || evenness.runsOneWay()));
    }

    private Cells cells(Optional<Source> time) {
        List<Cells.Channel> channels = new ArrayList<>();
        for (int i = 0; i < sources.channels().size(); i++) {
            if (!time.equals(Optional.of(sources.channels().get(i)))) {
                channels.add(new Cells.Channel(i + 1, sources.channels().get(i)));
            }
        }
        Optional<String> timeName = time.map(Source::name);
        Roles roles = new Roles(
                plan.signals().stream()
                        .filter(name -> !timeName.equals(Optional.of(name)))
                        .toList(),
                timeName,
                plan.settings().group(),
                plan.settings().gapSteps(),
                sources.dateOrder());
        TimeAxis axis = time.map(Source::axis).orElse(TimeAxis.ROWS);
        return new Cells(lanes, roles, axis, time.map(sources::lane).orElse(0), channels, zones);
    }

    /** Orders the group's rows in all lanes, and returns those that have a time. */
    private Group order(Group group, Cells cells, Monitor monitor) {
        boolean inOrder = allMatch(group, group.rows(), new LongPredicate() {
            private long last = TimeAxis.MISSING + 1;

            @Override
            public boolean test(long key) {
                boolean rises = key >= last;
                last = key;
                return rises;
            }
        });
        int rows = inOrder ? group.rows() : sort(group, cells, monitor);
        boolean numberedDays = cells.axis() == TimeAxis.INTEGER
                && allMatch(group, rows, key -> Days.numbered(key) != TimeAxis.MISSING);
        return new Group(cells, group.index(), group.key(), group.start(), rows, numberedDays);
    }

    /** Tests the times of the group's first rows in turn, holding few at once. */
    private static boolean allMatch(Group group, int rows, LongPredicate test) {
        for (int from = 0; from < rows; from += Lanes.BLOCK) {
            for (long key : group.times(from, Math.min(rows, from + Lanes.BLOCK))) {
                if (!test.test(key)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns how many rows have a time. */
    private int sort(Group group, Cells cells, Monitor monitor) {
        group.requireMemory(group.rows(), SORTING_NUMBERS_PER_ROW);
        TimeOrder ordered = new TimeOrder(group.times(0, group.rows()), cells.axis(), monitor);

        if (ordered.isChanged()) {
            lanes.write(cells.timeLane(), group.start(), ordered.keys(), group.rows());
        }
        ordered.order().ifPresent(order -> {
            moved = true;
            long[] before = ordered.keys();
            long[] after = new long[order.length];
            for (int lane = 0; lane < lanes.width(); lane++) {
                monitor.checkCancelled();
                if (lane != cells.timeLane()) {
                    lanes.read(lane, group.start(), before, order.length);
                    for (int row = 0; row < order.length; row++) {
                        after[row] = before[order[row]];
                    }
                    lanes.write(lane, group.start(), after, order.length);
                }
            }
        });
        return ordered.rows();
    }

    private void reportMissing(Source time) {
        warnings.add(NO_TIME, time.missing(), 0, () -> "row " + (time.firstMissing() + 1));
        warnings.add(UNREADABLE, time.unreadable(), 0, time::firstUnreadable);
    }

    private void reportDoubtfulSignals(Cells cells) {
        Roles roles = cells.roles();
        List<String> names = sources.textReadings().stream()
                .filter(name -> !roles.time().equals(Optional.of(name)))
                .toList();
        warnings.add(TEXT_READINGS, names.size(), 0, () -> Warnings.list(names));
        List<String> counting = cells.channels().stream()
                .map(Cells.Channel::source)
                .filter(Source::countsRows)
                .map(Source::name)
                .toList();
        boolean unasked = plan.settings().signals().isEmpty()
                && counting.size() < roles.signals().size();
        warnings.add(ROW_NUMBERS, unasked ? counting.size() : 0, 0, () -> Warnings.list(counting));
    }

    private void reportRepeats(Group group) {
        Cases repeats = new Cases();
        Cases setBack = new Cases();
        group.forEachStep(0, group.rows(), (row, from, length) -> {
            if (length <= 0) {
                (length == 0 ? repeats : setBack).add(row, length);
            }
        });
        repeats.report(REPEATS, group, warnings, length -> "");
        setBack.report(SET_BACK, group, warnings, length -> "");
        if (plan.group().isEmpty() && 3 * repeats.count() > group.rows()) {
            String guess = sources.textNames().stream()
                    .findFirst()
                    .map(name -> ", perhaps " + Warnings.quote(name))
                    .orElse("");
            warnings.add(UNGROUPED, 1, 0, () -> guess);
        }
    }
}
