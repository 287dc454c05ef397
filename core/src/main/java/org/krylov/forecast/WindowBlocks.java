package org.krylov.forecast;

/**
 * How a window of rows becomes a state. The newest rows stand alone and older ones are averaged in ever longer blocks,
 * so that a long window costs no more than a short one.
 *
 * <p>{@link org.krylov.state.States} cannot serve here: it gives every lag of a finished series, while these states are
 * also taken from forecasts that are fed back.
 */
final class WindowBlocks {
    private static final int MOST_BLOCKS = 32;

    private final int window;
    private final boolean levelKept;
    private final int[] edges;
    private final double[] weights;

    /**
     * @param levelKept whether the state holds the window's mean, or only the shape around it
     * @param fading how fast rows count less with age: the oldest counts exp(−fading) times as much as the newest
     */
    WindowBlocks(int window, boolean levelKept, double fading) {
        this.window = window;
        this.levelKept = levelKept;
        int blocks = Math.min(window, MOST_BLOCKS);
        edges = new int[blocks + 1];
        weights = new double[blocks];
        for (int block = 1; block <= blocks; block++) {
            edges[block] = block + (int) Math.round((window - blocks) * Math.pow((double) block / blocks, 2.5));
            double age = (edges[block - 1] + edges[block] - 1) / (2.0 * window);
            weights[block - 1] =
                    Math.sqrt((edges[block] - edges[block - 1]) / (double) window) * Math.exp(-fading * age);
        }
    }

    int window() {
        return window;
    }

    int size() {
        return weights.length;
    }

    /**
     * Writes the state of the window that ends at a row into one position of arrays per coordinate.
     *
     * @return the level that was taken off, to which forecasts from this state are relative
     */
    double state(double[] values, int row, float[][] states, int position) {
        double level = 0;
        for (int lag = 0; lag < window && !levelKept; lag++) {
            level += values[row - lag];
        }
        level /= window;
        for (int block = 0; block < weights.length; block++) {
            double sum = 0;
            for (int lag = edges[block]; lag < edges[block + 1]; lag++) {
                sum += values[row - lag];
            }
            states[block][position] = (float) (weights[block] * (sum / (edges[block + 1] - edges[block]) - level));
        }
        return level;
    }
}
