package org.krylov.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.series.group.RowResults;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.LagColumns;
import org.krylov.series.plan.MarkedRoles;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.table.UniqueNames;
import org.krylov.time.Pace;

/** Appends lagged copies of the signals, by group and time. A lag that reaches past the start or an outage is missing. */
public final class Embed {
    private Embed() {}

    /** The appended columns; throws what can be known from the input's columns alone. */
    public static Layout columns(List<Column> input, TableSettings table, EmbedSettings settings) {
        RolePlan plan = RolePlan.of(input, table);
        requireRoom(plan, settings);
        Map<String, String> marks = MarkedRoles.planned(plan, plan.roles().withSignals(List.of()));
        return new Layout(columns(input, plan.signals(), settings, marks), plan.areSignalsKnown());
    }

    public static Appended run(Table input, TableSettings table, EmbedSettings settings, Monitor monitor) {
        Warnings warnings = new Warnings();
        RolePlan plan = RoleSearch.plan(input, table, warnings, monitor);
        requireRoom(plan, settings);
        try (SeriesTable series = SeriesTable.read(input, plan, warnings, monitor.part(0, 0.3))) {
            Roles roles = series.roles();
            series.reportMissing(roles.signals(), warnings);
            List<Column> columns = columns(
                    input.columns(),
                    roles.signals(),
                    settings,
                    roles.withSignals(List.of()).marks());
            Limits.require("The number of lagged columns", columns.size(), 1, Limits.COLUMNS);
            List<ResultTable.Cell> cells = IntStream.range(0, columns.size())
                    .mapToObj(ResultTable.Cell::ofSlot)
                    .toList();
            RowResults results = series.newResults(columns.size(), monitor);
            try {
                series.forEachGroup(
                        monitor.part(0.3, 0.7),
                        "Embedding",
                        (group, progress) -> embed(group, settings, results, warnings, progress));
                series.restoreOrder(results, monitor.part(0.7, 1));
                return new Appended(
                        new ResultTable(columns, results, cells, List.of()),
                        results,
                        series,
                        roles,
                        warnings.message());
            } catch (RuntimeException | Error failure) {
                results.close();
                throw failure;
            }
        }
    }

    private static void requireRoom(RolePlan plan, EmbedSettings settings) {
        int fewestSignals = plan.signals().size() - (plan.areSignalsKnown() ? 0 : 1);
        Limits.require(
                "The number of lagged columns (signals times window)",
                (double) fewestSignals * settings.window(),
                1,
                Limits.COLUMNS);
    }

    private static List<Column> columns(
            List<Column> input, List<String> signals, EmbedSettings settings, Map<String, String> marks) {
        Map<String, String> placed = MarkedRoles.withPositions(marks, input);
        UniqueNames names = new UniqueNames(input);
        List<Column> columns = new ArrayList<>();
        for (String signal : signals) {
            for (int copy = 0; copy < settings.window(); copy++) {
                String name = names.claim(signal + "(" + -copy * settings.interval() + ")");
                columns.add(LagColumns.column(name, signal, copy, settings, placed));
            }
        }
        return List.copyOf(columns);
    }

    private static void embed(
            Group group, EmbedSettings settings, RowResults results, Warnings warnings, Monitor monitor) {
        Pace pace = group.pace(group.rows());
        group.reportSpacing(pace, warnings);
        Series series = group.series(0, group.rows(), pace);
        for (int slot = 0; slot < series.channels() * settings.window(); slot++) {
            double[] values = series.channel(slot / settings.window());
            int lag = slot % settings.window() * settings.interval();
            for (int stretch = 0; stretch < series.stretches(); stretch++) {
                monitor.checkCancelled();
                int start = series.start(stretch);
                int count = series.end(stretch) - start - lag;
                if (count > 0) {
                    results.put(group, slot, start + lag, values, start, count);
                }
            }
        }
    }
}
