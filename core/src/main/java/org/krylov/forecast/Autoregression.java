package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * The linear operator on a window of rows, by Burg's recursion. Its eigenvalues never leave the unit circle, so its
 * forecasts cannot grow exponentially. The order is the one with the lowest corrected Akaike criterion.
 */
final class Autoregression implements Predictor {
    private static final int MOST_ROWS = 8_192;

    /** With this share of the variance left, the rest is rounding. */
    private static final double EXACT = 1e-20;

    private final History history;

    /** The weight of the newest row first. */
    private final double[] weights;

    private Autoregression(History history, double[] weights) {
        this.history = history;
        this.weights = weights;
    }

    /** Of values that return to 0, from the first so many rows. */
    static Autoregression ofLevels(History history, int rows, int highestOrder) {
        return new Autoregression(history, burg(history.stretches(Math.max(0, rows - MOST_ROWS), rows), highestOrder));
    }

    /** Of values whose changes return to 0, so that the level stays wherever it has gone. */
    static Autoregression ofChanges(History history, int rows, int highestOrder) {
        List<double[]> changes = history.stretches(Math.max(0, rows - MOST_ROWS), rows).stream()
                .map(Autoregression::changes)
                .toList();
        double[] ofChanges = burg(changes, highestOrder - 1);
        double[] weights = new double[ofChanges.length + 1];
        weights[0] = 1;
        for (int lag = 0; lag < ofChanges.length; lag++) {
            weights[lag] += ofChanges[lag];
            weights[lag + 1] -= ofChanges[lag];
        }
        return new Autoregression(history, weights);
    }

    @Override
    public double[][] predict(int[] origins, int steps) {
        int order = weights.length;
        double[][] paths = new double[origins.length][];
        double[] path = new double[order + steps];
        for (int i = 0; i < origins.length; i++) {
            System.arraycopy(history.values(), origins[i] + 1 - order, path, 0, order);
            for (int at = order; at < path.length; at++) {
                double sum = 0;
                for (int lag = 0; lag < order; lag++) {
                    sum += weights[lag] * path[at - 1 - lag];
                }
                path[at] = sum;
            }
            paths[i] = Arrays.copyOfRange(path, order, path.length);
        }
        return paths;
    }

    private static double[] changes(double[] values) {
        double[] changes = new double[values.length - 1];
        Arrays.setAll(changes, row -> values[row + 1] - values[row]);
        return changes;
    }

    private static double[] burg(List<double[]> forward, int highestOrder) {
        List<double[]> backward = forward.stream().map(double[]::clone).toList();
        int rows = forward.stream().mapToInt(values -> values.length).sum();
        double[] weights = {};
        double[] best = weights;
        double lowest = 0;
        double left = 1;
        for (int order = 1; order <= Math.min(highestOrder, rows / 3) && left > EXACT; order++) {
            double reflection = reflect(forward, backward, order);
            double[] shorter = weights;
            weights = Arrays.copyOf(shorter, order);
            for (int lag = 0; lag < order - 1; lag++) {
                weights[lag] -= reflection * shorter[order - 2 - lag];
            }
            weights[order - 1] = reflection;
            left *= Math.max(1 - reflection * reflection, EXACT);
            double criterion = Math.log(left) + 2.0 * order / (rows - order - 1);
            if (criterion < lowest) {
                lowest = criterion;
                best = weights;
            }
        }
        return best;
    }

    /** Takes the forward and backward errors on to this order, and returns its reflection coefficient. */
    private static double reflect(List<double[]> forward, List<double[]> backward, int order) {
        double products = 0;
        double squares = 0;
        for (int stretch = 0; stretch < forward.size(); stretch++) {
            double[] ahead = forward.get(stretch);
            double[] behind = backward.get(stretch);
            for (int row = order; row < ahead.length; row++) {
                products += ahead[row] * behind[row - order];
                squares += ahead[row] * ahead[row] + behind[row - order] * behind[row - order];
            }
        }
        double reflection = squares > 0 ? 2 * products / squares : 0;
        for (int stretch = 0; stretch < forward.size(); stretch++) {
            double[] ahead = forward.get(stretch);
            double[] behind = backward.get(stretch);
            for (int row = order; row < ahead.length; row++) {
                double error = ahead[row];
                ahead[row] -= reflection * behind[row - order];
                behind[row - order] -= reflection * error;
            }
        }
        return reflection;
    }
}
