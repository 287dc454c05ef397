package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.operator.spectrum.Cycle;
import org.krylov.operator.spectrum.Cycles;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;

/** Forecasts one signal: lets the candidates compete on held-out rows, and blends them. */
final class Forecaster {
    static final String ACTIVITY = "Forecasting";

    private static final int FEWEST_VALUES = 8;
    private static final int FEWEST_STEPS = 4;
    private static final int VALUES_PER_WINDOW_ROW = 4;
    private static final int HIGHEST_ORDER = 512;

    /** A signal that varies by no more than this many units in the last place is constant. */
    private static final int ROUNDING_ULPS = 4;

    /** By how many turns two periods must drift apart over all rows to be told apart. */
    private static final double LEAST_DRIFT = 0.25;

    /** What came of one signal. */
    sealed interface Outcome {}

    record TooShort(int values, int needed) implements Outcome {}

    /** There are values enough, but too few of them follow one another. */
    record Scattered() implements Outcome {}

    /** The signal's last value lies so many rows before the end that no forecast reaches past it. */
    record Ended(int rowsAgo) implements Outcome {}

    /** How many jumps in level and wild values were taken out of the past. */
    record Repairs(int levelShifts, int wildValues) {}

    /** @param checkedSteps up to which step the intervals were calibrated */
    record Made(SignalForecast forecast, boolean constant, Repairs repairs, int checkedSteps) implements Outcome {}

    private final ForecastSettings settings;
    private final int signal;
    private final Monitor monitor;

    Forecaster(ForecastSettings settings, int signal, Monitor monitor) {
        this.settings = settings;
        this.signal = signal;
        this.monitor = monitor;
    }

    /**
     * @param measured NaN where missing
     * @param clock as in {@link History}
     */
    Outcome forecast(double[] measured, long[] clock) {
        double[] values = measured.clone();
        int needed = Math.max(
                FEWEST_VALUES, VALUES_PER_WINDOW_ROW * settings.window().orElse(0));
        int count = (int) Arrays.stream(values).filter(Double::isFinite).count();
        if (count < needed) {
            return new TooShort(count, needed);
        }
        Repairs repairs = new Repairs(LevelShifts.remove(values), WildValues.remove(values));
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
            double[] path = new double[settings.horizon()];
            Arrays.fill(path, last);
            Accuracy exact = new Accuracy(0, 0, Double.NaN, 0, 0, "Last value", 0, Double.NaN);
            return new Made(
                    new SignalForecast(path, path, path, exact, List.of(), List.of()), true, repairs, path.length);
        }
        Units units = new Units(values);
        History history =
                History.of(Arrays.stream(values, 0, rows).map(units::scaled).toArray(), clock);
        int joined = (int) IntStream.range(0, rows)
                .filter(row -> history.known()[row] && history.reach()[row] > 1)
                .count();
        return joined < FEWEST_STEPS ? new Scattered() : compete(history, units, (int) skipped, repairs);
    }

    private Outcome compete(History history, Units units, int skipped, Repairs repairs) {
        int horizon = skipped + settings.horizon();
        int season = Season.of(history, monitor);
        HeldOut heldOut =
                new HeldOut(history, horizon, Math.max(season, settings.window().orElse(0)));
        if (!heldOut.canJudge()) {
            return new Scattered();
        }
        boolean repeatable = season > 0 && season <= heldOut.longestWindow();
        LinearCandidates linear = new LinearCandidates(history, season);
        List<Candidate> candidates = new ArrayList<>(List.of(linear.repeating(1)));
        if (repeatable) {
            candidates.add(linear.repeating(season));
        }
        int order = Math.min(
                Math.min(heldOut.longestWindow(), HIGHEST_ORDER),
                settings.window().orElse(HIGHEST_ORDER));
        candidates.addAll(linear.fitted(order));
        candidates.addAll(new KernelSearch(history, heldOut, settings, monitor).candidates());
        monitor.progress(0.7, ACTIVITY);
        List<double[][]> trials =
                Parallel.map(candidates.size(), monitor, i -> heldOut.forecasts(candidates.get(i), monitor));
        Blend blend = new Blend(heldOut, candidates, trials);
        double[][] weights = blend.weights(horizon);
        double[] shares = Arrays.stream(weights)
                .mapToDouble(own -> Arrays.stream(own).sum())
                .toArray();
        double[] path = new double[horizon];
        int main = 0;
        for (int i = 0; i < weights.length; i++) {
            if (shares[i] > 0) {
                Predictor predictor = candidates.get(i).fit().apply(history.rows());
                Blend.add(path, weights[i], predictor.predict(new int[] {history.rows() - 1}, horizon)[0]);
            }
            main = shares[i] > shares[main] ? i : main;
        }
        double[][] checked = blend.heldOutForecasts();
        Accuracy accuracy = new Accuracy(
                error(checked, heldOut, units),
                error(trials.get(0), heldOut, units),
                repeatable ? error(trials.get(1), heldOut, units) : Double.NaN,
                repeatable ? season : 0,
                heldOut.origins().length,
                candidates.get(main).method(),
                candidates.get(main).window(),
                candidates.get(main).kernelScale());
        double[] widths = Intervals.halfWidths(heldOut, checked, horizon, settings.level());
        double[][] band = new double[3][settings.horizon()];
        for (int step = skipped; step < horizon; step++) {
            double value = units.limited(path[step], step + 1);
            band[0][step - skipped] = units.lower(value, widths[step]);
            band[1][step - skipped] = units.restored(value);
            band[2][step - skipped] = units.restored(value + widths[step]);
        }
        monitor.progress(0.9, ACTIVITY);
        List<Mode> modes = CycleOperator.modes(history, season, signal, monitor);
        List<Cycle> cycles = Cycles.among(modes).stream()
                .map(cycle -> nearSeason(cycle, season, history.rows()))
                .toList();
        SignalForecast forecast = new SignalForecast(band[1], band[0], band[2], accuracy, modes, cycles);
        return new Made(forecast, false, repairs, Math.max(0, heldOut.steps() - skipped));
    }

    /** A few turns tell a period only roughly. One that they cannot tell from the season is the season. */
    private static Cycle nearSeason(Cycle cycle, int season, int rows) {
        double drift = Math.abs(rows / cycle.periodRows() - (double) rows / season);
        return drift < LEAST_DRIFT ? new Cycle(cycle.base(), season, cycle.share(), cycle.harmonics()) : cycle;
    }

    /** The root mean square error of held-out forecasts, in the signal's unit. */
    private static double error(double[][] forecasts, HeldOut heldOut, Units units) {
        double unit = Math.max(units.restored(1) / 2 - units.restored(-1) / 2, Double.MIN_NORMAL);
        double squares = 0;
        int count = 0;
        for (int origin = 0; origin < forecasts.length; origin++) {
            for (int step = 0; step < heldOut.steps(); step++) {
                double outcome = heldOut.outcome(origin, step + 1);
                if (!Double.isNaN(outcome)) {
                    double error = units.restored(forecasts[origin][step]) / unit - units.restored(outcome) / unit;
                    squares += error * error;
                    count++;
                }
            }
        }
        return unit * Math.sqrt(squares / count);
    }
}
