package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.math.RidgeRegression;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.ForecastSettings;

/**
 * Chooses window, kernel scale and ridge on held-out rows. Small operators are tried on a coarse grid, the best are
 * improved one setting at a time, and the winners are fitted again with more landmarks and all rows.
 */
final class KernelSearch {
    private static final int[] WINDOWS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512};
    private static final int[] FIRST_WINDOWS = {2, 4, 8, 16, 32, 64, 128, 256};
    private static final double[] FIRST_SCALES = {1, 8};
    private static final double LOWEST_SCALE = 0.1;
    private static final double HIGHEST_SCALE = 200;
    private static final double[] RIDGES = {1e-4, 1e-3, 1e-2, 1e-1, 1, 10};
    private static final double FADING = 1.5;

    /** The winners were chosen among many on the very rows that judge them. */
    private static final double LUCK = 12;

    private static final int FEWEST_STATES = 40;
    private static final int LONGEST_STRIDE = 128;
    private static final int TRIAL_STEPS = 8;
    private static final int TRIAL_STATES = 2_500;
    private static final int TRIAL_ORIGINS = 750;
    private static final int STATES = 16_000;
    private static final int STATES_PER_LANDMARK = 4;

    /** A series with fewer training states than this has the kernel searched only as far as it shows promise. */
    private static final int MANY_STATES = 1_500;

    /**
     * How hard the kernel is tried. The cost of an operator grows with the square of its landmarks.
     *
     * @param promise the most that the kernel's squared error in a first look may be, over the best other model's
     */
    private record Effort(double promise, int trialLandmarks, int rounds, int landmarks) {
        /** For a signal that is plainly nonlinear. */
        static final Effort FULL = new Effort(0.35, 128, 4, 512);

        static final Effort MEDIUM = new Effort(0.95, 48, 2, 160);

        /** The kernel can hardly win, but may still add to the blend. */
        static final Effort LIGHT = new Effort(1.5, 24, 1, 64);
    }

    private record Shape(int window, double scale, boolean levelKept, double fading) {
        WindowBlocks blocks() {
            return new WindowBlocks(window, levelKept, fading);
        }
    }

    /** The error over the first quarter of the steps, which counts when forecasts are fed back, and over all. */
    private record Trial(Shape shape, double ridge, double near, double whole) {}

    private final History history;
    private final HeldOut heldOut;
    private final ForecastSettings settings;
    private final Monitor monitor;
    private final int stride;
    private final int longestWindow;
    private final int[] trialSteps;
    private final int[] trialOrigins;
    private final Map<Shape, List<Trial>> tried = new LinkedHashMap<>();
    private Effort effort = Effort.LIGHT;

    KernelSearch(History history, HeldOut heldOut, ForecastSettings settings, Monitor monitor) {
        this.history = history;
        this.heldOut = heldOut;
        this.settings = settings;
        this.monitor = monitor;
        int training = heldOut.cuts()[0];
        stride = Math.max(1, Math.min(Math.min(heldOut.steps(), LONGEST_STRIDE), training / 8));
        longestWindow = Math.min(heldOut.longestWindow(), settings.window().orElse(training / 4));
        int count = Math.min(stride, TRIAL_STEPS);
        trialSteps = IntStream.range(0, count)
                .map(i -> 1 + (2 * i + 1) * stride / (2 * count))
                .toArray();
        trialOrigins = RowSample.atMost(
                TRIAL_ORIGINS,
                Arrays.stream(heldOut.origins())
                        .filter(row -> history.holds(row, 1, stride))
                        .toArray());
    }

    /**
     * The winners; none if the rows are too few for a kernel, or if it cannot win.
     *
     * @param rivals the other candidates' forecasts from the held-out origins
     */
    List<Candidate> candidates(List<double[][]> rivals) {
        int states = states(longestWindow, heldOut.cuts()[0]).length;
        if (trialOrigins.length == 0 || states < FEWEST_STATES) {
            return List.of();
        }
        if (states >= MANY_STATES
                || settings.window().isPresent()
                || settings.kernelScale().isPresent()) {
            effort = Effort.FULL;
        }
        tryAll(shapes(FIRST_WINDOWS, effort == Effort.FULL ? FIRST_SCALES : new double[] {FIRST_SCALES[0]}));
        if (effort == Effort.LIGHT) {
            double promise = errorOver(rivals);
            if (!(promise <= Effort.LIGHT.promise())) {
                return List.of();
            }
            if (promise <= Effort.MEDIUM.promise()) {
                effort = promise <= Effort.FULL.promise() ? Effort.FULL : Effort.MEDIUM;
                int[] windows = {
                    best(Trial::whole).shape().window(),
                    best(Trial::near).shape().window()
                };
                tried.clear();
                tryAll(shapes(windows, FIRST_SCALES));
            }
        }
        for (int round = 0; round < effort.rounds(); round++) {
            monitor.progress(0.5 * (round + 1) / (effort.rounds() + 1), Forecaster.ACTIVITY);
            tryAll(leaders().stream().flatMap(trial -> neighbours(trial.shape())));
        }
        List<Trial> winners = leaders();
        return Parallel.map(winners.size(), monitor, i -> fitted(winners.get(i))).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Stream<Shape> shapes(int[] windows, double[] scales) {
        return Arrays.stream(windows).boxed().flatMap(window -> Arrays.stream(scales)
                .mapToObj(scale -> new Shape(window, scale, true, FADING)));
    }

    /** The best trial's squared error over the best rival's, on the near steps or on all, whichever is lower. */
    private double errorOver(List<double[][]> rivals) {
        double near = Double.POSITIVE_INFINITY;
        double whole = Double.POSITIVE_INFINITY;
        for (double[][] rival : rivals) {
            double[] errors = Arrays.stream(trialSteps)
                    .mapToDouble(step -> heldOut.meanSquare(rival, step, stride) * trialOrigins.length)
                    .toArray();
            near = Math.min(near, near(errors));
            whole = Math.min(whole, Arrays.stream(errors).sum());
        }
        return Math.min(best(Trial::near).near() / near, best(Trial::whole).whole() / whole);
    }

    private static double near(double[] errors) {
        return Arrays.stream(errors, 0, (errors.length + 3) / 4).sum();
    }

    private List<Trial> leaders() {
        Trial whole = best(Trial::whole);
        Trial near = best(Trial::near);
        return effort != Effort.FULL || near.shape().equals(whole.shape()) ? List.of(whole) : List.of(whole, near);
    }

    private Trial best(ToDoubleFunction<Trial> error) {
        return tried.values().stream()
                .flatMap(List::stream)
                .min(Comparator.comparingDouble(error))
                .orElseThrow();
    }

    private Stream<Shape> neighbours(Shape shape) {
        int window = shape.window();
        int shorter =
                Arrays.stream(WINDOWS).filter(other -> other < window).max().orElse(window);
        int longer =
                Arrays.stream(WINDOWS).filter(other -> other > window).min().orElse(window);
        return Stream.of(
                new Shape(shorter, shape.scale(), shape.levelKept(), shape.fading()),
                new Shape(longer, shape.scale(), shape.levelKept(), shape.fading()),
                new Shape(window, shape.scale() / 2, shape.levelKept(), shape.fading()),
                new Shape(window, shape.scale() * 2, shape.levelKept(), shape.fading()),
                new Shape(window, shape.scale(), !shape.levelKept(), shape.fading()),
                new Shape(window, shape.scale(), shape.levelKept(), shape.fading() == FADING ? 0 : FADING),
                new Shape(window, shape.scale(), shape.levelKept(), 2 * FADING));
    }

    /** The nearest shape that the rows and the user's settings allow. */
    private Shape allowed(Shape shape) {
        int window = Math.min(longestWindow, settings.window().orElse(shape.window()));
        double scale = settings.kernelScale().orElse(Math.max(LOWEST_SCALE, Math.min(HIGHEST_SCALE, shape.scale())));
        return new Shape(window, scale, shape.levelKept() || window == 1, shape.fading());
    }

    private void tryAll(Stream<Shape> shapes) {
        List<Shape> fresh = shapes.map(this::allowed)
                .distinct()
                .filter(shape -> !tried.containsKey(shape))
                .toList();
        List<List<Trial>> trials = Parallel.map(fresh.size(), monitor, i -> trials(fresh.get(i)));
        for (int i = 0; i < fresh.size(); i++) {
            tried.put(fresh.get(i), trials.get(i));
        }
    }

    private List<Trial> trials(Shape shape) {
        int[] rows = RowSample.atMost(TRIAL_STATES, states(shape.window(), heldOut.cuts()[0]));
        KernelOperator operator = operator(shape, effort.trialLandmarks(), rows, trialSteps);
        RidgeRegression regression = operator.newRegression();
        operator.add(rows, regression);
        float[][][] solutions = new float[RIDGES.length][][];
        Arrays.setAll(solutions, i -> operator.solve(regression, RIDGES[i]));
        double[][] errors = operator.errors(trialOrigins, solutions);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < RIDGES.length; i++) {
            trials.add(new Trial(
                    shape, RIDGES[i], near(errors[i]), Arrays.stream(errors[i]).sum()));
        }
        return trials;
    }

    /** One candidate for each number of steps that is forecast at once. They share one fit. */
    private List<Candidate> fitted(Trial trial) {
        Shape shape = trial.shape();
        int[] rows = RowSample.atMost(STATES, states(shape.window(), heldOut.cuts()[heldOut.folds()]));
        KernelOperator operator = operator(
                shape,
                effort.landmarks(),
                rows,
                IntStream.rangeClosed(1, stride).toArray());
        RidgeRegression regression = operator.newRegression();
        Map<Integer, float[][]> solutions = new HashMap<>();
        int added = 0;
        for (int cut : heldOut.cuts()) {
            int before = added;
            while (added < rows.length && rows[added] + stride < cut) {
                added++;
            }
            operator.add(Arrays.copyOfRange(rows, before, added), regression);
            solutions.put(cut, operator.solve(regression, trial.ridge()));
        }
        return IntStream.of(stride, (stride + 3) / 4, (stride + 15) / 16)
                .distinct()
                .filter(steps -> steps == stride || heldOut.steps() <= 16 * steps)
                .mapToObj(steps -> new Candidate(
                        "Kernel operator",
                        shape.window(),
                        shape.scale(),
                        LUCK,
                        cut -> operator.predictor(Objects.requireNonNull(solutions.get(cut)), steps)))
                .toList();
    }

    private KernelOperator operator(Shape shape, int mostLandmarks, int[] rows, int[] steps) {
        int landmarks = Math.min(mostLandmarks, rows.length / STATES_PER_LANDMARK);
        return new KernelOperator(history, shape.blocks(), shape.scale(), landmarks, rows, steps, monitor.serial());
    }

    /** The rows at which a window ends whose next steps all lie before the cut. */
    private int[] states(int window, int cut) {
        return IntStream.range(0, cut - stride)
                .filter(row -> history.known()[row] && history.holds(row, window, stride))
                .toArray();
    }
}
