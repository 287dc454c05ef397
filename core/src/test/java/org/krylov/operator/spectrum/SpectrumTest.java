package org.krylov.operator.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.run.Monitor;

class SpectrumTest {
    private static final double ANGLE = 2 * Math.PI / 12;

    @Test
    void everyEigenvectorOfARandomMatrixSatisfiesItsEquation() {
        for (int size = 1; size <= 20; size++) {
            DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(size, size, -1, 1, new Random(size));
            Eigenpairs pairs = new Eigenpairs(matrix);
            for (Complex_F64 value : pairs.values()) {
                double[][] vector = pairs.vector(value);
                double error = 0;
                double length = 0;
                for (int i = 0; i < size; i++) {
                    double real = value.imaginary * vector[1][i] - value.real * vector[0][i];
                    double imaginary = -value.imaginary * vector[0][i] - value.real * vector[1][i];
                    for (int j = 0; j < size; j++) {
                        real += matrix.get(i, j) * vector[0][j];
                        imaginary += matrix.get(i, j) * vector[1][j];
                    }
                    error += Math.hypot(real, imaginary);
                    length += Math.hypot(vector[0][i], vector[1][i]);
                }
                assertThat(error / length).isLessThan(1e-9);
            }
        }
    }

    @Test
    void aRotationThatTheDataFollowHasNoResidualAndAllTheVariance() {
        List<Mode> modes = new Spectrum(0, 2, 6).ofReal(rotation(1, ANGLE), circle(ANGLE), Monitor.SILENT);

        assertThat(modes).hasSize(2).allSatisfy(mode -> {
            assertThat(mode.periodRows()).isCloseTo(24, within(1e-9));
            assertThat(mode.residual()).isCloseTo(0, within(1e-9));
            assertThat(mode.share()).isCloseTo(1, within(1e-9));
        });
        assertThat(Cycles.among(modes)).hasSize(1);
    }

    @Test
    void anEigenvalueThatTheDataDoNotFollowIsNoCycle() {
        List<Mode> modes = new Spectrum(0, 1, 3).ofReal(rotation(1, ANGLE), circle(2 * ANGLE), Monitor.SILENT);

        // After three steps the data are a quarter turn ahead.
        assertThat(modes.get(0).residual()).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(Cycles.among(modes)).isEmpty();
    }

    @Test
    void aComplexOperatorKeepsTheSignOfItsEigenvalue() {
        List<Mode> modes = new Spectrum(0, 1, 1)
                .ofComplex(
                        new double[][] {{Math.cos(ANGLE)}},
                        new double[][] {{-Math.sin(ANGLE)}},
                        circle(-ANGLE),
                        Monitor.SILENT);

        assertThat(modes).singleElement().satisfies(mode -> {
            assertThat(mode.imaginary()).isCloseTo(-0.5, within(1e-9));
            assertThat(mode.residual()).isCloseTo(0, within(1e-9));
        });
    }

    @Test
    void theSpectrumTableHasTheCyclesColumnsAndPointsHarmonicsToTheirBase() {
        double halvesInADay = Math.pow(0.5, 1.0 / 24);
        List<Mode> modes = List.of(mode(1, 24, 0.6, 0.1), mode(halvesInADay, 8, 0.2, 0.1), mode(1, 6, 0.1, 0.9));

        List<List<Object>> rows = new SpectrumRows(OptionalDouble.of(3_600)).ofModes(modes);

        assertThat(SpectrumRows.MODE_COLUMNS).containsSequence(SpectrumRows.CYCLE_COLUMNS);
        assertThat(cells(rows, "Period")).containsExactly("1 day", "8 hours", "6 hours");
        assertThat(cells(rows, "Persistence")).startsWith("does not fade", "1 day");
        assertThat(cells(rows, "Harmonics")).containsExactly(1, null, null);
        assertThat(cells(rows, "Base cycle (rows)"))
                .map(base -> base == null ? null : Math.round((Double) base))
                .containsExactly(24L, 24L, null);
    }

    @ParameterizedTest
    @CsvSource({
        "86000, 1 day",
        "43200, 12 hours",
        "604800, 1 week",
        "129600, 36 hours",
        "2600000, 1 month",
        "31536000, 1 year",
        "2056320, 3.4 weeks",
        "0.02, 20 milliseconds"
    })
    void lengthsOfTimeAreWordedInTheirNaturalUnit(double seconds, String words) {
        assertThat(Spans.inWords(seconds)).isEqualTo(words);
    }

    private static List<Object> cells(List<List<Object>> rows, String name) {
        int column = SpectrumRows.MODE_COLUMNS.stream()
                .map(found -> found.name())
                .toList()
                .indexOf(name);
        return rows.stream().map(row -> row.get(column)).toList();
    }

    private static Mode mode(double modulus, double period, double share, double residual) {
        double[][] turn = rotation(modulus, 2 * Math.PI / period);
        return new Mode(0, 1, turn[0][0], turn[1][0], share, residual);
    }

    private static double[][] rotation(double modulus, double angle) {
        double cosine = modulus * Math.cos(angle);
        double sine = modulus * Math.sin(angle);
        return new double[][] {{cosine, -sine}, {sine, cosine}};
    }

    private static List<Trajectory> circle(double angle) {
        double[][] states = new double[48][];
        Arrays.setAll(states, t -> new double[] {Math.cos(angle * t), Math.sin(angle * t)});
        double[][] values = new double[states.length][];
        Arrays.setAll(values, t -> new double[] {5 + 2 * states[t][0]});
        return List.of(new Trajectory(states, values));
    }
}
