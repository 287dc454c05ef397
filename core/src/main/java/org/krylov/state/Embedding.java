package org.krylov.state;

/**
 * One fixed state: each signal at the lags 0, {@code interval}, … up to {@code window} values.
 *
 * @param ready whether the series already holds the lagged copies, as Delay Embedding writes them. Its channel
 *     {@code signal * window + k} is then the signal's k-th lag, and is used as it stands.
 */
public record Embedding(int window, int interval, boolean ready) {
    /** The rows from a state's oldest value to its newest, both counted. */
    public int span() {
        return (window - 1) * interval + 1;
    }

    /** How many signals a series with this many channels has. */
    public int signals(int channels) {
        return ready ? channels / window : channels;
    }
}
