package org.krylov.series.group;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Roles;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ColumnReaders;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.Limits;
import org.krylov.settings.ValueSettings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.TimeAxis;

/** A table read as one series per group, each in time order. A large one lies in temporary files until it is closed. */
public final class SeriesTable implements AutoCloseable {
    private static final Topic MISSING_CELLS = new Topic(
            30,
            "1 value is missing or not finite ({first}).",
            "{n} values are missing or not finite (first: {first}).");

    private static final int WAITING_SIGNALS_PER_THREAD = 32;

    private final StoredCells cells;
    private final List<Group> groups;
    private final List<Column> keys;
    private final boolean moved;
    private final List<SpooledLongs> stores;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** @param stores those that it closes */
    SeriesTable(StoredCells cells, List<Column> keys, List<Group> groups, boolean moved, List<SpooledLongs> stores) {
        this.stores = stores;
        this.keys = keys;
        this.cells = cells;
        this.groups = List.copyOf(groups);
        this.moved = moved;
    }

    /** Reads the table, and warns of missing and repeated times. */
    public static SeriesTable read(Table table, RolePlan plan, Warnings warnings, Monitor monitor) {
        return read(table, plan, List.of(), warnings, monitor);
    }

    /** @param extras further channels after the signals, each computed from the cursor; NaN is missing */
    public static SeriesTable read(
            Table table, RolePlan plan, List<ToDoubleFunction<Rows>> extras, Warnings warnings, Monitor monitor) {
        Limits.require("The number of rows", table.rowCount(), 0, Limits.ROWS);
        if (table instanceof ReadTable before
                && !extras.isEmpty()
                && before.series().isReadBy(plan)) {
            return before.series().with(table, plan, extras, monitor);
        }
        ColumnReaders readers = new ColumnReaders(table, plan, extras, warnings, monitor);
        SpooledLongs store = new SpooledLongs(readers.all().size() + 1, (int) table.rowCount(), monitor);
        try {
            return new TableReader(plan, readers, store, warnings).read(table, monitor);
        } catch (RuntimeException | Error failure) {
            store.close();
            throw failure;
        }
    }

    /** Codes that were found once are not sought again. */
    private boolean isReadBy(RolePlan plan) {
        ValueSettings found = roles().values();
        return plan.isTimeKnown()
                && !plan.settings().findRoles()
                && plan.roles().equals(roles().withValues(new ValueSettings(found.counters(), found.codes(), false)));
    }

    /** The same signals with other extra channels. */
    private SeriesTable with(Table table, RolePlan plan, List<ToDoubleFunction<Rows>> extras, Monitor monitor) {
        ColumnReader[] readers = ColumnReaders.ofExtras(extras).toArray(ColumnReader[]::new);
        SpooledLongs own = new SpooledLongs(readers.length, cells.store().rows(), monitor);
        try (Rows rows = table.rows(ColumnReaders.sourcesOf(extras, plan)
                .mapToInt(plan::position)
                .sorted()
                .toArray())) {
            ExtraChannels.copy(rows, readers, own, monitor);
            if (moved) {
                ExtraChannels.arrange(own, cells.store(), monitor);
            }
        } catch (RuntimeException | Error failure) {
            own.close();
            throw failure;
        }
        StoredCells wider = cells.withExtras(own, readers);
        return new SeriesTable(
                wider,
                keys,
                groups.stream().map(group -> group.in(wider)).toList(),
                moved,
                List.of(cells.store().share(), own));
    }

    /** The same table, which stays open until both are closed. */
    public SeriesTable share() {
        return new SeriesTable(
                cells,
                keys,
                groups,
                moved,
                stores.stream().map(SpooledLongs::share).toList());
    }

    public Roles roles() {
        return cells.roles();
    }

    /** The key columns, as {@link RolePlan#keys} gives them. */
    public List<Column> keys() {
        return keys;
    }

    public TimeAxis axis() {
        return cells.axis();
    }

    /** The groups in the order of their values. Without a group column there is one; an empty table has none. */
    public List<Group> groups() {
        return groups;
    }

    /** Warns of the missing values in these signals. */
    public void reportMissing(Collection<String> signals, Warnings warnings) {
        Set<String> names = Set.copyOf(signals);
        for (StoredCells.Channel channel : cells.channels()) {
            ColumnReader reader = channel.reader();
            if (names.contains(reader.name())) {
                warnings.add(
                        MISSING_CELLS,
                        reader.missing(),
                        reader.firstMissing(),
                        () -> "row " + (reader.firstMissing() + 1) + " of " + Warnings.quote(reader.name()));
            }
        }
    }

    /** Does the work for each group: side by side where they are many and small, else each with all threads. */
    public void forEachGroup(Monitor monitor, String activity, BiConsumer<Group, Monitor> work) {
        BiFunction<Group, Monitor, Group> returning = (group, progress) -> {
            work.accept(group, progress);
            return group;
        };
        new GroupRun(groups, cells.channels().size(), monitor, activity).run(Integer.MAX_VALUE, returning, done -> {});
    }

    /** Like {@link #forEachGroup}. This thread takes the results in the groups' order, and few wait at a time. */
    public <T> void mapGroups(Monitor monitor, String activity, BiFunction<Group, Monitor, T> work, Consumer<T> taker) {
        int waiting = Math.max(1, WAITING_SIGNALS_PER_THREAD / cells.channels().size()) * monitor.threads();
        new GroupRun(groups, cells.channels().size(), monitor, activity).run(waiting, work, taker);
    }

    /** Room for so many numbers per row, all missing at first. It outlives this table, and is closed on its own. */
    public RowResults newResults(int width, Monitor monitor) {
        return new RowResults(new SpooledLongs(width, cells.store().rows(), monitor));
    }

    /** Brings results, once all are in, from the groups' order into the table's. */
    public void restoreOrder(RowResults results, Monitor monitor) {
        if (moved) {
            monitor.progress(0, "Restoring the order of the rows");
            results.store().permute(cells.store(), RowTag.SLOT, RowTag::row, monitor);
        }
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            stores.forEach(SpooledLongs::close);
        }
    }
}
