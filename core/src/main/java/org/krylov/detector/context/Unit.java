package org.krylov.detector.context;

import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Spread;

/** The terms in which effects add up: a signal's values, or their logarithms where effects are shares of its level. */
record Unit(boolean logarithmic, double mean, double deviation) {
    static Unit of(double[] values, boolean logarithmic) {
        Spread spread = Spread.of(
                List.of(logarithmic ? Arrays.stream(values).map(Math::log).toArray() : values));
        return new Unit(logarithmic, spread.mean(), spread.deviation() > 0 ? spread.deviation() : 1);
    }

    /** NaN where the value has none in these terms. */
    double scaled(double value) {
        double scaled = Spread.halfGap(logarithmic ? Math.log(value) : value, mean) / deviation * 2;
        return Double.isFinite(scaled) ? scaled : Double.NaN;
    }

    double restored(double scaled) {
        return logarithmic ? Math.exp(mean + deviation * scaled) : mean + deviation * scaled;
    }

    /** An effect multiplies the value by this. */
    double factor(double effect) {
        return logarithmic ? Math.exp(deviation * effect) : 1;
    }

    /** An effect adds this to the value. */
    double shift(double effect) {
        return logarithmic ? 0 : deviation * effect;
    }

    void write(Encoder out) {
        out.flag(logarithmic).number(mean).number(deviation);
    }

    static Unit read(Decoder in) {
        return new Unit(in.flag(), in.number(), in.positive());
    }
}
