package org.krylov.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A weak peer would flatter every ratio of the forecast benchmark. */
class LeastSquaresForecastTest {
    @Test
    void continuesASumOfCyclesExactly() {
        double[] values = IntStream.range(0, 330)
                .mapToDouble(row -> 7 + Math.sin(row / 3.0) + 2 * Math.cos(row / 11.0))
                .toArray();

        assertThat(LeastSquaresForecast.of(Arrays.copyOf(values, 300), 16, 30))
                .containsExactly(Arrays.copyOfRange(values, 300, 330), within(1e-5));
    }

    @Test
    void findsTheBestForecastOfALinearProcess() {
        double[] values = Simulated.autoregression(20_000, 1.2, -0.5);

        assertThat(LeastSquaresForecast.of(values, 16, 1)[0])
                .isCloseTo(1.2 * values[19_999] - 0.5 * values[19_998], within(0.1));
    }
}
