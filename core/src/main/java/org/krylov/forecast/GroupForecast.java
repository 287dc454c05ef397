package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.krylov.forecast.Forecaster.Made;
import org.krylov.forecast.Forecaster.Outcome;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.run.Warnings;
import org.krylov.series.Group;
import org.krylov.series.GroupKey;
import org.krylov.series.Series;
import org.krylov.series.SeriesTable;
import org.krylov.settings.ForecastSettings;
import org.krylov.time.FutureTimes;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/**
 * The forecasts of one group's signals.
 *
 * @param times the times ahead; fewer than the horizon where they cannot be continued
 * @param signals one entry per signal, empty where it could not be forecast
 * @param outlook of the signals that could
 * @param refusal why the first signal that could not be forecast was not
 */
public record GroupForecast(
        GroupKey key,
        List<Object> times,
        List<Optional<SignalForecast>> signals,
        Outlook outlook,
        Optional<String> refusal) {
    /** Older rows are not looked at, which bounds time and memory. */
    private static final int MOST_ROWS = 40_000;

    private static final int FEWEST_ROWS_SHOWN = 1_000;
    private static final int MOST_ROWS_SHOWN = 10_000;
    private static final int HORIZONS_SHOWN = 8;

    /** An outage counts for at most this many steps. */
    private static final double LONGEST_OUTAGE = 1e9;

    public static GroupForecast of(
            SeriesTable table, Group group, ForecastSettings settings, Warnings warnings, Monitor monitor) {
        int rows = group.rows();
        int from = Math.max(0, rows - MOST_ROWS);
        TimeAxis axis = table.axis();
        Pace pace = group.pace(rows);
        group.reportSpacing(pace, warnings);
        double step = group.meanStep(pace);
        Series series = group.series(from, rows, pace);
        List<String> names = table.roles().signals();
        List<Outcome> outcomes =
                outcomes(series, clock(series, group.times(from, rows), axis, step), settings, monitor);

        int wanted = Math.max(FEWEST_ROWS_SHOWN, Math.min(MOST_ROWS_SHOWN, HORIZONS_SHOWN * settings.horizon()));
        int shown = Math.min(rows, wanted);
        Cautions cautions = new Cautions(group, settings, warnings);
        List<Optional<SignalForecast>> signals = new ArrayList<>();
        List<Outlook.Signal> lanes = new ArrayList<>();
        for (int signal = 0; signal < names.size(); signal++) {
            cautions.report(signal, names.get(signal), outcomes.get(signal));
            if (outcomes.get(signal) instanceof Made made) {
                double[] history = Arrays.copyOfRange(series.channel(signal), series.rows() - shown, series.rows());
                lanes.add(new Outlook.Signal(names.get(signal), history, made.forecast()));
                signals.add(Optional.of(made.forecast()));
            } else {
                signals.add(Optional.empty());
            }
        }
        List<Object> times = List.of();
        double[] positions = {};
        if (rows > 0) {
            FutureTimes future = new FutureTimes(
                    group.times(from, rows), row -> group.time(from + row), axis, pace, settings.horizon());
            times = future.cells();
            positions = future.positions(shown, settings.horizon());
        }
        if (times.size() < settings.horizon() && !lanes.isEmpty()) {
            cautions.reportTimesMissing();
        }
        boolean timed = axis.isCalendar() && step > 0;
        Outlook outlook = new Outlook(
                table.roles().group().map(column -> group.key().name().orElse("(missing)")),
                axis.isCalendar(),
                positions,
                new SpectrumRows(timed ? OptionalDouble.of(step / TimeAxis.SECOND) : OptionalDouble.empty()),
                lanes);
        return new GroupForecast(group.key(), times, signals, outlook, cautions.refusal());
    }

    private static List<Outcome> outcomes(Series series, long[] clock, ForecastSettings settings, Monitor monitor) {
        int count = series.channels();
        if (count < 2 * monitor.threads()) {
            return IntStream.range(0, count)
                    .mapToObj(signal -> new Forecaster(
                                    settings, signal, monitor.part((double) signal / count, (signal + 1.0) / count))
                            .forecast(series.channel(signal), clock))
                    .toList();
        }
        int[] done = {0};
        return Parallel.map(count, monitor, signal -> {
            Outcome outcome =
                    new Forecaster(settings, signal, monitor.serial()).forecast(series.channel(signal), clock);
            synchronized (done) {
                monitor.progress((double) ++done[0] / count, Forecaster.ACTIVITY);
            }
            return outcome;
        });
    }

    private static long[] clock(Series series, long[] times, TimeAxis axis, double step) {
        long[] clock = new long[series.rows()];
        for (int row = 1, stretch = 1; row < clock.length; row++) {
            clock[row] = clock[row - 1] + 1;
            if (stretch < series.stretches() && row == series.start(stretch)) {
                double steps = Math.min(LONGEST_OUTAGE, axis.between(times[row - 1], times[row]) / step);
                clock[row] += Math.max(1, Math.round(steps) - 1);
                stretch++;
            }
        }
        return clock;
    }
}
