package org.krylov.detector.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.published.Examples;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;

class PublishedEstimatorTest {
    private static final double THRESHOLD = ScoreSettings.DEFAULT.threshold();
    private static final double[] NORMAL = Examples.cycle(2_000, 1);
    private static final PublishedModel MODEL = Examples.fit(Examples.AUTOMATIC, NORMAL);

    @Test
    void aPlantedAnomalyRanksFirstAndIsFlagged() {
        double[] values = Examples.cycle(2_000, 2);
        for (int row = 1_200; row < 1_220; row++) {
            values[row] = Math.sin(row);
        }

        SeriesScores scores = Examples.score(MODEL, values);

        assertThat(Examples.peak(scores.score(), 0)).isBetween(1_200, 1_219);
        assertThat(scores.score()[Examples.peak(scores.score(), 0)]).isGreaterThan(THRESHOLD);
        assertThat(Examples.peak(scores.details().get(0), 0)).isBetween(1_200, 1_235);
    }

    @Test
    void aSpikePeaksOnItsOwnRowCentredAndIsFlaggedAtOnceLive() {
        double[] values = Examples.cycle(1_000, 2);
        values[600] += 15;

        assertThat(Examples.peak(Examples.score(MODEL, values).score(), 0)).isEqualTo(600);
        double[] live = Examples.score(MODEL, Alignment.LIVE, Series.of(values));
        assertThat(live[599]).isLessThan(THRESHOLD);
        assertThat(live[600]).isGreaterThan(THRESHOLD);
    }

    @Test
    void withoutNormalDataNoAnomalyHidesBehindHavingBeenFitted() {
        double[] values = Examples.cycle(3_000, 3);
        values[200] += 15;
        values[2_500] += 15;

        double[] scores = Examples.AUTOMATIC
                .scoreUnseen(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT)
                .scores()
                .score();

        assertThat(Examples.peak(Arrays.copyOf(scores, 1_000), 0)).isEqualTo(200);
        assertThat(Examples.peak(scores, 1_000)).isEqualTo(2_500);
        assertThat(Math.min(scores[200], scores[2_500])).isGreaterThan(THRESHOLD);
    }

    @Test
    void aFewWildValuesAreFlaggedAndSetNoThreshold() {
        double[] values = Examples.cycle(1_600, 3);
        values[200] = 1e6;
        values[450] = -1e6;
        values[800] = 1e15;
        values[1_300] += 6;

        double[] scores = Examples.AUTOMATIC
                .scoreUnseen(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT)
                .scores()
                .score();

        assertThat(IntStream.of(200, 450, 800, 1_300)).allMatch(row -> scores[row] > THRESHOLD);
    }

    @Test
    void anOutlierInSixtyRowsRanksFirst() {
        for (int row : new int[] {5, 31, 57}) {
            double[] values = new Random(row).doubles(60).toArray();
            values[row] = 9;

            SeriesScores scores = Examples.AUTOMATIC
                    .scoreUnseen(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT)
                    .scores();

            assertThat(Examples.peak(scores.score(), 0)).isEqualTo(row);
        }
    }

    @Test
    void theSignalThatStraysIsTheContributor() {
        PublishedModel model =
                Examples.fit(Examples.AUTOMATIC, NORMAL, Examples.cycle(2_000, 2), Examples.cycle(2_000, 3));
        double[][] fresh = {Examples.cycle(500, 4), Examples.cycle(500, 5), Examples.cycle(500, 6)};
        fresh[2][100] += 20;
        fresh[1][300] += 20;

        short[] contributors = Examples.score(model, fresh).contributor();

        assertThat(contributors[100]).isEqualTo((short) 2);
        assertThat(contributors[300]).isEqualTo((short) 1);
    }

    static Stream<Named<LongFunction<double[]>>> processes() {
        return Stream.of(
                Named.of("cycle", seed -> Examples.cycle(4_000, seed)),
                Named.of("two cycles", PublishedEstimatorTest::dayAndWeek),
                Named.of("white noise", seed -> noise(0, seed)),
                Named.of("coloured noise", seed -> noise(0.9, seed)));
    }

    private static double[] dayAndWeek(long seed) {
        double[] values = noise(0, seed);
        Arrays.setAll(
                values, row -> Math.sin(Math.PI * row / 12) + 0.5 * Math.sin(Math.PI * row / 84) + 0.2 * values[row]);
        return values;
    }

