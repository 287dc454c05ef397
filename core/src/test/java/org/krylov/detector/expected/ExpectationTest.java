package org.krylov.detector.expected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.FaultyCycle;
import org.krylov.run.Monitor;
import org.krylov.series.ContextColumn;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** The true rows of each fault are the flags here, so that only the expectation is tested. */
class ExpectationTest {
    private static final IntPredicate NONE = row -> false;

    private final Random random = new Random(1);

    private record Flagged(Series all, IntPredicate flagged) implements JudgedRows {
        @Override
        public int rows() {
            return all.rows();
        }

        @Override
        public Series series(int from, int to) {
            return all.slice(from, to);
        }

        @Override
        public int[] verdicts(int from, int to) {
            return IntStream.range(from, to)
                    .map(row -> flagged.test(row) ? 0 : CALM)
                    .toArray();
        }
    }

    /** The first signal's band; with no normal rows, from the unflagged ones. */
    private static Band band(List<Series> normal, Series series, IntPredicate flagged, Alignment alignment) {
        ScoreSettings settings = new ScoreSettings(alignment, 0.001, false);
        Band band = Band.unknown(series.rows());
        Expectation.Sink sink = (signal, row, bands, offset) -> IntStream.range(
                        offset, bands.best().rows())
                .forEach(index -> band.set(row + index - offset, bands.best(), index));
        JudgedRows rows = new Flagged(series, flagged);
        if (normal.isEmpty()) {
            Expectation.followUnflagged(rows, new int[] {0}, Optional.empty(), settings, sink, Monitor.SILENT);
        } else {
            new Expectation(normal, Optional.empty(), settings, Monitor.SILENT)
                    .follow(rows, 0, series.rows(), new int[] {0}, sink, Monitor.SILENT);
        }
        return band;
    }

    private static Band band(double[] values, int normalRows, IntPredicate flagged, Alignment alignment) {
        Series series = Series.of(values);
        return band(normalRows == 0 ? List.of() : List.of(series.slice(0, normalRows)), series, flagged, alignment);
    }

