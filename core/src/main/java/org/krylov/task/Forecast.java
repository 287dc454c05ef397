package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.forecast.GroupForecast;
import org.krylov.forecast.Outlook;
import org.krylov.prepare.PrepareAdvice;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.plan.TimeColumns;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.SpooledTable;
import org.krylov.table.Table;
import org.krylov.time.Holidays;
import org.krylov.time.TimeAxis;

/** Forecasts every signal of every group, and lists its cycles and its error on held-out rows. */
public final class Forecast {
    /**
     * The columns of the three results.
     *
     * @param forecast empty where they depend on the cells, as when the time is still to be found among them
     */
    public record Columns(Optional<List<Column>> forecast, List<Column> cycles, List<Column> accuracy) {}

    /**
     * The results of one run.
     *
     * @param outlooks what the view shows: the first groups, as many as a page can hold
     * @param groups how many groups there are in all
     */
    public record Result(
            Table forecast, Table cycles, Table accuracy, List<Outlook> outlooks, int groups, Optional<String> warning)
            implements AutoCloseable {
        @Override
        public void close() {
            for (Table table : List.of(forecast, cycles, accuracy)) {
                if (table instanceof SpooledTable spooled) {
                    spooled.close();
                }
            }
        }
    }

    private Forecast() {}

    /** The output columns; throws what can be known from the input's columns alone. */
    public static Columns columns(List<Column> input, TableSettings table, ForecastSettings settings) {
        settings.holidays().ifPresent(Holidays::of);
        RolePlan plan = RolePlan.of(input, table);
        // Times that come as text are continued as dates or times, of a type that only the cells tell.
        boolean known = plan.isTimeKnown()
                && plan.areKeysKnown()
                && plan.areSignalsKnown()
                && plan.time()
                        .map(Column::type)
                        .map(type -> type.isNumeric() || type.isTemporal())
                        .orElse(true);
        Optional<List<Column>> forecast = Optional.empty();
        if (known) {
            TimeAxis axis =
                    plan.time().map(column -> TimeAxis.of(column.type())).orElse(TimeAxis.ROWS);
            TimeColumns time = new TimeColumns(plan, plan.time().map(Column::name), axis);
            forecast = Optional.of(ForecastTables.forecastColumns(plan.keys(), time, plan.signals()));
        }
        return new Columns(
                forecast, ForecastTables.cycleColumns(plan.keys()), ForecastTables.accuracyColumns(plan.keys()));
    }

    public static Result run(Table input, TableSettings table, ForecastSettings settings, Monitor monitor) {
        settings.holidays().ifPresent(Holidays::of);
        Warnings warnings = new Warnings();
        // A running total is forecast as it stands.
        RolePlan plan = RoleSearch.plan(input, table.withCounters(List.of()), warnings, monitor);
        try (SeriesTable series = SeriesTable.read(input, plan, warnings, monitor.part(0, 0.05))) {
            PrepareAdvice.give(input.columns(), series, warnings);
            Roles roles = series.roles();
            // With context, each group counts its own, for the rows to be forecast are not missing anything.
            series.reportMissing(roles.context().isEmpty() ? roles.signals() : List.of(), warnings);
            TimeColumns time = new TimeColumns(plan, roles.time(), series.axis());
            ForecastTables tables = new ForecastTables(plan.keys(), time, roles.signals(), monitor);
            try {
                series.mapGroups(
                        monitor.part(0.05, 1),
                        "Forecasting",
                        (group, progress) -> GroupForecast.of(series, group, settings, warnings, progress),
                        tables::add);
                return tables.result(warnings.message());
            } catch (RuntimeException | Error failure) {
                tables.close();
                throw failure;
            }
        } catch (InputException refusal) {
            throw PrepareAdvice.explain(refusal, input.columns());
        }
    }
}
