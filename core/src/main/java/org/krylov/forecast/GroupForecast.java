package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.krylov.detector.Progress;
import org.krylov.forecast.Forecaster.Made;
import org.krylov.forecast.Forecaster.Outcome;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.run.Warnings;
import org.krylov.series.GroupKey;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.ForecastSettings;
import org.krylov.time.Holidays;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/**
 * The forecasts of one group's signals.
 *
 * @param steps how many rows are forecast
 * @param times the times ahead; fewer than the steps where they cannot be continued
 * @param signals one entry per signal, empty where it could not be forecast
 * @param outlook of the signals that could
 * @param refusal why the first signal that could not be forecast was not
 */
public record GroupForecast(
        GroupKey key,
        int steps,
        List<Object> times,
        List<Optional<SignalForecast>> signals,
        Outlook outlook,
        Optional<String> refusal) {
    /** Older rows are not looked at, which bounds time and memory. */
    private static final int MOST_ROWS = 40_000;

    private static final int FEWEST_ROWS_SHOWN = 1_000;
    private static final int MOST_ROWS_SHOWN = 10_000;
    private static final int HORIZONS_SHOWN = 8;

    public static GroupForecast of(
            SeriesTable table, Group group, ForecastSettings asked, Warnings warnings, Monitor monitor) {
        int rows = group.rows();
        TimeAxis axis = table.axis();
        Pace pace = group.pace(rows);
        group.reportSpacing(pace, warnings);
        double step = group.meanStep(pace);
        Series series = group.series(Math.max(0, rows - MOST_ROWS), rows, pace);
        FutureRows future = new FutureRows(group, series, axis, pace, asked.horizon());
        ForecastSettings settings = asked.withHorizon(future.step(future.count() - 1));
        KnownEffects effects =
                new KnownEffects(series, future, settings.holidays().map(Holidays::of), monitor.serial());
        TimeHints hints = series.times()
                .map(times -> TimeHints.of(times.step() / pace.step() * step))
                .orElse(TimeHints.NONE);
        List<String> names = table.roles().signals();
        List<Outcome> outcomes = outcomes(names.size(), monitor, (signal, part) -> new Forecaster(
                        settings, hints, signal, part)
                .forecast(Arrays.copyOf(series.channel(signal), future.past()), future.clock(), effects.past(signal)));

        int wanted = Math.max(FEWEST_ROWS_SHOWN, Math.min(MOST_ROWS_SHOWN, HORIZONS_SHOWN * settings.horizon()));
        int shown = Math.min(future.past(), wanted);
        Cautions cautions = new Cautions(group, settings, warnings);
        List<Optional<SignalForecast>> signals = new ArrayList<>();
        List<Outlook.Signal> charted = new ArrayList<>();
        for (int signal = 0; signal < names.size(); signal++) {
            cautions.report(signal, names.get(signal), outcomes.get(signal));
            if (!series.context().isEmpty()) {
                cautions.reportMissing(signal, names.get(signal), Arrays.copyOf(series.channel(signal), future.past()));
            }
            if (effects.ignoresHolidays(signal)) {
                cautions.reportPlainHolidays(signal, names.get(signal));
            }
            if (outcomes.get(signal) instanceof Made made) {
                double[] history = Arrays.copyOfRange(series.channel(signal), future.past() - shown, future.past());
                SignalForecast forecast = effects.restored(signal, made.forecast());
                charted.add(new Outlook.Signal(names.get(signal), history, forecast));
                signals.add(Optional.of(forecast));
            } else {
                signals.add(Optional.empty());
            }
        }
        if (!charted.isEmpty()) {
            cautions.reportFuture(series, future, effects);
        }
        boolean timed = axis.isCalendar() && step > 0;
        Outlook outlook = new Outlook(
                table.roles().group().map(column -> group.key().name().orElse(GroupKey.MISSING)),
                future.isDated(),
                future.positions(shown),
                new SpectrumRows(timed ? OptionalDouble.of(step / TimeAxis.SECOND) : OptionalDouble.empty()),
                charted);
        return new GroupForecast(group.key(), future.count(), future.times(), signals, outlook, cautions.refusal());
    }

    private static List<Outcome> outcomes(int count, Monitor monitor, BiFunction<Integer, Monitor, Outcome> forecast) {
        if (count < 2 * monitor.threads()) {
            return IntStream.range(0, count)
                    .mapToObj(signal ->
                            forecast.apply(signal, monitor.part((double) signal / count, (signal + 1.0) / count)))
                    .toList();
        }
        Progress progress = new Progress(monitor, count, Forecaster.ACTIVITY);
        return Parallel.map(count, monitor, signal -> {
            Outcome outcome = forecast.apply(signal, monitor.serial());
            progress.advance();
            return outcome;
        });
    }
}
