package org.krylov.state;

import java.util.Arrays;
import org.krylov.series.Series;

/**
 * The scaled delay states of a series, each named by its newest row. Coordinate {@code signal * window + k} is the
 * signal's k-th lag. Nothing is copied, and threads can share it.
 *
 * <p>A missing value is filled from its own state alone: on the line between its neighbours there, else with the one
 * neighbour, else with the training level. So a state is the same whether the lags are ready or are taken here, and it
 * never depends on a row outside its window.
 */
public final class States {
    private final Series series;
    private final Embedding embedding;
    private final SignalScale scale;

    public States(Series series, Embedding embedding, SignalScale scale) {
        this.series = series;
        this.embedding = embedding;
        this.scale = scale;
    }

    public Series series() {
        return series;
    }

    /** The coordinates of one state. */
    public int width() {
        return scale.signals() * embedding.window();
    }

    /** The stretch's first row that has a state, or its end if none has. All its later rows have one too. */
    public int first(int stretch) {
        int start = series.start(stretch);
        int filled = (int) Math.min(series.end(stretch), start + embedding.span() - 1L);
        if (embedding.ready()) {
            // A table that was cut after it was embedded holds lags from before its first row.
            for (int row = start; row < filled; row++) {
                if (hasAny(row, embedding.window() - 1)) {
                    return row;
                }
            }
        }
        return filled;
    }

    /** Whether no signal has a value in the row itself, whatever its lags hold. */
    public boolean isBlank(int row) {
        return !hasAny(row, 0);
    }

    /** Writes the row's state to the start of {@code state}, and returns how many of its values had to be filled. */
    public int read(int row, double[] state) {
        int window = embedding.window();
        int filled = 0;
        for (int signal = 0; signal < scale.signals(); signal++) {
            int missing = 0;
            for (int lag = 0; lag < window; lag++) {
                double value = scale.apply(signal, value(row, signal, lag));
                state[signal * window + lag] = value;
                missing += Double.isNaN(value) ? 1 : 0;
            }
            if (missing > 0) {
                fill(state, signal);
                filled += missing;
            }
        }
        return filled;
    }

    /**
     * Writes the states of {@code count} rows of one stretch, so that {@code block[coordinate][i]} is row from + i's. Missing
     * values stay NaN. Returns whether there are any.
     */
    public boolean readBlock(int from, int count, double[][] block) {
        int window = embedding.window();
        boolean missing = false;
        for (int signal = 0; signal < scale.signals(); signal++) {
            for (int lag = 0; lag < window; lag++) {
                double[] values = block[signal * window + lag];
                // Most of a lag is the lag before it, moved along.
                int fresh = lag == 0 || embedding.ready() ? count : Math.min(count, embedding.interval());
                if (fresh < count) {
                    System.arraycopy(block[signal * window + lag - 1], 0, values, fresh, count - fresh);
                }
                for (int i = 0; i < fresh; i++) {
                    values[i] = scale.apply(signal, value(from + i, signal, lag));
                    missing |= Double.isNaN(values[i]);
                }
            }
        }
        return missing;
    }

    private void fill(double[] state, int signal) {
        int from = signal * embedding.window();
        int to = from + embedding.window();
        int known = -1;
        for (int k = from; k < to; k++) {
            if (Double.isNaN(state[k])) {
                continue;
            }
            if (known < 0) {
                Arrays.fill(state, from, k, state[k]);
            } else {
                for (int between = known + 1; between < k; between++) {
                    state[between] = state[known] + (state[k] - state[known]) * (between - known) / (k - known);
                }
            }
            known = k;
        }
        Arrays.fill(state, Math.max(known, from), to, known < 0 ? scale.usual(signal) : state[known]);
    }

    private boolean hasAny(int row, int lag) {
        for (int signal = 0; signal < scale.signals(); signal++) {
            if (!Double.isNaN(value(row, signal, lag))) {
                return true;
            }
        }
        return false;
    }

    private double value(int row, int signal, int lag) {
        return embedding.ready()
                ? series.channel(embedding.channel(signal) + lag)[row]
                : series.channel(signal)[row - lag * embedding.interval()];
    }
}
