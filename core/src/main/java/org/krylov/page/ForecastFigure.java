package org.krylov.page;

import static org.krylov.math.PlainNumbers.counted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.forecast.Outlook;
import org.krylov.forecast.SignalForecast;
import org.krylov.page.Figure.Chart;
import org.krylov.page.Figure.Curve;
import org.krylov.page.Figure.Look;
import org.krylov.series.GroupKey;

/** The figure of a forecast: the first group's first signals, each with its latest rows and its interval. */
public final class ForecastFigure {
    private static final int MOST_SIGNALS = 4;

    /** The forecast takes about a quarter of the width. */
    private static final int HISTORY_PER_STEP = 3;

    private static final int FEWEST_HISTORY_ROWS = 60;

    private ForecastFigure() {}

    public static Figure of(List<Outlook> outlooks, ForecastLayout layout) {
        if (outlooks.isEmpty()) {
            return Figure.withoutCharts("Nothing to forecast", "The table is empty, or no group has enough rows.");
        }
        Outlook outlook = outlooks.get(0);
        int end = outlook.times().length;
        int history = outlook.signals().get(0).history().length;
        int first = Math.max(0, history - Math.max(FEWEST_HISTORY_ROWS, HISTORY_PER_STEP * (end - history)));
        double[] times = Arrays.stream(outlook.times(), first, end)
                .map(time -> outlook.dated() ? 1_000 * time : time)
                .toArray();
        List<Chart> charts = outlook.signals().stream()
                .limit(MOST_SIGNALS)
                .map(signal -> chart(signal, first, end, layout.interval()))
                .toList();
        String group = layout.keys().isEmpty() ? "" : " · " + outlook.group().orElse(GroupKey.MISSING);
        return new Figure(
                "Forecast, " + layout.horizon() + group,
                omissions(outlook, layout),
                Figure.unit(layout.axis(outlook)),
                times,
                List.of(),
                charts);
    }

    private static Chart chart(Outlook.Signal signal, int first, int end, String interval) {
        SignalForecast ahead = signal.forecast();
        int from = first - signal.history().length;
        int to = end - signal.history().length;
        List<double[]> limits = List.of(part(ahead.lower(), from, to), part(ahead.upper(), from, to));
        return new Chart(
                signal.name(),
                List.of(
                        new Curve(Look.INTERVAL, interval, limits),
                        new Curve(Look.SIGNAL, "", List.of(part(signal.history(), first, end))),
                        new Curve(Look.FORECAST, "forecast", List.of(part(ahead.forecast(), from, to)))));
    }

    private static double[] part(double[] values, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(index -> ForecastPage.at(values, index))
                .toArray();
    }

    private static String omissions(Outlook outlook, ForecastLayout layout) {
        List<String> parts = new ArrayList<>();
        if (layout.groups() > 1) {
            parts.add("the first of " + counted(layout.groups(), "group"));
        }
        if (outlook.signals().size() > MOST_SIGNALS) {
            parts.add("the first " + MOST_SIGNALS + " of "
                    + counted(outlook.signals().size(), "signal"));
        }
        return parts.isEmpty() ? "" : "This shows " + String.join(" and ", parts) + ".";
    }
}
