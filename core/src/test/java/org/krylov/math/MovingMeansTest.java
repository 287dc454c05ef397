package org.krylov.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.detector.standard.Signals;

class MovingMeansTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12, 37, 64})
    void aMeanHoldsItsOwnValuesAlone(int width) {
        double[] values = Signals.noisy(300, 1, width, row -> row % 7 == 3 ? Double.NaN : row == 20 ? 1e15 : 0);
        double[] means = MovingMeans.trailing(values, width, 1);
        for (int row = 20 + width; row < values.length; row++) {
            double expected = Arrays.stream(values, row + 1 - width, row + 1)
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(Double.NaN);
            assertThat(means[row]).isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void tooFewValuesGiveNoMean() {
        assertThat(Arrays.toString(MovingMeans.trailing(new double[] {1, 3, Double.NaN, Double.NaN, 5}, 3, 2)))
                .isEqualTo("[NaN, 2.0, 2.0, NaN, NaN]");
    }
}
