package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.krylov.detector.context.Effect;
import org.krylov.math.Vectors;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;

/** Forecasts one signal: repairs and scales its past, holds a {@link Contest}, and restores the result. */
final class Forecaster {
    static final String ACTIVITY = "Forecasting";

    private static final int FEWEST_VALUES = 8;
    private static final int FEWEST_STEPS = 4;
    private static final int VALUES_PER_WINDOW_ROW = 4;

    /** A signal that varies by no more than this many units in the last place is constant. */
    private static final int ROUNDING_ULPS = 4;

    /** What came of one signal. */
    sealed interface Outcome {}

    record TooShort(int values, int needed) implements Outcome {}

    /** There are values enough, but too few of them follow one another. */
    record Scattered() implements Outcome {}

    /** The signal's last value lies so many rows before the end that no forecast reaches past it. */
    record Ended(int rowsAgo) implements Outcome {}

    /** How many jumps in level and wild values were taken out of the past. */
    record Repairs(int levelShifts, int wildValues) {}

    /**
     * @param checkedSteps up to which step the intervals were calibrated
     * @param heldBack the first step at which the forecast ran away and was limited
     */
    record Made(SignalForecast forecast, boolean constant, Repairs repairs, int checkedSteps, OptionalInt heldBack)
            implements Outcome {}

    private final ForecastSettings settings;
    private final TimeHints hints;
    private final int signal;
    private final Monitor monitor;

    Forecaster(ForecastSettings settings, TimeHints hints, int signal, Monitor monitor) {
        this.hints = hints;
        this.settings = settings;
        this.signal = signal;
        this.monitor = monitor;
    }

    /**
     * @param measured NaN where missing
     * @param clock as in {@link History}
     * @param effect is taken out of the measured values, and what remains is forecast
     */
    Outcome forecast(double[] measured, long[] clock, Effect effect) {
        double[] values = effect.remainder(measured);
        int needed = Math.max(
                FEWEST_VALUES, VALUES_PER_WINDOW_ROW * settings.window().orElse(0));
        int count = (int) Arrays.stream(values).filter(Double::isFinite).count();
        if (count < needed) {
            return new TooShort(count, needed);
        }
        boolean mostlyZero = Units.isMostlyZero(measured);
        Repairs repairs = mostlyZero
                ? new Repairs(0, Glitches.removeFromDemand(values, measured))
                : new Repairs(LevelShifts.remove(values), Glitches.remove(values));
        int rows = values.length;
        while (Double.isNaN(values[rows - 1])) {
            rows--;
        }
        // Missing rows at the end are forecast too, and then dropped.
        long skipped = clock[values.length - 1] - clock[rows - 1];
        double last = values[rows - 1];
        if (skipped > Limits.HORIZON) {
            return new Ended(values.length - rows);
        }
        if (Arrays.stream(values).noneMatch(value -> Math.abs(value - last) > ROUNDING_ULPS * Math.ulp(last))) {
            double[] path = Vectors.filled(settings.horizon(), last);
            Accuracy exact = new Accuracy(0, 0, Double.NaN, 0, 0, "Last value", 0, Double.NaN);
            return new Made(
                    new SignalForecast(path, path, path, exact, List.of(), List.of()),
                    true,
                    repairs,
                    path.length,
                    OptionalInt.empty());
        }
        Units units = new Units(values, mostlyZero);
        History history =
                History.of(Arrays.stream(values, 0, rows).map(units::scaled).toArray(), clock);
        int joined = (int) IntStream.range(0, rows)
                .filter(row -> history.known()[row] && history.reach()[row] > 1)
                .count();
        return joined < FEWEST_STEPS ? new Scattered() : compete(history, units, (int) skipped, repairs, effect);
    }

    private Outcome compete(History history, Units units, int skipped, Repairs repairs, Effect effect) {
        int horizon = skipped + settings.horizon();
        Seasons seasons = new Seasons(history, hints);
        HeldOut heldOut = new HeldOut(
                history, horizon, Math.max(seasons.main(), settings.window().orElse(0)));
        if (!heldOut.canJudge()) {
            return new Scattered();
        }
        Contest contest = new Contest(history, units, seasons, heldOut, settings, monitor);
        double[] path = contest.path();
        double[] widths = contest.halfWidths(settings.level());
        double[][] band = new double[3][settings.horizon()];
        for (int step = skipped; step < horizon; step++) {
            double value = units.limited(path[step], step + 1);
            band[0][step - skipped] = units.lower(value, widths[step]);
            band[1][step - skipped] = units.restored(value);
            band[2][step - skipped] = units.restored(value + widths[step]);
        }
        monitor.progress(0.9, ACTIVITY);
        SignalCycles found = SignalCycles.of(history, seasons, signal, monitor);
        SignalForecast forecast =
                new SignalForecast(band[1], band[0], band[2], contest.accuracy(effect), found.modes(), found.cycles());
        OptionalInt heldBack = IntStream.rangeClosed(1, settings.horizon())
                .filter(step -> units.runsAway(path[skipped + step - 1], skipped + step))
                .findFirst();
        return new Made(forecast, false, repairs, Math.max(0, heldOut.steps() - skipped), heldBack);
    }
}
