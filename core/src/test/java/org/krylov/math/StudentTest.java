package org.krylov.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTest {
    @ParameterizedTest
    @CsvSource({"0.25, 1e9, 0.674", "0.025, 1e9, 1.960", "0.0005, 1e9, 3.291", "0.05, 10, 1.812", "0.025, 30, 2.042"})
    void quantilesAreThoseOfTheTables(double shareAbove, double freedom, double quantile) {
        assertThat(Student.quantile(shareAbove, freedom)).isCloseTo(quantile, within(0.005));
    }
}