    private static double[] curve(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    private static double mean(int from, int to, IntToDoubleFunction value) {
        return IntStream.range(from, to).mapToDouble(value).average().orElseThrow();
    }

    private static double error(Band band, double[] course, int from, int to) {
        return Math.sqrt(mean(from, to, row -> Math.pow(band.expected()[row] - course[row], 2)));
    }

    private static double held(Band band, double[] values, int from, int to) {
        return mean(from, to, row -> values[row] >= band.lower()[row] && values[row] <= band.upper()[row] ? 1 : 0);
    }

    private double[] noisy(double[] course, double noise) {
        return curve(course.length, row -> course[row] + noise * random.nextGaussian());
    }

    @ParameterizedTest
    @EnumSource
    void followsTheCourseThroughEveryFaultWithinANarrowBand(Alignment alignment) {
        int seed = 0;
        for (String kind : FaultyCycle.KINDS) {
            FaultyCycle cycle = FaultyCycle.of(kind, seed++);
            Band band = band(cycle.values(), FaultyCycle.NORMAL_ROWS, cycle::isFaulty, alignment);
            assertThat(error(band, cycle.course(), cycle.from(), cycle.to()))
                    .as(kind)
                    .isLessThan(0.75 * cycle.noise());
            assertThat(held(band, cycle.values(), 0, cycle.from())).as(kind).isGreaterThan(0.995);
            assertThat(mean(FaultyCycle.NORMAL_ROWS, cycle.from(), band::width) / 2 / cycle.noise())
                    .as(kind)
                    .isBetween(3.0, 4.5);
        }
    }

    @ParameterizedTest
    @EnumSource
    void doesNotChaseAFaultWhoseFlagsComeLateAndHaveHoles(Alignment alignment) {
        FaultyCycle cycle = FaultyCycle.of("lasting change", 1);
        IntPredicate flagged = row -> row >= cycle.from() + 20 && (row - cycle.from()) % 300 < 250;
        for (int normalRows : new int[] {0, FaultyCycle.NORMAL_ROWS}) {
            Band band = band(cycle.values(), normalRows, flagged, alignment);
            assertThat(error(band, cycle.course(), cycle.from() + 21, cycle.to()))
                    .as("%d normal rows, fault from %d", normalRows, cycle.from())
                    .isLessThan(cycle.noise());
            assertThat(band.width(cycle.from() + 30) / 2).isLessThan(4.5 * cycle.noise());
        }
    }

    @Test
    void keepsThePhaseThroughAFaultThatOutlastsThePartsItIsReadIn() {
        double[] course = curve(600_000, row -> Math.sin(2 * Math.PI * row / 50));
        double[] values = noisy(course, 0.1);
        Arrays.fill(values, 5_000, values.length, 7);
        Band band = band(values, 3_000, row -> row >= 5_000, Alignment.LIVE);
        assertThat(error(band, course, 590_000, 600_000)).isLessThan(0.1);
    }

    @Test
    void liveUsesNoLaterRowAndNotTheRowItself() {
        double[] values = FaultyCycle.of("high", 1).values();
        double[] changed = values.clone();
        Arrays.fill(changed, 3_200, changed.length, 0);
        for (int normalRows : new int[] {0, 3_000}) {
            assertThat(Arrays.copyOf(
                            band(changed, normalRows, NONE, Alignment.LIVE).upper(), 3_201))
                    .isEqualTo(Arrays.copyOf(
                            band(values, normalRows, NONE, Alignment.LIVE).upper(), 3_201));
        }
    }

    @Test
    void aLiveBatchWithItsHistoryGetsWhatTheWholeTableGets() {
        FaultyCycle cycle = FaultyCycle.of("low", 3);
        Series whole = Series.of(cycle.values());
        List<Series> normal = List.of(whole.slice(0, FaultyCycle.NORMAL_ROWS));
        int start = cycle.from() - 700;
        Band all = band(normal, whole, cycle::isFaulty, Alignment.LIVE);
        Band batch = band(normal, whole.slice(start, cycle.to()), row -> cycle.isFaulty(start + row), Alignment.LIVE);
        assertThat(batch.slice(700, batch.rows()).upper())
                .containsExactly(all.slice(cycle.from(), cycle.to()).upper(), within(0.01 * cycle.noise()));
    }

    @Test
    void knowsAWednesdayFromEightWeeks() {
        double[] week = {100, 104, 108, 105, 120, 60, 40};
        double[] course = curve(56, row -> week[row % 7] + 0.3 * row);
        double[] values = noisy(course, 3);
        values[44] = 40;
        for (Alignment alignment : Alignment.values()) {
            Band band = band(values, 0, row -> row == 44, alignment);
            assertThat(band.expected()[44]).isCloseTo(course[44], within(7.0));
            assertThat(band.width(44)).isBetween(15.0, 45.0);
        }
    }

    @Test
    void knowsADecemberFromFourYearsOfGrowth() {
        double[] year = {0.8, 0.8, 0.9, 1, 1, 1.1, 1.1, 1, 0.9, 1, 1.2, 1.8};
        double[] course = curve(48, row -> 100 * Math.pow(1.02, row) * year[row % 12]);
        double[] values = curve(48, row -> course[row] * (1 + 0.02 * random.nextGaussian()));
        values[47] = values[45];
        Band band = band(values, 0, row -> row == 47, Alignment.CENTRED);
        assertThat(band.expected()[47]).isCloseTo(course[47], within(0.07 * course[47]));
        assertThat(held(band, values, 0, 47)).isEqualTo(1);
    }

    @Test
    void theBandIsWideByDayAndStopsAtZeroByNight() {
        double[] course = curve(4_800, row -> 100 * Math.max(0, Math.sin(2 * Math.PI * row / 48)));
        double[] values =
                curve(4_800, row -> Math.max(0, course[row] + (1 + course[row] / 10) * random.nextGaussian()));
        Band band = band(values, 3_000, NONE, Alignment.CENTRED);
        assertThat(band.width(48 * 80 + 12)).isGreaterThan(4 * band.width(48 * 80 + 36));
        assertThat(Arrays.stream(band.lower()).min()).hasValue(0);
        assertThat(held(band, values, 3_000, 4_800)).isGreaterThan(0.995);
    }

    @Test
    void takesCyclesOfUnevenLengthFromExemplars() {
        double[] course = new double[4_000];
        for (int start = 0; start + 80 < course.length; start += 40 + random.nextInt(40)) {
            for (int row = 0; row < 30; row++) {
                course[start + row] = Math.sin(2 * Math.PI * row / 15);
            }
        }
        double[] values = noisy(course, 0.05);
        int beat = IntStream.range(3_300, 3_500)
                .filter(row -> course[row - 2] == 0 && course[row - 1] == 0 && course[row] != 0)
                .findFirst()
                .orElseThrow();
        Band band = band(values, 3_000, row -> row >= beat + 8 && row < beat + 24, Alignment.LIVE);
        assertThat(error(band, course, beat + 8, beat + 24)).isLessThan(0.075);
        assertThat(held(band, values, 3_000, 3_900)).isGreaterThan(0.99);
    }

    @Test
    void takesAWanderingSignalFromItsPartner() {
        double[] course = new double[4_000];
        for (int row = 1; row < course.length; row++) {
            course[row] = 0.98 * course[row - 1] + 0.2 * random.nextGaussian();
        }
        double[] values = noisy(course, 0.1);
        Arrays.fill(values, 3_500, 3_700, 0);
        Series series = Series.of(values, noisy(curve(4_000, row -> 5 - 3 * course[row]), 0.1));
        Band band = band(List.of(series.slice(0, 3_000)), series, row -> row >= 3_500 && row < 3_700, Alignment.LIVE);
        assertThat(error(band, course, 3_500, 3_700)).isLessThan(0.1);
    }

    @Test
    void expectsWhatTheContextCallsFor() {
        double[] outside = new double[3_000];
        for (int row = 1; row < outside.length; row++) {
            outside[row] = 0.98 * outside[row - 1] + random.nextGaussian();
        }
        double[] course = curve(3_000, row -> 80 - 2 * outside[row]);
        double[] values = noisy(course, 1);
        Arrays.fill(values, 2_500, 2_700, 150);
        Series series = new Series(
                new double[][] {values},
                new int[] {0},
                List.of(new ContextColumn("Outside", outside, false, Map.of())),
                Optional.empty());
        Band band = band(List.of(series.slice(0, 2_000)), series, row -> row >= 2_500 && row < 2_700, Alignment.LIVE);
        assertThat(error(band, course, 2_500, 2_700)).isLessThan(1);
        assertThat(held(band, values, 2_000, 2_500)).isGreaterThan(0.99);
    }

    @Test
    void findsThePhaseAgainAfterAnOutage() {
        double[] course = curve(4_000, row -> Math.sin(2 * Math.PI * (row + (row < 3_400 ? 0 : 23)) / 60));
        Series series = new Series(new double[][] {noisy(course, 0.1)}, new int[] {0, 3_400});
        Band band = band(List.of(series.slice(0, 3_000)), series, NONE, Alignment.CENTRED);
        assertThat(error(band, course, 3_380, 3_420)).isLessThan(0.06);
    }

    @Test
    void copesWithConstantHugeAndTooFewValues() {
        Band constant = band(curve(100, row -> row == 90 ? 9 : 4), 0, row -> row == 90, Alignment.CENTRED);
        assertThat(constant.lower()).containsOnly(4);
        assertThat(constant.upper()).containsOnly(4);

        double[] huge = curve(600, row -> 1e307 * (Math.sin(row / 4.0) + 0.1 * random.nextGaussian()));
        assertThat(held(band(huge, 400, NONE, Alignment.CENTRED), huge, 400, 600))
                .isGreaterThan(0.99);

        assertThat(band(curve(5, row -> row), 0, NONE, Alignment.CENTRED).expected())
                .containsOnly(Double.NaN);
    }
}
