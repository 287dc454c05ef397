package org.krylov.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"2, 40", "7, 60", "24, 500", "100, 260", "288, 3000", "365, 3000", "1440, 16000", "24, 100000"})
    void aPeriodOnATrendIsFoundToTheRow(int period, int rows) {
        assertThat(rowsOf(noisy(rows, period == 100 ? 0.02 : 0.2, row -> 3.0 * row / rows + wave(row, period))))
                .isEqualTo(period);
    }

    @Test
    void aPeriodOfManyThousandRowsIsFound() {
        assertThat(rowsOf(noisy(100_000, 0.2, row -> wave(row, 10_080)), 1_440, 10_080))
                .isEqualTo(10_080);
    }

    @Test
    void theWeekIsTakenOnlyIfItsDaysDiffer() {
        double[] office = noisy(1_000, 0.2, row -> wave(row, 24) * (row / 24 % 7 < 5 ? 1 : 0.3));
        double[] weather = noisy(1_000, 0.2, row -> wave(row, 24));

        assertThat(rowsOf(office)).isEqualTo(168);
        assertThat(rowsOf(office, 24, 168)).isEqualTo(168);
        assertThat(rowsOf(weather)).isEqualTo(24);
        assertThat(rowsOf(weather, 24, 168)).isEqualTo(24);
    }

    @Test
    void missingValuesAndHugeUnitsChangeNothing() {
        double[] values = noisy(600, 0.2, row -> random.nextInt(3) == 0 ? Double.NaN : wave(row, 30));
        Arrays.fill(values, 200, 300, Double.NaN);

        assertThat(rowsOf(values)).isEqualTo(30);
        assertThat(rowsOf(Arrays.stream(values).map(value -> value * 1e307).toArray()))
                .isEqualTo(30);
    }

    @Test
    void noiseWalksAndLinesSeldomHaveOne() {
        int found = 0;
        for (int rows = 30; rows < 2_000; rows += 40) {
            double[] values = noisy(rows, 1, row -> 0);
            found += rowsOf(values, 7) > 0 ? 1 : 0;
            Arrays.parallelPrefix(values, Double::sum);
            found += rowsOf(values, 7) > 0 ? 1 : 0;
        }

        assertThat(found).isLessThanOrEqualTo(8);
        assertThat(rowsOf(noisy(100, 0, row -> 0.1 * row), 7)).isZero();
        assertThat(rowsOf(noisy(100, 0, row -> Double.NaN), 7)).isZero();
        assertThat(rowsOf(noisy(3, 1, row -> 0), 7)).isZero();
    }

    @Test
    void aSuggestedPeriodNeedsLessEvidence() {
        int alone = 0;
        int suggested = 0;
        for (int run = 0; run < 40; run++) {
            double[] values = noisy(36, 0.6, row -> wave(row, 12));
            alone += rowsOf(values) == 12 ? 1 : 0;
            suggested += rowsOf(values, 12) == 12 ? 1 : 0;
        }

        assertThat(suggested).isGreaterThan(30).isGreaterThan(alone);
    }

    private static int rowsOf(double[] values, int... suggested) {
        return Period.find(values, suggested).map(Period::rows).orElse(0);
    }

    private double[] noisy(int rows, double noise, IntToDoubleFunction signal) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> signal.applyAsDouble(row) + noise * random.nextGaussian())
                .toArray();
    }

    private static double wave(int row, int period) {
        return Math.cos(2 * Math.PI * row / period);
    }
}
