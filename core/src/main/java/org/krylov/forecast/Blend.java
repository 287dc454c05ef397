package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.math.Vectors;

/**
 * Weighs the candidates by their held-out errors. It picks, a fixed number of times and with repeats, the candidate that
 * most improves the mean of those picked. The weights are positive and sum to 1, so a blend is never wilder than its
 * parts.
 *
 * <p>What forecasts the next row best may be useless a hundred rows on. So weights are found at a few steps, the knots,
 * each from the steps around it, and are interpolated between them.
 */
final class Blend {
    private static final int PICKS = 12;
    private static final double KNOT_RATIO = 4;

    /** A fold counts as if its error were higher by this share of the folds' mean, so that a flat one cannot decide alone. */
    private static final double FOLD_FLOOR = 0.1;

    private final HeldOut heldOut;
    private final List<Candidate> candidates;
    private final List<double[][]> forecasts;
    private final double mostLuck;
    private final int knots;

    /** For each knot and fold, the sums of products of two candidates' errors. */
    private final double[][][][] products;

    /**
     * @param forecasts each candidate's, from the held-out origins. Of equally good ones the first is taken
     * @param mostLuck as {@link Handicap#mostShare}
     */
    Blend(HeldOut heldOut, List<Candidate> candidates, List<double[][]> forecasts, double mostLuck) {
        this.mostLuck = mostLuck;
        this.heldOut = heldOut;
        this.candidates = candidates;
        this.forecasts = forecasts;
        knots = 1 + (int) Math.round(Math.log(heldOut.steps()) / Math.log(KNOT_RATIO));
        int count = forecasts.size();
        products = new double[knots][heldOut.folds()][count][count];
        for (int fold = 0; fold < heldOut.folds(); fold++) {
            for (int step = 0; step < heldOut.steps(); step++) {
                double[][] atStep = products(fold, step);
                for (int knot = 0; knot < knots; knot++) {
                    double nearness = nearness(knot, step);
                    for (int a = 0; a < count; a++) {
                        add(products[knot][fold][a], nearness, atStep[a]);
                    }
                }
            }
        }
    }

    /** For each candidate, its weight at each step, by all folds. */
    double[][] weights(int horizon) {
        return weightsWithout(-1, horizon);
    }

    /** The blend's forecasts from the held-out origins. Each fold is weighted by the others, so the choice is not flattered. */
    double[][] heldOutForecasts() {
        double[][] paths = new double[heldOut.origins().length][heldOut.steps()];
        for (int fold = 0; fold < heldOut.folds(); fold++) {
            double[][] weights = weightsWithout(fold, heldOut.steps());
            for (int origin = heldOut.firstOf(fold); origin < heldOut.firstOf(fold + 1); origin++) {
                for (int candidate = 0; candidate < weights.length; candidate++) {
                    addPath(paths[origin], weights[candidate], forecasts.get(candidate)[origin]);
                }
            }
        }
        return paths;
    }

    /** Adds a path with a weight for each step. */
    static void addPath(double[] sum, double[] weights, double[] path) {
        for (int step = 0; step < sum.length; step++) {
            sum[step] += weights[step] > 0 ? weights[step] * path[step] : 0;
        }
    }

    /** No weight adds nothing, even of a candidate whose errors are not finite. */
    private static void add(double[] sum, double weight, double[] terms) {
        if (weight > 0) {
            Vectors.addScaled(sum, weight, terms);
        }
    }

    private double[][] products(int fold, int step) {
        int count = forecasts.size();
        double[][] sums = new double[count][count];
        double[] errors = new double[count];
        for (int origin = heldOut.firstOf(fold), end = heldOut.firstOf(fold + 1); origin < end; origin++) {
            double outcome = heldOut.outcome(origin, step + 1);
            if (Double.isNaN(outcome)) {
                continue;
            }
            for (int a = 0; a < count; a++) {
                errors[a] = forecasts.get(a)[origin][step] - outcome;
            }
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    sums[a][b] += errors[a] * errors[b];
                }
            }
        }
        return sums;
    }

    /** A knot's part in a step. The parts of a step sum to 1; the first knot is the last step that can be judged. */
    private double nearness(int knot, int step) {
        double place = Math.log(heldOut.steps() / (step + 1.0)) / Math.log(KNOT_RATIO);
        return Math.max(0, 1 - Math.abs(Math.max(0, Math.min(knots - 1, place)) - knot));
    }

    private double[][] weightsWithout(int skipped, int horizon) {
        double[][] weights = new double[forecasts.size()][horizon];
        for (int knot = 0; knot < knots; knot++) {
            int at = knot;
            double[] parts = IntStream.range(0, horizon)
                    .mapToDouble(step -> nearness(at, step))
                    .toArray();
            double[] picked = pick(knot, skipped);
            for (int candidate = 0; candidate < picked.length; candidate++) {
                add(weights[candidate], picked[candidate] / PICKS, parts);
            }
        }
        return weights;
    }

    /** How often each candidate is picked. */
    private double[] pick(int knot, int skipped) {
        int count = forecasts.size();
        double[][] sums = new double[count][count];
        double[] least = Arrays.stream(products[knot])
                .mapToDouble(own -> own[best(own)][best(own)])
                .toArray();
        double floor = FOLD_FLOOR * Arrays.stream(least).sum() / least.length + 1e-20;
        for (int fold = 0; fold < least.length; fold++) {
            for (int a = 0; a < count && fold != skipped; a++) {
                // A fold that no candidate could foresee, as one with a holiday, must not outvote the others.
                add(sums[a], 1 / (least[fold] + floor), products[knot][fold][a]);
            }
        }
        int leader = best(sums);
        int step = (int) Math.max(1, Math.round(heldOut.steps() / Math.pow(KNOT_RATIO, knot)));
        double independent = heldOut.errors(forecasts.get(leader), step).independent();
        double[] luck = candidates.stream()
                .mapToDouble(own -> sums[leader][leader] * Math.min(mostLuck, own.luck() / independent))
                .toArray();
        double[] picked = new double[count];
        double[] withPicked = new double[count];
        for (int pick = 1; pick <= PICKS; pick++) {
            int best = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int a = 0; a < count; a++) {
                double cost = sums[a][a] + 2 * withPicked[a] + pick * luck[a];
                best = cost < lowest ? a : best;
                lowest = Math.min(lowest, cost);
            }
            picked[best]++;
            add(withPicked, 1, sums[best]);
        }
        return picked;
    }

    private static int best(double[][] products) {
        int best = 0;
        for (int a = 1; a < products.length; a++) {
            best = products[a][a] < products[best][best] ? a : best;
        }
        return best;
    }
}
