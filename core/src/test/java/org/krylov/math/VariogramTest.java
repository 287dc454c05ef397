package org.krylov.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariogramTest {
    @Test
    void givesTheVarianceOfTheDifferencesWithAndWithoutHoles() {
        double[] values = new Random(1).doubles(300).toArray();
        check(values);
        Arrays.fill(values, 40, 55, Double.NaN);
        check(values);
    }

    private static void check(double[] values) {
        Variogram variogram = new Variogram(values, 250);
        IntStream.rangeClosed(1, 250).forEach(lag -> {
            double[] changes = Quantiles.known(IntStream.range(lag, values.length)
                    .mapToDouble(row -> values[row] - values[row - lag])
                    .toArray());
            double mean = Arrays.stream(changes).sum() / changes.length;
            double squares =
                    Arrays.stream(changes).map(x -> (x - mean) * (x - mean)).sum();
            assertEquals(changes.length, variogram.pairs(lag));
            assertEquals(squares / changes.length, variogram.variance(lag), 1e-12);
        });
    }
}
