package org.krylov.operator.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.detector.published.PublishedModel;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Shift;

/** Properties that hold for any data and settings. */
class ProjectionTest {
    private static final int ROWS = 700;

    record Drawn(Published settings, int window, double[][] columns) {
        static Drawn of(int seed) {
            Random random = new Random(31L * seed * seed + seed);
            double[][] columns = new double[1 + random.nextInt(3)][];
            Arrays.setAll(columns, column -> random.doubles(ROWS, -1, 1).toArray());
            Published settings = Examples.settings(
                    seed % 3 == 0 ? Method.ARNOLDI : Method.SHIFT_INVERT,
                    Kernel.values()[seed % 2],
                    random.nextDouble(0.5, 3),
                    random.nextInt(1, seed % 4 == 0 ? 40 : 8),
                    random.nextInt(1, 9),
                    new Shift(random.nextDouble(1.1, 2) * (random.nextBoolean() ? 1 : -1), seed % 3 == 1 ? 0 : 1.5));
            return new Drawn(settings, random.nextInt(2, 7) + (seed % 4 == 0 ? 3 : 0), columns);
        }

        DMatrixRMaj gram() {
            int count = settings.dimension().orElseThrow() + 1;
            double[][][] states = new double[count][settings.samples().orElseThrow()][];
            for (int t = 0; t < count; t++) {
                for (int n = 0; n < states[t].length; n++) {
                    states[t][n] = Arrays.copyOfRange(columns[0], t + n * count, t + n * count + window);
                }
            }
            return new MeanEmbeddings(settings.kernel(), settings.kernelScale().orElseThrow(), 1, states)
                    .gram(Monitor.SILENT);
        }
    }

    static Stream<Drawn> drawn() {
        return IntStream.range(0, 24).mapToObj(Drawn::of);
    }

    @ParameterizedTest
    @MethodSource("drawn")
    void theBasisIsOrthonormalAndTheOperatorCarriesEachMeanToTheProjectionOfTheNext(Drawn drawn) {
        DMatrixRMaj real = drawn.gram();
        ZMatrixRMaj gram = new ZMatrixRMaj(real.numRows, real.numCols);
        CommonOps_ZDRM.convert(real, gram);
        Projection projection = Projection.of(
                        real, drawn.settings().method(), drawn.settings().shift())
                .orElseThrow();
        int size = projection.dimension();
        int weighted = projection.adjoint().numCols;

        ZMatrixRMaj means =
                Projection.product(projection.adjoint(), CommonOps_ZDRM.extract(gram, 0, weighted, 0, size + 1));
        ZMatrixRMaj inner = Projection.product(
                CommonOps_ZDRM.extract(means, 0, size, 0, weighted),
                CommonOps_ZDRM.transposeConjugate(projection.adjoint(), null));
        ZMatrixRMaj carried =
                Projection.product(projection.operator(), CommonOps_ZDRM.extract(means, 0, size, 0, size));

        assertThat(size).isEqualTo(drawn.settings().dimension().orElseThrow());
        assertThat(inner.data).containsExactly(CommonOps_ZDRM.identity(size).data, within(1e-11));
        assertThat(carried.data)
                .containsExactly(CommonOps_ZDRM.extract(means, 0, size, 1, size + 1).data, within(1e-11));
    }

    @ParameterizedTest
    @MethodSource("drawn")
    void theTunedCodeGivesWhatTheDefinitionGives(Drawn drawn) {
        double[][] plain = new PlainEstimator(drawn.settings(), drawn.window(), drawn.columns()).score(drawn.columns());

        PublishedModel model = Examples.fit(Examples.unscaled(drawn.settings(), drawn.window()), drawn.columns());
        List<double[]> tuned = Examples.score(model, drawn.columns()).details();

        // With one sample, the error at a training state is the root of rounding.
        int first = drawn.settings().samples().orElseThrow() == 1 ? 60 : drawn.window();
        for (int kind = 0; kind < plain.length; kind++) {
            int at = kind;
            assertThat(Arrays.stream(tuned.get(kind), 0, drawn.window())).allMatch(value -> value.isNaN());
            assertThat(IntStream.range(first, ROWS)
                            .mapToDouble(row -> Math.abs(tuned.get(at)[row] / plain[at][row] - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ARNOLDI, 0, 7, 1",
        "SHIFT_INVERT, 0, 7, 1",
        "SHIFT_INVERT, 1, 7, 1",
        "ARNOLDI, 0, 13, 3",
        "SHIFT_INVERT, 1, 20, 4"
    })
    void aRotationByASeventhHasTheSeventhRootsOfUnity(Method method, double imaginary, int dimension, int samples) {
        double[] x = IntStream.range(0, 200)
                .mapToDouble(row -> Math.cos(2 * Math.PI * (row % 7) / 7))
                .toArray();
        double[] y = IntStream.range(0, 200)
                .mapToDouble(row -> Math.sin(2 * Math.PI * (row % 7) / 7))
                .toArray();
        Published settings =
                Examples.settings(method, Kernel.GAUSSIAN, 1, dimension, samples, new Shift(1.25, imaginary));

        List<Mode> modes =
                Examples.fit(Examples.unscaled(settings, 1), x, y).spectrum(List.of(Series.of(x, y)), Monitor.SILENT);

        assertThat(modes).hasSize(7);
        for (int k = 0; k < 7; k++) {
            int root = k;
            assertThat(modes).anyMatch(mode -> Math.hypot(mode.real() - x[root], mode.imaginary() - y[root]) < 1e-10);
        }
    }

    @Test
    void theExponentialKeepsTwelveDigitsWhereverItsValueCounts() {
        double[] exponents = new Random(1)
                .doubles(5_000)
                .map(share -> 120 * share * share * share)
                .toArray();
        double[] decay = new double[exponents.length];

        KernelLoops.addDecay(
                exponents.clone(), new double[decay.length], 1, decay, new double[decay.length], decay.length);

        for (int i = 0; i < decay.length; i++) {
            assertThat(decay[i] / Math.exp(-exponents[i])).isCloseTo(1, within(1e-12));
        }
    }
}
