package org.krylov.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Monitor;
import org.krylov.series.ScoreColumn;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SpooledTable;
import org.krylov.table.UniqueNames;

/** Events as a table, one row each. */
public final class EventTable {
    private EventTable() {}

    /** Empty where only the cells tell the type of the times. */
    public static Optional<List<Column>> columns(ScoredPlan plan) {
        return plan.timeType().map(time -> columns(plan, time));
    }

    public static SpooledTable of(ScoredTable table, List<Event> ranked, Monitor monitor) {
        SpooledTable result =
                new SpooledTable(columns(table.plan(), table.series().axis().type()), monitor);
        try {
            for (Event event : ranked) {
                monitor.checkCancelled();
                List<@Nullable Object> cells =
                        new ArrayList<>(event.group().key().cells());
                cells.addAll(Arrays.<@Nullable Object>asList(
                        result.rowCount() + 1,
                        table.time(event.group(), event.first()),
                        table.time(event.group(), event.last()),
                        table.time(event.group(), event.peak()),
                        event.rows(),
                        event.score(),
                        event.contributor()));
                result.add(cells.toArray());
            }
            return result;
        } catch (RuntimeException | Error failure) {
            result.close();
            throw failure;
        }
    }

    private static List<Column> columns(ScoredPlan plan, ColumnType time) {
        return UniqueNames.after(
                plan.keys().stream(),
                Stream.of(
                        new Column("Rank", ColumnType.INTEGER),
                        new Column("Start", time),
                        new Column("End", time),
                        new Column("Peak", time),
                        new Column("Rows", ColumnType.INTEGER),
                        new Column("Peak score", ColumnType.NUMBER),
                        new Column(ScoreColumn.CONTRIBUTOR.title(), ColumnType.TEXT)));
    }
}
