package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.detector.context.Effect;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.ForecastSettings;

/** Lets the candidates for one signal compete on held-out rows, and blends them. */
final class Contest {
    private static final int HIGHEST_ORDER = 512;

    private final History history;
    private final Units units;
    private final HeldOut heldOut;

    /** 0 if there is none, or the held-out rows have none behind them. */
    private final int season;

    private final List<Candidate> candidates = new ArrayList<>();
    private final double[][] weights;
    private final double[][] checked;

    /** @param heldOut whose forecasts can be judged */
    Contest(
            History history,
            Units units,
            Seasons seasons,
            HeldOut heldOut,
            ForecastSettings settings,
            Monitor monitor) {
        this.history = history;
        this.units = units;
        this.heldOut = heldOut;
        season = seasons.main() <= heldOut.longestWindow() ? seasons.main() : 0;
        int order = Math.min(
                Math.min(heldOut.longestWindow(), HIGHEST_ORDER),
                settings.window().orElse(HIGHEST_ORDER));
        LinearCandidates linear = new LinearCandidates(history, seasons);
        candidates.add(linear.repeating(1));
        if (season > 0) {
            candidates.add(linear.repeating(season));
        }
        candidates.addAll(linear.fitted(order));
        SmoothingCandidates smoothing = new SmoothingCandidates(history, units, seasons, linear.isTrending());
        Handicap handicap = smoothing.handicap();
        candidates.replaceAll(candidate -> candidate.luckier(handicap.luck()));
        candidates.addAll(smoothing.fitted(order));
        List<double[][]> forecasts = new ArrayList<>(forecasts(candidates, monitor));
        List<Candidate> kernels = new KernelSearch(history, heldOut, settings, monitor).candidates(forecasts);
        monitor.progress(0.7, Forecaster.ACTIVITY);
        forecasts.addAll(forecasts(kernels, monitor));
        kernels.forEach(kernel -> candidates.add(kernel.luckier(handicap.luck())));
        Blend blend = new Blend(heldOut, candidates, forecasts, handicap.mostShare());
        weights = blend.weights(heldOut.horizon());
        checked = blend.heldOutForecasts();
    }

    /** The blend's scaled forecast from the last row. */
    double[] path() {
        double[] path = new double[heldOut.horizon()];
        for (int i = 0; i < weights.length; i++) {
            if (share(i) > 0) {
                Predictor predictor = candidates.get(i).fit().apply(history.rows());
                Blend.addPath(path, weights[i], predictor.predict(new int[] {history.rows() - 1}, path.length)[0]);
            }
        }
        return path;
    }

    double[] halfWidths(double level) {
        return Intervals.halfWidths(heldOut, checked, level);
    }

    /** @param effect what was taken out of the history, and is put back so that all errors are the signal's own */
    Accuracy accuracy(Effect effect) {
        int main = 0;
        for (int i = 0; i < weights.length; i++) {
            main = share(i) > share(main) ? i : main;
        }
        double[] actual = new double[history.rows()];
        Arrays.setAll(actual, row -> restored(history.values()[row], row, effect));
        int[] origins = heldOut.origins();
        return new Accuracy(
                error(actual, (i, step) -> restored(checked[i][step], origins[i] + 1 + step, effect)),
                error(actual, (i, step) -> actual[origins[i]]),
                season > 0 ? error(actual, (i, step) -> actual[origins[i] + 1 - season + step % season]) : Double.NaN,
                season,
                origins.length,
                candidates.get(main).method(),
                candidates.get(main).window(),
                candidates.get(main).kernelScale());
    }

    private List<double[][]> forecasts(List<Candidate> some, Monitor monitor) {
        return Parallel.map(some.size(), monitor, i -> heldOut.forecasts(some.get(i), monitor));
    }

    private double share(int candidate) {
        return Arrays.stream(weights[candidate]).sum();
    }

    private double restored(double scaled, int row, Effect effect) {
        return effect.shift()[row] + effect.factor()[row] * units.restored(scaled);
    }

    private interface HeldOutForecast {
        double at(int position, int step);
    }

    /** The root mean square error, in the signal's unit. */
    private double error(double[] actual, HeldOutForecast forecast) {
        double unit = Math.max(units.restored(1) / 2 - units.restored(-1) / 2, Double.MIN_NORMAL);
        double squares = 0;
        int count = 0;
        for (int i = 0; i < checked.length; i++) {
            for (int step = 0; step < heldOut.steps(); step++) {
                if (!Double.isNaN(heldOut.outcome(i, step + 1))) {
                    double error = forecast.at(i, step) / unit - actual[heldOut.origins()[i] + 1 + step] / unit;
                    squares += Double.isNaN(error) ? 0 : error * error;
                    count += Double.isNaN(error) ? 0 : 1;
                }
            }
        }
        return unit * Math.sqrt(squares / count);
    }
}
