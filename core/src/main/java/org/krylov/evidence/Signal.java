package org.krylov.evidence;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.krylov.series.Series;
import org.krylov.state.SignalScale;

/** One signal's rows, scaled to a deviation of about 1. The arrays are shared, and nobody writes to them. */
public final class Signal {
    /** Holes of up to so many rows are bridged for windows. Anything bolder would itself look abnormal. */
    public static final int LONGEST_HOLE = 4;

    /** Beyond this a value grows with its logarithm, which keeps sums of squares within a float. */
    private static final double LINEAR_RANGE = 1e4;

    private final Series series;
    private final double[] values;
    private final double[] bridged;
    private final BitSet missing = new BitSet();

    /** @param series of one channel, like the scale */
    public Signal(Series series, SignalScale scale) {
        this.series = series;
        double[] readings = series.channel(0);
        values = new double[readings.length];
        for (int row = 0; row < values.length; row++) {
            double value = scale.apply(0, readings[row]);
            double size = Math.abs(value);
            values[row] = size > LINEAR_RANGE
                    ? Math.copySign(LINEAR_RANGE * (1 + Math.log(size / LINEAR_RANGE)), value)
                    : value;
            if (Double.isNaN(value)) {
                missing.set(row);
            }
        }
        bridged = missing.isEmpty() ? values : bridge(values.clone());
    }

    private double[] bridge(double[] filled) {
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int known = -1;
            for (int row = series.start(stretch); row < series.end(stretch); row++) {
                if (!Double.isNaN(filled[row])) {
                    for (int hole = known + 1; known >= 0 && hole < row && row - known <= LONGEST_HOLE + 1; hole++) {
                        filled[hole] = filled[known] + (filled[row] - filled[known]) * (hole - known) / (row - known);
                    }
                    known = row;
                }
            }
        }
        return filled;
    }

    /** The stretches, and the readings in their own unit. */
    public Series series() {
        return series;
    }

    public int rows() {
        return values.length;
    }

    /** NaN where missing. */
    public double[] values() {
        return values;
    }

    /** The same with short holes filled on the line between their neighbours. */
    public double[] bridged() {
        return bridged;
    }

    /** The first row and the end of each run of bridged rows with neither a hole nor an outage, in turn. */
    public int[] unbrokenRuns() {
        IntStream.Builder runs = IntStream.builder();
        int hole = missing.nextSetBit(0);
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int from = series.start(stretch);
            for (; hole >= 0 && hole < series.end(stretch); hole = missing.nextSetBit(hole + 1)) {
                if (Double.isNaN(bridged[hole])) {
                    if (hole > from) {
                        runs.add(from).add(hole);
                    }
                    from = hole + 1;
                }
            }
            runs.add(from).add(series.end(stretch));
        }
        return runs.build().toArray();
    }

    /** The rows that only one of the two signals has. */
    BitSet differsFrom(Signal other) {
        BitSet rows = (BitSet) missing.clone();
        rows.xor(other.missing);
        return rows;
    }
}
