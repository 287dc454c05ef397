package org.krylov.state;

import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;
import org.krylov.settings.Limits;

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

    /** The channel that holds the signal itself. */
    public int channel(int signal) {
        return ready ? signal * window : signal;
    }

    /** The signals themselves, without any lagged copies. */
    public Series signalsOf(Series series) {
        return series.select(IntStream.range(0, signals(series.channels()))
                .map(this::channel)
                .toArray());
    }

    public void write(Encoder out) {
        out.integer(window).integer(interval).flag(ready);
    }

    public static Embedding read(Decoder in) {
        return new Embedding(in.integer(1, Limits.WINDOW), in.integer(1, Limits.LAG_INTERVAL), in.flag());
    }
}
