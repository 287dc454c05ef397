package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * Weighs the candidates by their held-out errors. It picks, a fixed number of times and with repeats, the candidate that
 * most improves the mean of those picked. The weights are positive and sum to 1, so a blend is never wilder than its
 * parts.
 */
final class Blend {
    private static final int PICKS = 12;

    private final HeldOut heldOut;
    private final List<double[][]> forecasts;

    /** For each fold, the sums of products of two candidates' errors. */
    private final double[][][] products;

    /** @param forecasts each candidate's, from the held-out origins. Of equally good ones the first is taken */
    Blend(HeldOut heldOut, List<double[][]> forecasts) {
        this.heldOut = heldOut;
        this.forecasts = forecasts;
        int count = forecasts.size();
        products = new double[heldOut.folds()][count][count];
        double[] errors = new double[count];
        for (int fold = 0; fold < products.length; fold++) {
            for (int origin = heldOut.firstOf(fold); origin < heldOut.firstOf(fold + 1); origin++) {
                for (int step = 0; step < heldOut.steps(); step++) {
                    double outcome = heldOut.outcome(origin, step + 1);
                    for (int a = 0; a < count && !Double.isNaN(outcome); a++) {
                        errors[a] = forecasts.get(a)[origin][step] - outcome;
                        for (int b = 0; b <= a; b++) {
                            products[fold][a][b] += errors[a] * errors[b];
                        }
                    }
                }
            }
        }
    }

    /** The candidates' weights by all folds. */
    double[] weights() {
        return weightsWithout(-1);
    }

    /** The blend's forecasts from the held-out origins. Each fold is weighted by the others, so the choice is not flattered. */
    double[][] heldOutForecasts() {
        double[][] paths = new double[heldOut.origins().length][heldOut.steps()];
        for (int fold = 0; fold < products.length; fold++) {
            double[] weights = weightsWithout(fold);
            for (int origin = heldOut.firstOf(fold); origin < heldOut.firstOf(fold + 1); origin++) {
                for (int candidate = 0; candidate < weights.length; candidate++) {
                    add(paths[origin], weights[candidate], forecasts.get(candidate)[origin]);
                }
            }
        }
        return paths;
    }

    static void add(double[] sum, double weight, double[] path) {
        for (int step = 0; step < sum.length && weight > 0; step++) {
            sum[step] += weight * path[step];
        }
    }

    private double[] weightsWithout(int skipped) {
        int count = forecasts.size();
        double[][] sums = new double[count][count];
        for (int fold = 0; fold < products.length; fold++) {
            for (int a = 0; a < count && fold != skipped; a++) {
                for (int b = 0; b < count; b++) {
                    sums[a][b] += products[fold][Math.max(a, b)][Math.min(a, b)];
                }
            }
        }
        double[] picked = new double[count];
        double[] withPicked = new double[count];
        for (int pick = 0; pick < PICKS; pick++) {
            int best = 0;
            for (int a = 1; a < count; a++) {
                best = sums[a][a] + 2 * withPicked[a] < sums[best][best] + 2 * withPicked[best] ? a : best;
            }
            picked[best]++;
            add(withPicked, 1, sums[best]);
        }
        return Arrays.stream(picked).map(times -> times / PICKS).toArray();
    }
}
