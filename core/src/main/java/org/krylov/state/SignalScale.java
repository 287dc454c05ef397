package org.krylov.state;

import java.util.ArrayList;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Spread;
import org.krylov.math.Vectors;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;

/** Each signal's training level and unit. Scaled values are finite, and so are sums of their squares. */
public final class SignalScale {
    /** Beyond this size a scaled value grows only with the logarithm of the value. */
    private static final double LINEAR_RANGE = 1e60;

    // A constant signal shows no unit. It gets one so small that any change stands out, but rounding does not.
    private static final double CONSTANT_UNIT = 1e-9;
    private static final double CONSTANT_UNIT_LEAST_SHARE = 1e-13;
    private static final double CONSTANT_UNIT_MOST_SHARE = 1e-3;

    private final boolean standard;
    private final double[] levels;
    private final double[] deviations;
    private final double[] units;

    private SignalScale(boolean standard, double[] levels, double[] deviations) {
        this.standard = standard;
        this.levels = levels;
        this.deviations = deviations;
        units = new double[levels.length];
        for (int signal = 0; signal < units.length; signal++) {
            double unit = deviations[signal] > 0 ? deviations[signal] : constantUnit(Math.abs(levels[signal]));
            units[signal] = standard ? unit : 1;
        }
    }

    /** For values that are scaled already. */
    public static SignalScale none(int signals) {
        return new SignalScale(false, new double[signals], Vectors.filled(signals, 1));
    }

    /** Takes every channel as a signal. */
    public static SignalScale fit(List<Series> normal, Scaling scaling) {
        return fit(normal, scaling, new Embedding(1, 1, false));
    }

    /** Of ready lagged copies only lag 0 counts, so that they are scaled as the signal itself would be. */
    public static SignalScale fit(List<Series> normal, Scaling scaling, Embedding embedding) {
        int signals = embedding.signals(normal.get(0).channels());
        double[] levels = new double[signals];
        double[] deviations = new double[signals];
        for (int signal = 0; signal < signals; signal++) {
            int channel = embedding.channel(signal);
            Spread spread = Spread.of(
                    normal.stream().map(series -> series.channel(channel)).toList());
            levels[signal] = spread.mean();
            deviations[signal] = spread.deviation();
        }
        return new SignalScale(scaling == Scaling.STANDARD, levels, deviations);
    }

    private static double constantUnit(double size) {
        if (size * CONSTANT_UNIT_MOST_SHARE < Double.MIN_NORMAL) {
            return CONSTANT_UNIT;
        }
        return Math.max(size * CONSTANT_UNIT_LEAST_SHARE, Math.min(CONSTANT_UNIT, size * CONSTANT_UNIT_MOST_SHARE));
    }

    public int signals() {
        return levels.length;
    }

    /** The scaled value; NaN stays NaN. */
    public double apply(int signal, double value) {
        double half = Spread.halfGap(value, standard ? levels[signal] : 0);
        double scaled = half / units[signal] * 2;
        if (Math.abs(scaled) > LINEAR_RANGE) {
            double beyond = Math.log(Math.abs(half)) - Math.log(units[signal]) - Math.log(LINEAR_RANGE / 2);
            return Math.copySign(LINEAR_RANGE * (1 + beyond), half);
        }
        return scaled;
    }

    /** The value that has this scaled value. */
    public double restore(int signal, double scaled) {
        return (standard ? levels[signal] : 0) + scaled * units[signal];
    }

    /** The signal's training level, scaled. It stands in where nothing else is known. */
    public double usual(int signal) {
        return apply(signal, levels[signal]);
    }

    /** The mean variance of the scaled signals in training. Standardised, a constant signal counts as 1 too. */
    public double meanVariance() {
        return standard ? 1 : Vectors.dot(deviations, deviations) / deviations.length;
    }

    /** The signals that never changed in training, or had no value at all. */
    public List<Integer> constantSignals() {
        List<Integer> constant = new ArrayList<>();
        for (int signal = 0; signal < deviations.length; signal++) {
            if (deviations[signal] == 0) {
                constant.add(signal);
            }
        }
        return List.copyOf(constant);
    }

    public void write(Encoder out) {
        out.flag(standard).numbers(levels).numbers(deviations);
    }

    public static SignalScale read(Decoder in) {
        boolean standard = in.flag();
        double[] levels = in.numbers();
        double[] deviations = in.numbers(levels.length);
        Decoder.require(levels.length > 0);
        for (double deviation : deviations) {
            Decoder.require(deviation >= 0);
        }
        return new SignalScale(standard, levels, deviations);
    }
}
