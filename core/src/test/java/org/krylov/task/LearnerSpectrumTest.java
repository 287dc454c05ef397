package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.run.Monitor;
import org.krylov.settings.LearnSettings;

/** The Learner's eigenvalues read as cycles, in the Forecaster's columns. */
class LearnerSpectrumTest {
    @TempDir
    Path folder;

    @Test
    void aCycleIsConfirmedOnceThoughOperatorsWithLongStepsSeeItSlower() {
        Sheet spectrum = spectrum(Runs.BLOCK, Sheet.wave(2_000, 1));

        assertThat(cycles(spectrum).column("Period")).containsOnly("25 minutes");
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "24, 0.05", "50, 0", "300, 0.1"})
    void thePublishedEstimatorFindsAPlainSineAtItsDefaults(int period, double noise) {
        Random random = new Random(period);
        double[] values = new double[1_200];
        Arrays.setAll(values, row -> Math.sin(2 * Math.PI * row / period) + noise * random.nextGaussian());

        assertThat(Arrays.stream(cycles(spectrum(Runs.PUBLISHED, values)).numbers("Period (rows)")))
                .isNotEmpty()
                .allMatch(rows -> Math.abs(rows / period - 1) < 0.01);
    }

    @ParameterizedTest
    @EnumSource
    void noEigenvalueOfWhiteNoiseIsConfirmed(Runs runs) {
        Sheet spectrum = spectrum(runs, new Random(1).doubles(2_000).toArray());

        assertThat(spectrum.columns()).containsSequence(SpectrumRows.CYCLE_COLUMNS);
        assertThat(spectrum.size()).isPositive();
        assertThat(cycles(spectrum).column("Period")).isEmpty();
    }

    private static Sheet cycles(Sheet spectrum) {
        return spectrum.where(row -> spectrum.column("Harmonics").get(row) != null);
    }

    private Sheet spectrum(Runs runs, double[] values) {
        Sheet table = Sheet.of("x", values).timed();
        LearnSettings settings = new LearnSettings(Runs.roles(table), runs.fit, false);
        try (Learn.Result result = Learn.run(table, settings, folder.resolve("x.model"), true, Monitor.SILENT)) {
            return Sheet.of(result.spectrum());
        }
    }
}
