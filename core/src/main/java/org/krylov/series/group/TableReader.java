package org.krylov.series.group;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ColumnReaders;
import org.krylov.series.column.ContextReader;
import org.krylov.series.column.NumericTime;
import org.krylov.series.plan.RolePlan;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.NumberedTime;
import org.krylov.time.RepeatedHours;
import org.krylov.time.TimeAxis;
import org.krylov.time.TimeOrder;

/** Copies a table into slots in one pass, then finds its time and brings each group's rows together and in order. */
final class TableReader {

    private static final double SORTING_NUMBERS_PER_ROW = 3;

    private final RolePlan plan;
    private final ColumnReaders readers;
    private final SpooledLongs store;
    private final Warnings warnings;
    private final GroupIndex index;
    private final List<ZoneId> zones = new ArrayList<>(List.of(ZoneOffset.UTC));
    private int zone;
    private boolean moved;

    TableReader(RolePlan plan, ColumnReaders readers, SpooledLongs store, Warnings warnings) {
        this.plan = plan;
        this.readers = readers;
        this.store = store;
        this.warnings = warnings;
        index = new GroupIndex(plan);
    }

    SeriesTable read(Table table, Monitor monitor) {
        copy(table, monitor.part(0, 0.8));
        monitor.progress(0.8, "Ordering the rows");
        if (index.isInterleaved()) {
            int[] next = index.starts();
            store.permute(store, RowTag.SLOT, tag -> next[RowTag.group(tag)]++, monitor);
            moved = true;
        }
        int[] starts = index.starts();
        int[] sorted = index.sorted(monitor);
        Optional<ColumnReader> time = readers.time().or(() -> readers.numericTimes().stream()
                .filter(candidate -> isTime(candidate, sorted, starts, monitor))
                .findFirst());
        ReadingWarnings faults = new ReadingWarnings(plan, readers, warnings);
        time.ifPresent(faults::reportMissing);
        StoredCells cells = cells(time);
        faults.reportDoubtfulSignals(cells);
        List<Group> groups = new ArrayList<>();
        for (int number : sorted) {
            monitor.checkCancelled();
            Group whole = new Group(
                    cells, groups.size(), index.key(number), starts[number], index.size(number), Optional.empty());
            Group timed = time.isEmpty() ? whole : order(whole, cells, monitor);
            if (!plan.isOfRecords()) {
                faults.reportRepeats(timed);
            }
            groups.add(timed);
        }
        StoredCells settled = cells.withValues(ValueSearch.settle(
                plan.isOfRecords() ? plan.settings().withCounters(List.of()) : plan.settings(),
                cells,
                groups,
                warnings,
                monitor));
        return new SeriesTable(
                settled,
                plan.keys(),
                groups.stream().map(group -> group.in(settled)).toList(),
                moved,
                List.of(store));
    }

    private void copy(Table table, Monitor monitor) {
        ColumnReader[] all = readers.all().toArray(ColumnReader[]::new);
        ColumnReader time = readers.time().orElse(null);
        try (Rows rows = table.rows(readers.positions())) {
            store.fill(
                    (row, block, place) -> {
                        requireUnchanged(rows.next());
                        for (int reader = 0; reader < all.length; reader++) {
                            block[reader + 1][place] = all[reader].key(rows, row);
                        }
                        block[RowTag.SLOT][place] =
                                RowTag.of(row, index.add(rows), time == null ? 0 : zoneNumber(time.zone()));
                    },
                    monitor,
                    "Reading the table");
            requireUnchanged(!rows.next());
        }
    }

    static void requireUnchanged(boolean unchanged) {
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

    private boolean isTime(ColumnReader candidate, int[] groups, int[] starts, Monitor monitor) {
        int slot = readers.slot(candidate);
        return NumericTime.isTime(
                candidate.name(), candidate.axis(), candidate.missing() <= store.rows() / 2, groups.length, i -> {
                    monitor.checkCancelled();
                    return store.read(slot, starts[groups[i]], starts[groups[i]] + index.size(groups[i]));
                });
    }

    private StoredCells cells(Optional<ColumnReader> time) {
        List<StoredCells.Channel> channels = new ArrayList<>();
        for (int i = 0; i < readers.channels().size(); i++) {
            if (!time.equals(Optional.of(readers.channels().get(i)))) {
                channels.add(
                        new StoredCells.Channel(store, i + 1, readers.channels().get(i)));
            }
        }
        Roles roles = plan.roles(time.map(ColumnReader::name), readers.dateOrder());
        Map<ContextReader, Integer> context = new LinkedHashMap<>();
        readers.context().forEach(reader -> context.put(reader, readers.slot(reader)));
        TimeAxis axis = time.map(ColumnReader::axis).orElse(TimeAxis.ROWS);
        return new StoredCells(store, roles, axis, time.map(readers::slot).orElse(0), channels, context, zones);
    }

    /** Orders the group's rows in all slots, and returns those that have a time. */
    private Group order(Group group, StoredCells cells, Monitor monitor) {
        if (zones.stream().anyMatch(given -> !(given instanceof ZoneOffset))) {
            correctRepeatedHours(group, cells);
        }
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
        Optional<NumberedTime> numbered = cells.axis() == TimeAxis.INTEGER && rows > 0
                ? NumberedTime.of(group.times(0, 1)[0])
                        .filter(form -> allMatch(group, rows, key -> form.key(key) != TimeAxis.MISSING))
                : Optional.empty();
        return new Group(cells, group.index(), group.key(), group.start(), rows, numbered);
    }

    private void correctRepeatedHours(Group group, StoredCells cells) {
        RepeatedHours hours = new RepeatedHours();
        for (int from = 0; from < group.rows(); from += SpooledLongs.BLOCK) {
            int to = Math.min(group.rows(), from + SpooledLongs.BLOCK);
            long[] keys = group.times(from, to);
            ZoneId[] given = group.zones(from, to);
            for (int i = 0; i < keys.length; i++) {
                hours.see(from + i, keys[i], given[i]);
            }
        }
        for (RepeatedHours.Stamp stamp : hours.corrections()) {
            store.write(cells.timeSlot(), group.start() + stamp.row(), new long[] {stamp.key()}, 1);
        }
    }

    /** Tests the times of the group's first rows in turn, holding few at once. */
    private static boolean allMatch(Group group, int rows, LongPredicate test) {
        for (int from = 0; from < rows; from += SpooledLongs.BLOCK) {
            for (long key : group.times(from, Math.min(rows, from + SpooledLongs.BLOCK))) {
                if (!test.test(key)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns how many rows have a time. */
    private int sort(Group group, StoredCells cells, Monitor monitor) {
        group.requireMemory(group.rows(), SORTING_NUMBERS_PER_ROW);
        TimeOrder ordered = new TimeOrder(group.times(0, group.rows()), cells.axis(), monitor);

        if (ordered.isChanged()) {
            store.write(cells.timeSlot(), group.start(), ordered.keys(), group.rows());
        }
        ordered.order().ifPresent(order -> {
            moved = true;
            long[] before = ordered.keys();
            long[] after = new long[order.length];
            for (int slot = 0; slot < store.width(); slot++) {
                monitor.checkCancelled();
                if (slot != cells.timeSlot()) {
                    store.read(slot, group.start(), before, order.length);
                    for (int row = 0; row < order.length; row++) {
                        after[row] = before[order[row]];
                    }
                    store.write(slot, group.start(), after, order.length);
                }
            }
        });
        return ordered.rows();
    }
}
