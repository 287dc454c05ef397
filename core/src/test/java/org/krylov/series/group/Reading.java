package org.krylov.series.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.Series;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;
import org.krylov.time.Pace;

/** How a table's first group is read: its rows' positions in time order, their times, and its stretches' starts. */
record Reading(Roles roles, List<Integer> order, List<String> times, List<Integer> stretches, String warning) {
    static Reading of(Sheet sheet) {
        return of(sheet, TableSettings.AUTOMATIC);
    }

    static Reading of(Sheet sheet, TableSettings settings) {
        Warnings warnings = new Warnings();
        try (SeriesTable table = SeriesTable.read(sheet, RolePlan.of(sheet, settings), warnings, Monitor.SILENT)) {
            Group group = table.groups().get(0);
            Pace pace = group.pace(group.rows());
            group.reportSpacing(pace, warnings);
            Series series = group.series(0, group.rows(), pace);
            List<String> times = new ArrayList<>();
            for (int row = 0; row < Math.min(group.rows(), 100); row++) {
                times.add(group.time(row).toString());
            }
            return new Reading(
                    table.roles(),
                    IntStream.of(group.tableRows(0, group.rows())).boxed().toList(),
                    times,
                    IntStream.range(0, series.stretches())
                            .map(series::start)
                            .boxed()
                            .toList(),
                    warnings.message().orElse(""));
        }
    }

    /** A signal "x", and a column "when" of these cells. */
    static Sheet sheet(ColumnType type, List<?> times) {
        return Sheet.of("x", Sheet.wave(times.size(), 1)).with("when", type, times::get);
    }

    static TableSettings by(String time, DateOrder order) {
        return new TableSettings(
                List.of(), new TimeChoice.Named(time), Optional.empty(), OptionalDouble.empty(), order);
    }

    static List<Integer> upTo(int rows) {
        return IntStream.range(0, rows).boxed().toList();
    }
}