    private static double[] noise(double persistence, long seed) {
        Random random = new Random(seed);
        return DoubleStream.iterate(0, x -> persistence * x + random.nextGaussian())
                .limit(4_000)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("processes")
    void keepsTheFalseAlarmRateAfterAThousandRows(LongFunction<double[]> process) {
        long[] flagged = new long[2];
        for (int seed = 0; seed < 10; seed++) {
            Series series = Series.of(process.apply(seed));
            PublishedModel model = Examples.AUTOMATIC.fit(List.of(series.slice(0, 1_000)), Monitor.SILENT);
            for (Alignment alignment : Alignment.values()) {
                flagged[alignment.ordinal()] += Arrays.stream(Examples.score(model, alignment, series), 1_000, 4_000)
                        .filter(score -> score > 2)
                        .count();
            }
        }

        assertThat(Arrays.stream(flagged).mapToDouble(count -> count / 30_000.0))
                .allMatch(share -> share >= 0.002 && share <= 0.05);
    }

    @Test
    void theAutomaticSettingsAreReportedSoThatTypingThemInGivesTheSameScores() {
        Matcher chosen = Pattern.compile(".*kernel scale (\\S+), window (\\d+), dimension (\\d+) with (\\d+) samples")
                .matcher(MODEL.facts().description());
        assertThat(chosen.matches()).isTrue();
        int dimension = Integer.parseInt(chosen.group(3));
        int samples = Integer.parseInt(chosen.group(4));
        Published typed = Examples.settings(
                Method.SHIFT_INVERT,
                Kernel.LAPLACIAN,
                Double.parseDouble(chosen.group(1)),
                dimension,
                samples,
                new Shift(1.25, 0));
        Embedding window = new Embedding(Integer.parseInt(chosen.group(2)), 1, false);

        PublishedModel again =
                Examples.fit(new PublishedEstimator(typed, Scaling.STANDARD, Optional.of(window)), NORMAL);

        assertThat(Examples.score(again, NORMAL).score())
                .containsExactly(Examples.score(MODEL, NORMAL).score());
        assertThat(dimension).isBetween(3, 20);
        assertThat(samples * (dimension + 1)).isBetween(900, 1_000);
    }

    @Test
    void theAutomaticDimensionGrowsUntilItSettlesBreaksDownOrRunsOutOfRows() {
        double[] sawtooth =
                IntStream.range(0, 2_000).mapToDouble(row -> row % 2).toArray();

        assertThat(Examples.fit(Examples.AUTOMATIC, noise(0.9, 1)).dimension()).isBetween(3, 6);
        assertThat(Examples.fit(Examples.AUTOMATIC, noise(0, 1)).dimension()).isEqualTo(20);
        assertThat(Examples.fit(Examples.AUTOMATIC, Arrays.copyOf(noise(0, 1), 100))
                        .dimension())
                .isBetween(3, 8);
        PublishedModel exhausted = Examples.fit(Examples.AUTOMATIC, sawtooth);
        assertThat(exhausted.dimension()).isLessThanOrEqualTo(2);
        assertThat(exhausted.facts().notes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theAutomaticKernelScaleFollowsTheUnitOfUnscaledData(Kernel kernel) {
        Published base = Published.DEFAULT;
        PublishedEstimator estimator = Examples.unscaled(
                new Published(
                        base.method(), kernel, base.kernelScale(), base.dimension(), base.samples(), base.shift()),
                10);
        double[] large = Arrays.stream(NORMAL).map(value -> 1e6 * value).toArray();

        assertThat(Examples.score(Examples.fit(estimator, large), large).score())
                .containsExactly(
                        Examples.score(Examples.fit(estimator, NORMAL), NORMAL).score(), within(1e-6));
    }

    @Test
    void tooFewRowsAreRefusedWithTheRowsNeededAndExactlyThoseSuffice() {
        PublishedEstimator paper = Examples.unscaled(Examples.PAPER, 15);

        assertThatThrownBy(() -> Examples.fit(paper, Arrays.copyOf(NORMAL, 212)))
                .isInstanceOf(UnfitException.class)
                .hasMessage(
                        "has 212 rows, but dimension 10 with 40 samples needs 454. Lower either, or use the automatic estimator.");
        assertThatThrownBy(() -> Examples.fit(paper, Arrays.copyOf(NORMAL, 453)))
                .hasMessageContaining("needs 454");
        assertThat(Examples.score(Examples.fit(paper, Arrays.copyOf(NORMAL, 454)), NORMAL)
                        .details()
                        .get(0))
                .containsExactly(Examples.score(Examples.fit(paper, NORMAL), NORMAL)
                        .details()
                        .get(0));
        assertThatThrownBy(() -> Examples.fit(Examples.AUTOMATIC, new double[] {1}))
                .hasMessageContaining("has 1 row, but");
    }

    @Test
    void everyShortSeriesIsScoredOrRefusedInWords() {
        for (int rows = 1; rows < 40; rows++) {
            Series series = Series.of(Arrays.copyOf(NORMAL, rows));
            try {
                assertThat(Examples.AUTOMATIC
                                .scoreUnseen(series, ScoreSettings.DEFAULT, Monitor.SILENT)
                                .scores()
                                .score())
                        .doesNotContain(Double.NaN);
            } catch (UnfitException refusal) {
                assertThat(rows).isLessThan(20);
                assertThat(refusal)
                        .hasMessageContaining("has " + rows + " row")
                        .hasMessageContaining("Give it more rows");
            }
        }
    }

    @Test
    void onlyARowWithoutAnyValueLacksAScoreAndHolesRaiseNoAlarm() {
        double[] values = Examples.cycle(1_500, 2);
        double highest =
                Arrays.stream(Examples.score(MODEL, values).score()).max().orElseThrow();
        Arrays.fill(values, 700, 800, Double.NaN);
        new Random(1).ints(60, 0, values.length).forEach(row -> values[row] = Double.NaN);

        double[] scores = Examples.score(MODEL, values).score();

        for (int row = 0; row < values.length; row++) {
            assertThat(Double.isNaN(scores[row])).isEqualTo(Double.isNaN(values[row]));
            assertThat(scores[row] > Math.max(highest, THRESHOLD)).isFalse();
        }
    }

    @Test
    void noWindowSpansAnOutage() {
        Series broken = new Series(new double[][] {NORMAL}, new int[] {0, 900});

        assertThat(Arrays.copyOfRange(Examples.score(MODEL, Alignment.CENTRED, broken), 900, 2_000))
                .containsExactly(Examples.score(MODEL, Arrays.copyOfRange(NORMAL, 900, 2_000))
                        .score());
    }

    @Test
    void aConstantSignalRaisesNoAlarmUntilItChanges() {
        double[] values = new double[600];
        Arrays.fill(values, 5);
        PublishedModel model = Examples.fit(Examples.AUTOMATIC, values);
        values[200] = 5.01;
        values[400] = 6;

        double[] scores = Examples.score(model, values).score();

        assertThat(model.facts().constantSignals()).containsExactly(0);
        assertThat(Arrays.stream(scores, 0, 150)).allMatch(score -> score < THRESHOLD);
        assertThat(scores[200]).isGreaterThan(THRESHOLD).isLessThan(scores[400]);
    }

    @ParameterizedTest
    @EnumSource
    void aScoreNeedsOnlyTheStatedHistoryAndLookAhead(Alignment alignment) {
        FitFacts.Reach reach = MODEL.facts().reach(alignment);
        Series whole = Series.of(NORMAL);
        Series piece = whole.slice(1_234 - reach.history(), 1_235 + reach.lookAhead());

        assertThat(Examples.score(MODEL, alignment, piece)[reach.history()])
                .isEqualTo(Examples.score(MODEL, alignment, whole)[1_234]);
    }

    @Test
    void aStoredModelScoresAlike() {
        Published complex = Examples.settings(Method.SHIFT_INVERT, Kernel.GAUSSIAN, 0.3, 5, 20, new Shift(-0.5, 1.5));
        double[][] columns = {NORMAL, Examples.cycle(2_000, 2)};
        PublishedModel model = Examples.fit(Examples.unscaled(complex, 4), columns);
        Encoder out = new Encoder();
        model.write(out);

        PublishedModel read = PublishedModel.read(new Decoder(out.toBytes()));

        SeriesScores before = Examples.score(model, columns);
        SeriesScores after = Examples.score(read, columns);
        assertThat(after.score()).containsExactly(before.score());
        assertThat(after.contributor()).containsExactly(before.contributor());
        assertThat(after.details()).containsExactlyElementsOf(before.details());
        assertThat(read.facts()).isEqualTo(model.facts());
    }

    @Test
    void aFitStopsWhenItIsCancelled() {
        AtomicInteger checks = new AtomicInteger();
        Monitor cancelling = new Monitor() {
            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() > 100) {
                    throw new CancellationException();
                }
            }
        };

        assertThatThrownBy(() -> Examples.AUTOMATIC.fit(List.of(Series.of(NORMAL)), cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
