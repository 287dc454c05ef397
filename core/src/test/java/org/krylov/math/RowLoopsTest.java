package org.krylov.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RowLoopsTest {
    @Test
    void theFastExponentialIsExactToFloatPrecision() {
        float[] exponents = new float[4_000];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = i / 100f;
        }
        float[] values = exponents.clone();
        RowLoops.decay(values, new float[values.length], 1, values.length);
        for (int i = 0; i < values.length; i++) {
            assertThat((double) values[i]).isCloseTo(Math.exp(-exponents[i]), within(5e-7));
        }
    }

    @Test
    void rowsOfWeightsMayBeShorterThanTheTerms() {
        float[][] terms = {{1, 2}, {3, 4}, {5, 6}, {7, 8}, {9, 10}, {11, 12}};
        float[][] weights = {{9}, {1, 1}, {1, 0, 0, 1, 2}};
        float[][] out = {{7, 7}, {7, 7}, {7, 7}};
        RowLoops.combine(terms, weights, 1, out, 2);
        assertThat(out).isDeepEqualTo(new float[][] {{4, 6}, {26, 30}, {7, 7}});
    }
}
