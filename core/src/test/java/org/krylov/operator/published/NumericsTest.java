package org.krylov.operator.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.detector.SeriesScores;
import org.krylov.detector.published.PublishedModel;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Shift;

/** Breakdown, a singular projection, rounding and underflow. */
class NumericsTest {
    private static final Shift SHIFT = new Shift(1.25, 0);

    @ParameterizedTest
    @EnumSource
    void aBasisThatBreaksDownIsCutAndTheDimensionReachedIsReported(Method method) {
        double[] values = IntStream.range(0, 400).mapToDouble(row -> row % 3).toArray();

        PublishedModel model =
                Examples.fit(Examples.unscaled(Examples.settings(method, Kernel.GAUSSIAN, 1, 8, 10, SHIFT), 1), values);

        assertThat(model.dimension()).isEqualTo(3);
        assertThat(model.facts().description()).endsWith("dimension 8 with 10 samples, dimension reached 3");
        assertThat(model.facts().notes()).singleElement().asString().startsWith("reached dimension 3 of the 8");
        assertThat(Arrays.stream(Examples.score(model, values).details().get(0)).skip(1))
                .allMatch(value -> value < 1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void aSmoothKernelLosesRankGraduallyAndTheAbnormalityStaysModest(Method method) {
        Random random = new Random(1);
        double[] values = DoubleStream.iterate(0, x -> 0.5 * x + 0.1 * random.nextGaussian())
                .limit(2_500)
                .toArray();
        double[][] abnormality = new double[2][];
        for (int i = 0; i < 2; i++) {
            Published settings = Examples.settings(method, Kernel.GAUSSIAN, 1, 20 + 20 * i, 50, new Shift(1, 1));
            PublishedModel model = Examples.fit(Examples.unscaled(settings, 1), values);
            assertThat(model.dimension()).isBetween(3, 12);
            abnormality[i] =
                    Arrays.copyOfRange(Examples.score(model, values).details().get(0), 1, values.length);
        }

        assertThat(Arrays.stream(abnormality).flatMapToDouble(Arrays::stream))
                .allMatch(value -> value >= 0 && value < 2);
    }

    @Test
    void aSingularProjectionNamesAnotherShiftThatWorks() {
        double[] values = IntStream.range(0, 100).mapToDouble(row -> row % 2).toArray();
        // With S = N = 1, H is a multiple of γ − k(x₀, x₁).
        Shift singular = new Shift(0.5, 0);

        assertThatThrownBy(() -> fitOneState(singular, values))
                .isInstanceOf(UnfitException.class)
                .hasMessage("gives a singular projection with the shift 0.5. Try another shift, such as 2.");
        assertThat(Examples.score(fitOneState(new Shift(2, 0), values), values).score())
                .doesNotContain(Double.NaN);
    }

    @Test
    void aShiftThatIsAnEigenvalueOfTheDataIsSingularToo() {
        assertThatThrownBy(() -> fitOneState(new Shift(1, 0), new double[100]))
                .hasMessageContaining("Try another shift");
    }

    private static PublishedModel fitOneState(Shift shift, double[] values) {
        Published settings = Examples.settings(Method.SHIFT_INVERT, Kernel.LAPLACIAN, Math.log(2), 1, 1, shift);
        return Examples.fit(Examples.unscaled(settings, 1), values);
    }

    @Test
    void theErrorAtATrainingStateIsZeroAndNeverTheRootOfANegativeNumber() {
        double[] values = new Random(1).doubles(200).toArray();
        Published settings = Examples.settings(Method.ARNOLDI, Kernel.LAPLACIAN, 1, 30, 1, SHIFT);

        double[] errors = Examples.score(Examples.fit(Examples.unscaled(settings, 3), values), values)
                .details()
                .get(1);

        assertThat(Arrays.stream(errors, 3, 32))
                .allMatch(error -> error >= 0 && error < 1e-6)
                .contains(0.0);
    }

    @ParameterizedTest
    @EnumSource
    void farRowsGetTheHighestScoresInTheOrderOfTheirDistance(Kernel kernel) {
        double[] values = Examples.cycle(2_500, 1);
        PublishedModel model = Examples.fit(
                Examples.unscaled(Examples.settings(Method.SHIFT_INVERT, kernel, 1, 6, 20, SHIFT), 5),
                Arrays.copyOf(values, 1_000));
        double[] sizes = {8, 20, 26, 30, 100, 700, 750, 1e4, 1e15, 1e100, 1e200, 1e308};
        for (int i = 0; i < sizes.length; i++) {
            values[1_100 + 100 * i] = i % 2 == 0 ? sizes[i] : -sizes[i];
        }

        SeriesScores scores = Examples.score(model, values);

        for (double[] column : List.of(
                scores.score(),
                Examples.score(model, Alignment.LIVE, Series.of(values)),
                scores.details().get(0))) {
            double[] peaks = IntStream.rangeClosed(0, sizes.length)
                    .mapToDouble(i -> Arrays.stream(column, 950 + 100 * i, 1_050 + 100 * i)
                            .max()
                            .orElseThrow())
                    .toArray();
            assertThat(peaks).isSorted().doesNotHaveDuplicates();
            assertThat(Arrays.stream(column).skip(5)).allMatch(value -> value >= 0 && Double.isFinite(value));
        }
        assertThat(Arrays.stream(scores.details().get(2)).skip(5)).allMatch(strength -> strength > 0);
    }

    @Test
    void theAbnormalityIsExactWhereItsSquareWouldOverflow() {
        double[] values = Examples.cycle(600, 1);
        PublishedModel model = Examples.fit(Examples.unscaled(Examples.PAPER, 1), values);

        // Beyond all training values, each unit further divides every Laplacian kernel value by e.
        double[] abnormality =
                Examples.score(model, new double[] {50, 0, 650, 0}).details().get(0);

        assertThat(Math.log(abnormality[3] / abnormality[1])).isCloseTo(600, within(1e-9));
    }
}
