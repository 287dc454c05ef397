package org.krylov.evidence.relation;

import java.util.Arrays;
import org.krylov.series.Series;

/** A signal's value so many rows ago. */
record Term(int signal, int lag) {
    /** Two rows give a signal's level and its slope. */
    static final int LONGEST_LAG = 2;

    /** The value for each row, or NaN. The array may be the series' own. */
    double[] values(Series series) {
        double[] channel = series.channel(signal);
        if (lag == 0) {
            return channel;
        }
        double[] values = new double[channel.length];
        Arrays.fill(values, Double.NaN);
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            int count = series.end(stretch) - start - lag;
            if (count > 0) {
                System.arraycopy(channel, start, values, start + lag, count);
            }
        }
        return values;
    }
}
