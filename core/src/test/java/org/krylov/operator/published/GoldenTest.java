package org.krylov.operator.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Shared;
import org.krylov.detector.published.PublishedModel;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Shift;

class GoldenTest {
    private static final double TOLERANCE = 1e-9;

    record Row(int row, double error, double strength, double abnormality) {}

    record Golden(
            String file,
            List<String> columns,
            String method,
            String kernel,
            double kernelScale,
            int window,
            int dimension,
            int samples,
            double[] shift,
            List<double[]> eigenvalues,
            List<Row> rows) {
        Published settings() {
            return Examples.settings(
                    method.equals("arnoldi") ? Method.ARNOLDI : Method.SHIFT_INVERT,
                    Kernel.valueOf(kernel.toUpperCase(Locale.ROOT)),
                    kernelScale,
                    dimension,
                    samples,
                    new Shift(shift[0], shift[1]));
        }
    }

    @TestFactory
    List<DynamicTest> agreesWithHighPrecisionArithmetic() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("golden"))) {
            List<DynamicTest> tests = files.filter(file -> file.toString().endsWith(".json"))
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    private static void check(Path file) throws IOException {
        Golden golden = new Gson().fromJson(Files.readString(file), Golden.class);
        double[][] columns = new double[golden.columns().size()][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = Examples.column(
                    file.resolveSibling(golden.file()), golden.columns().get(i));
        }
        PublishedModel model = Examples.fit(Examples.unscaled(golden.settings(), golden.window()), columns);
        List<double[]> details = Examples.score(model, columns).details();
        for (Row row : golden.rows()) {
            double[] expected = {row.abnormality(), row.error(), row.strength()};
            for (int k = 0; k < expected.length; k++) {
                assertThat(details.get(k)[row.row()]).isCloseTo(expected[k], withinPercentage(100 * TOLERANCE));
            }
        }
        List<Mode> modes = new ArrayList<>(model.spectrum(List.of(Series.of(columns)), Monitor.SILENT));
        assertThat(modes).hasSameSizeAs(golden.eigenvalues());
        for (double[] value : golden.eigenvalues()) {
            Mode nearest = modes.stream()
                    .min(Comparator.comparingDouble(mode -> distance(mode, value)))
                    .orElseThrow();
            assertThat(distance(nearest, value)).isLessThan(TOLERANCE * Math.hypot(value[0], value[1]));
            modes.remove(nearest);
        }
    }

    private static double distance(Mode mode, double[] value) {
        return Math.hypot(mode.real() - value[0], mode.imaginary() - value[1]);
    }

    @ParameterizedTest
    @CsvSource({"chfdb_chf01_275, 2380", "chfdb_chf13_45590, 2853", "mitdbx_mitdbx_108, 10884"})
    void findsTheAbnormalHeartbeat(String name, int row) throws IOException {
        double[] lead = Examples.column(Shared.path("data/ecg/" + name + ".csv"), "lead1");
        PublishedModel model = Examples.fit(Examples.unscaled(Examples.PAPER, 15), lead);
        assertThat(Examples.peak(Examples.score(model, lead).details().get(0), 470))
                .isCloseTo(row, within(2));
    }
}
