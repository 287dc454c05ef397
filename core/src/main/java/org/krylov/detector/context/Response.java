package org.krylov.detector.context;

import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Vectors;

/**
 * How one signal responds to the features, in the terms of its unit.
 *
 * @param profile its usual value in each slot of the week
 */
record Response(Unit unit, double[] profile, double[] weights) {
    double effect(Features features, int row) {
        return features.restEffect(row, profile) + Vectors.dot(weights, features.at(row, profile));
    }

    /** The scaled values less their effects and the profile. */
    double[] gaps(double[] values, Features features) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> unit.scaled(values[row]) - effect(features, row) - profile[features.slots[row]])
                .toArray();
    }

    void write(Encoder out) {
        unit.write(out);
        out.numbers(profile).numbers(weights);
    }

    static Response read(Decoder in, Week week) {
        return new Response(Unit.read(in), in.numbers(week.slots()), in.numbers());
    }
}
