package org.krylov.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.event.EventTable;
import org.krylov.event.RankedEvents;
import org.krylov.event.ScoredPlan;
import org.krylov.event.ScoredTable;
import org.krylov.page.AnomalyPage;
import org.krylov.page.EventFigure;
import org.krylov.page.Figure;
import org.krylov.page.ForecastFigure;
import org.krylov.page.ForecastLayout;
import org.krylov.page.ForecastPage;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.SpooledTable;
import org.krylov.table.Table;

/**
 * The interactive pages. Each is a whole document that needs nothing else, so a stored copy opens whichever release
 * shows it.
 */
public final class Report {
    /**
     * The page, and what {@link Events#run} gives, found in the same pass. Closing frees the events' temporary file.
     *
     * @param figure what a picture of the top event shows
     */
    public record Result(
            String html, SpooledTable events, Optional<String> warning, Optional<String> caveat, Figure figure)
            implements AutoCloseable {
        public Result(String html, SpooledTable events, Optional<String> warning) {
            this(html, events, warning, Optional.empty(), Figure.withoutCharts("", ""));
        }

        @Override
        public void close() {
            events.close();
        }
    }

    private Report() {}

    /**
     * The page of a scored table. {@link Events#columns} checks its settings beforehand.
     *
     * @param title what the page is about, such as the input's file name; may be empty
     */
    public static Result run(
            Table scored, ScoredSettings roles, EventSettings settings, String title, Monitor monitor) {
        return run(scored, roles, settings, title, List.of(), monitor);
    }

    /** @param earlier the warnings of the steps that scored the table, which the page shows to whoever is sent it */
    public static Result run(
            Table scored,
            ScoredSettings roles,
            EventSettings settings,
            String title,
            List<String> earlier,
            Monitor monitor) {
        ScoredPlan plan = new ScoredPlan(scored.columns(), roles, settings.threshold());
        Warnings warnings = new Warnings();
        try (ScoredTable table = ScoredTable.forCharts(scored, plan, warnings, monitor.part(0, 0.6))) {
            RankedEvents ranked = new RankedEvents(table, settings, warnings, monitor.part(0.6, 0.7));
            List<String> shown = Stream.concat(earlier.stream(), warnings.message().stream())
                    .distinct()
                    .toList();
            String html = AnomalyPage.html(table, ranked, title, shown, monitor.part(0.7, 0.95));
            Figure figure = EventFigure.of(table, ranked, monitor.part(0.95, 1));
            return new Result(
                    html,
                    EventTable.of(table, ranked.events(), settings, monitor),
                    warnings.message(),
                    ranked.caveat(),
                    figure);
        }
    }

    /** The page of a forecast, made with these settings. The title may be empty. */
    public static String forecast(Forecast.Result result, ForecastSettings settings, String title) {
        return ForecastPage.html(result.outlooks(), layout(result, settings), title, result.warning());
    }

    /** What a picture of a forecast shows that was made with these settings. */
    public static Figure forecastFigure(Forecast.Result result, ForecastSettings settings) {
        return ForecastFigure.of(result.outlooks(), layout(result, settings));
    }

    /** The keys are the columns with which both the forecast and its accuracy begin. */
    private static ForecastLayout layout(Forecast.Result result, ForecastSettings settings) {
        List<Column> columns = result.forecast().columns();
        int keys = 0;
        while (columns.get(keys).equals(result.accuracy().columns().get(keys))) {
            keys++;
        }
        // Planned rows decide how far a forecast reaches.
        int steps = result.outlooks().stream()
                .mapToInt(outlook -> outlook.signals().get(0).forecast().forecast().length)
                .max()
                .orElse(settings.horizon());
        return new ForecastLayout(
                columns.subList(0, keys), columns.get(keys).type(), result.groups(), settings.withHorizon(steps));
    }
}
