package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import org.krylov.math.Vectors;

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

    /** Of values whose changes over so many rows return to 0, so that level or season stay wherever they have gone. */
    static Autoregression ofChanges(History history, int rows, int highestOrder, int over) {
        List<double[]> changes = history.stretches(Math.max(0, rows - MOST_ROWS), rows).stream()
                .map(values -> changes(values, over))
                .toList();
        double[] ofChanges = burg(changes, highestOrder - over);
        double[] weights = new double[ofChanges.length + over];
        weights[over - 1] = 1;
        for (int lag = 0; lag < ofChanges.length; lag++) {
            weights[lag] += ofChanges[lag];
            weights[lag + over] -= ofChanges[lag];
        }
        return new Autoregression(history, weights);
    }

    @Override
    public double[][] predict(int[] origins, int steps) {
        int order = weights.length;
        // One array per row and one element per origin, so that all origins advance in one vector loop.
        double[][] rows = new double[order + steps][origins.length];
        for (int row = 0; row < order; row++) {
            for (int i = 0; i < origins.length; i++) {
                rows[row][i] = history.values()[origins[i] + 1 - order + row];
            }
        }
        double[][] paths = new double[origins.length][steps];
        for (int step = 0; step < steps; step++) {
            double[] next = rows[order + step];
            for (int lag = 0; lag < order; lag++) {
                if (weights[lag] != 0) {
                    Vectors.addScaled(next, weights[lag], rows[order + step - 1 - lag]);
                }
            }
            for (int i = 0; i < origins.length; i++) {
                paths[i][step] = next[i];
            }
        }
        return paths;
    }

    static double[] changes(double[] values, int over) {
        double[] changes = new double[Math.max(0, values.length - over)];
        Arrays.setAll(changes, row -> values[row + over] - values[row]);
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

    /**
     * Takes the forward and backward errors on to this order, and returns its reflection coefficient. The forward ones
     * move up by a row each time, so that a pair has one index and the loops become vector instructions.
     */
    private static double reflect(List<double[]> forward, List<double[]> backward, int order) {
        double products = 0;
        double squares = 0;
        for (int stretch = 0; stretch < forward.size(); stretch++) {
            double[] ahead = forward.get(stretch);
            double[] behind = backward.get(stretch);
            int pairs = ahead.length - order;
            if (pairs > 0) {
                System.arraycopy(ahead, 1, ahead, 0, pairs);
            }
            for (int row = 0; row < pairs; row++) {
                products += ahead[row] * behind[row];
                squares += ahead[row] * ahead[row] + behind[row] * behind[row];
            }
        }
        double reflection = squares > 0 ? 2 * products / squares : 0;
        for (int stretch = 0; stretch < forward.size(); stretch++) {
            double[] ahead = forward.get(stretch);
            double[] behind = backward.get(stretch);
            for (int row = 0; row < ahead.length - order; row++) {
                double error = ahead[row];
                ahead[row] -= reflection * behind[row];
                behind[row] -= reflection * error;
            }
        }
        return reflection;
    }
}
