package org.krylov.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ListTable;
import org.krylov.table.Table;
import org.krylov.time.TimeAxis;

/** How the Preparer reads a table, as far as its columns tell. It refuses what cannot work whatever the cells are. */
public final class PreparePlan {
    private final PrepareSettings settings;
    private final Optional<TimesAcross> across;
    private final Table table;
    private final TableSettings reading;
    private final RolePlan roles;
    private final boolean signalsChosen;

    public PreparePlan(Table input, TableSettings chosen, PrepareSettings settings) {
        this.settings = settings;
        signalsChosen = !chosen.signals().isEmpty();
        settings.namesFrom().ifPresent(name -> requireColumn(name, input.columns()));
        across = settings.timesAcross()
                ? Optional.of(new TimesAcross(input, chosen.keys(), settings.namesFrom()))
                : Optional.empty();
        table = across.<Table>map(rows -> rows).orElse(input);
        reading = across.map(rows -> chosen.withKeys(chosen.keys().orElse(rows.keys()))
                        .withTime(new TimeChoice.Named(rows.time()))
                        .withSignals(List.of(rows.value())))
                .orElse(chosen)
                .withCounters(List.of());
        roles = plan(named(withoutOpenKeys(reading)));
        if (roles.isTimeKnown() && roles.time().isEmpty()) {
            throw Readings.noTime();
        }
    }

    /** The result's columns, unless they depend on the cells. */
    public static Optional<List<Column>> columns(List<Column> input, TableSettings chosen, PrepareSettings settings) {
        return new PreparePlan(new ListTable(input), chosen, settings).columns();
    }

    /** The column that names the tags, if the table is plainly a tag export and no setting takes it for something else. */
    public static Optional<String> unusedTags(List<Column> input, TableSettings chosen, PrepareSettings settings) {
        boolean open = settings.namesFrom().isEmpty()
                && !settings.timesAcross()
                && !settings.combine().equals(Optional.of(Combine.COUNT))
                && chosen.signals().size() <= 1;
        return ColumnNames.certainTags(input)
                .filter(tags -> open && !chosen.chosenKeys().contains(tags));
    }

    /** Reads each group, and in it each name, as a series. */
    public SeriesTable read(Warnings warnings, Monitor monitor) {
        across.map(TimesAcross::leftOut)
                .filter(names -> !names.isEmpty())
                .ifPresent(names -> warnings.add(
                        "Left out, as neither a time nor a name of the rows: " + Warnings.list(names) + "."));
        unusedTags(table.columns(), reading, settings)
                .ifPresent(tags -> PrepareAdvice.giveForUnusedTags(tags, warnings));
        TableSettings keyed = withoutOpenKeys(reading);
        if (settings.namesFrom().isPresent() && reading.keys().isEmpty()) {
            // A tag's unit or description tells the series apart as well as its name does, and is no group.
            List<String> keys = RoleSearch.settle(table, plan(reading), new Warnings(), monitor)
                    .chosenKeys();
            keyed = reading.withKeys(keys.contains(settings.namesFrom().get()) ? keys : List.of());
        }
        TableSettings settled = RoleSearch.settle(table, plan(named(keyed)), warnings, monitor);
        return SeriesTable.read(table, plan(settled), warnings, monitor);
    }

    PrepareSettings settings() {
        return settings;
    }

    /** The chosen way to combine, or else the one that suits these signals. */
    Combine combine(List<String> signals) {
        Combine combine = settings.combine().orElse(isCounted(signals) ? Combine.COUNT : Combine.MEAN);
        if (combine != Combine.COUNT && signals.isEmpty() && table.rowCount() > 0) {
            throw new InputException("The table has no column of numbers to combine. If numbers were read as text,"
                    + " convert them first. To count the rows instead, choose that (" + SettingName.COUNT + ").");
        }
        return combine;
    }

    private Optional<List<Column>> columns() {
        Optional<Column> time = roles.time().filter(column -> column.type().isTemporal());
        Optional<Step> step = settings.every();
        boolean known = roles.areKeysKnown()
                && roles.areSignalsKnown()
                && settings.namesFrom().isEmpty();
        if (time.isEmpty() || step.isEmpty() || !known) {
            return Optional.empty();
        }
        TimeAxis stamps = Intervals.stamps(step.get(), TimeAxis.of(time.get().type()));
        return Optional.of(new ValueColumns(roles.keys(), roles.signals(), false, combine(roles.signals()), List.of())
                .columns(new Column(Readings.timeName(roles.roles()), stamps.type())));
    }

    private RolePlan plan(TableSettings chosen) {
        return RolePlan.ofRecords(table.columns(), chosen);
    }

    /** The rows of a log differ in many columns, none of which makes series of them unless the user says so. */
    private TableSettings withoutOpenKeys(TableSettings chosen) {
        boolean counted = chosen.keys().isEmpty() && isCounted(plan(chosen).signals());
        return counted ? chosen.withKeys(List.of()) : chosen;
    }

    private boolean isCounted(List<String> signals) {
        return settings.combine()
                .map(Combine.COUNT::equals)
                .orElse(!signalsChosen && ColumnNames.areCodes(signals, table.columns()));
    }

    /** The column of names becomes the last key. An export's other numbers, such as its quality codes, are left out. */
    private TableSettings named(TableSettings chosen) {
        if (settings.namesFrom().isEmpty()) {
            return chosen;
        }
        String names = settings.namesFrom().get();
        List<String> keys = new ArrayList<>(chosen.chosenKeys());
        keys.remove(names);
        keys.add(names);
        return ColumnNames.values(table.columns())
                .filter(value -> chosen.signals().isEmpty() && !keys.contains(value))
                .map(value -> chosen.withSignals(List.of(value)))
                .orElse(chosen)
                .withKeys(keys);
    }

    private static void requireColumn(String name, List<Column> columns) {
        List<String> present = columns.stream().map(Column::name).toList();
        if (!present.contains(name)) {
            throw new InputException("The table has no column " + Warnings.quote(name)
                    + " to take the names from. Its columns are " + Warnings.list(present) + ".");
        }
    }
}
