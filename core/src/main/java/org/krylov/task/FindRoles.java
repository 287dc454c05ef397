package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.ScoreColumn;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.FirstRows;
import org.krylov.table.Table;

/** What a dialog or a node can tell of the roles before a run. */
public final class FindRoles {
    /** So many rows are read quickly enough for a dialog to wait for them. */
    private static final int DIALOG_ROWS = 10_000;

    private FindRoles() {}

    /**
     * The signals of a run in which nothing is chosen; none if that run would be refused.
     *
     * @param table the rows, if they are there yet
     */
    public static List<String> likelySignals(List<Column> columns, Optional<Table> table) {
        TableSettings settings = ScoreColumn.SCORE
                .find(columns)
                .flatMap(Roles::markedOn)
                .map(roles -> roles.complete(TableSettings.AUTOMATIC, columns))
                .orElse(TableSettings.FIND_ROLES);
        try {
            return table.map(rows ->
                            RoleSearch.plan(new FirstRows(rows, DIALOG_ROWS), settings, new Warnings(), Monitor.SILENT))
                    .orElseGet(() -> RolePlan.of(columns, settings))
                    .signals();
        } catch (InputException refusal) {
            return List.of();
        }
    }

    /** Whether the columns alone tell the keys, and with them how a {@link Forecast}'s tables begin. */
    public static boolean areKeysKnown(List<Column> columns, TableSettings settings) {
        return RolePlan.of(columns, settings).areKeysKnown();
    }
}
