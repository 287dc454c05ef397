package org.krylov.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Monitor;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.EventSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SpooledTable;
import org.krylov.table.UniqueNames;

/** Events as a table, one row each. */
public final class EventTable {
    private static final List<Column> ACCOUNT = List.of(
            new Column("Kind", ColumnType.TEXT),
            new Column("Observed", ColumnType.NUMBER),
            new Column("Expected", ColumnType.NUMBER),
            new Column("Description", ColumnType.TEXT));

    private EventTable() {}

    /** Empty where only the cells tell the type of the times. */
    public static Optional<List<Column>> columns(ScoredPlan plan, EventSettings settings) {
        return plan.timeType().map(time -> columns(plan, time, settings));
    }

    public static SpooledTable of(ScoredTable table, List<Event> ranked, EventSettings settings, Monitor monitor) {
        SpooledTable result =
                new SpooledTable(columns(table.plan(), table.series().axis().type(), settings), monitor);
        try {
            for (Event event : ranked) {
                monitor.checkCancelled();
                List<@Nullable Object> cells =
                        new ArrayList<>(event.group().key().cells());
                cells.addAll(Arrays.<@Nullable Object>asList(
                        result.rowCount() + 1,
                        table.time(event.group(), event.first()),
                        table.end(event),
                        table.time(event.group(), event.peak()),
                        event.rows(),
                        known(event.score()),
                        event.contributor()));
                Account account = event.account();
                if (settings.described() && account != null) {
                    cells.addAll(Arrays.<@Nullable Object>asList(
                            account.kind().title(),
                            known(account.observed()),
                            known(account.expected()),
                            account.description()));
                }
                result.add(cells.toArray());
            }
            return result;
        } catch (RuntimeException | Error failure) {
            result.close();
            throw failure;
        }
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static List<Column> columns(ScoredPlan plan, ColumnType time, EventSettings settings) {
        Map<String, String> source = plan.roles()
                .time()
                .filter(column -> time == ColumnType.INTEGER)
                .map(column -> Map.of(Column.TAKEN_FROM, column.name()))
                .orElse(Map.of());
        return UniqueNames.after(
                plan.keys().stream(),
                Stream.concat(
                        Stream.of(
                                new Column("Rank", ColumnType.INTEGER),
                                new Column("Start", time, source),
                                new Column("End", time, source),
                                new Column("Peak", time, source),
                                new Column("Rows", ColumnType.INTEGER),
                                new Column("Peak score", ColumnType.NUMBER),
                                new Column(ScoreColumn.CONTRIBUTOR.title(), ColumnType.TEXT)),
                        settings.described() ? ACCOUNT.stream() : Stream.of()));
    }
}
