package org.krylov.detector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.math.Quantiles;

class CalibrationTest {
    private static double[] exponential(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        return DoubleStream.generate(random::nextExponential).limit(rows).toArray();
    }

    @Test
    void aScoreIsPassedByOneRowInTenToItsPower() {
        Calibration calibration = Calibration.of(exponential(100_000), 100_000, 0.01);
        for (double level : new double[] {0.5, 1, 2, 3, 5}) {
            assertThat(calibration.apply(level * Math.log(10))).isCloseTo(level, within(0.08 * level));
        }
    }

    @Test
    void aFewHugeScoresHardlyRaiseTheThreshold() {
        double[] heldOut = exponential(2_000);
        Arrays.fill(heldOut, 0, 30, 1e6);
        assertThat(Calibration.of(heldOut, 40, 0.01).apply(20)).isGreaterThan(3);
    }

    @Test
    void scoresThatNeverVaryStillGiveARisingScale() {
        Calibration calibration = Calibration.of(new double[500], 5, 0.4);
        double[] scores =
                DoubleStream.of(0, 0.01, 0.3, 2, 1e9).map(calibration::apply).toArray();
        assertThat(scores).isSorted().doesNotHaveDuplicates().startsWith(0);
        assertThat(scores[2]).isLessThan(3);
        assertThat(calibration.apply(Double.NaN)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 500})
    void aQuantileIsThatOfTheSortedValues(int rows) {
        double[] values = Arrays.stream(exponential(rows))
                .map(value -> Math.round(5 * value))
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        for (double share : new double[] {0, 0.3, 0.5, 0.99, 1}) {
            assertThat(Quantiles.of(values, share)).isEqualTo(sorted[(int) Math.round((rows - 1) * share)]);
        }
    }
}
