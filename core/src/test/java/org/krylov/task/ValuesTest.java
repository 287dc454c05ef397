package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.task.Runs.Learnt;
import org.krylov.task.Runs.Scored;

/** Awkward values: flat, huge, wild, shifted and missing. */
@ParameterizedClass
@EnumSource(Runs.class)
record ValuesTest(Runs runs) {
    private static final int NORMAL = 1_000;
    private static final int ROWS = 1_600;

    private static double[] withSpike(long seed, int row) {
        double[] values = Sheet.wave(ROWS, seed);
        values[row] += 4;
        return values;
    }

    private static double[] constant(double level) {
        double[] values = new double[ROWS];
        Arrays.fill(values, level);
        return values;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, NORMAL})
    void flatStretchesGetFiniteScores(int normal) {
        double[] values = Sheet.wave(ROWS, 1);
        Arrays.fill(values, 0, 300, 0.5);
        Arrays.fill(values, 600, 900, 0);
        Arrays.fill(values, 1_200, 1_500, -0.25);
        assertThat(runs.detect(Sheet.of("x", values), normal).unscored()).allMatch(row -> row < 30);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "7.3, true", "1e9, true", "0, false", "7.3, false"})
    void aChangeInAConstantColumnIsFlaggedAndALargerOneScoresHigher(double level, boolean besideAnother) {
        double[] valve = constant(level);
        valve[1_150] += 0.01;
        valve[1_300] += 1;
        valve[1_450] += 100;
        Sheet sheet = Sheet.of("valve", valve);
        Scored scored = runs.detect(besideAnother ? sheet.with("x", Sheet.wave(ROWS, 2)) : sheet, NORMAL);
        assertThat(scored.warning())
                .containsIgnoringCase("constant")
                .contains("'valve'")
                .doesNotContain("'x'");
        assertThat(scored.flagged()).contains(1_150, 1_300, 1_450);
        assertThat(scored.scores()[1_300]).isGreaterThan(scored.scores()[1_150]).isLessThan(scored.scores()[1_450]);
        assertThat(scored.unscored()).allMatch(row -> row < 30);
        if (besideAnother) {
            assertThat(scored.appended().column("Main contributor").get(1_300)).isEqualTo("valve");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, NORMAL})
    void nothingButConstantsRaisesNoAlarmAndSaysWhy(int normal) {
        Scored scored = runs.detect(Sheet.of("a", constant(0)).with("b", constant(0.1)), normal);
        assertThat(scored.flagged()).isEmpty();
        assertThat(scored.unscored()).allMatch(row -> row < 30);
        assertThat(scored.warning()).startsWith("Every signal is constant");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e15, -1e15, 1e300, Double.MAX_VALUE})
    void aHugeValueScoresHighestAndLeavesOtherWindowsAlone(double huge, @TempDir Path folder) {
        Learnt model = runs.learn(Sheet.of("x", Sheet.wave(NORMAL, 3)), folder);
        double[] values = Sheet.wave(3_000, 4);
        double[] before = model.score(Sheet.of("x", values)).scores();
        values[1_500] = huge;
        Scored scored = model.score(Sheet.of("x", values));
        assertThat(scored.scores()[1_500]).isFinite().isEqualTo(scored.highest(0, 3_000));
        assertThat(scored.unscored()).allMatch(row -> row < 30);
        int first = 1_500 - model.rows("Look-ahead, centred");
        int last = 1_500 + model.rows("History, centred");
        assertThat(last - first).isLessThan(2_000);
        double[] after = scored.scores();
        System.arraycopy(before, first, after, first, last - first + 1);
        assertThat(after).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"50, 1000", "1e6, 1000", "1e15, 1000", "1e300, 1000", "1e6, 0"})
    void wildTrainingValuesHideNoPlainAnomaly(double wild, int normal) {
        double[] values = withSpike(5, 1_300);
        values[200] = wild;
        values[450] = -wild;
        values[451] = wild;
        values[800] = wild / 3;
        Scored scored = runs.detect(Sheet.of("x", values), normal);
        assertThat(scored.flagged()).contains(1_300);
        assertThat(scored.highest(1_290, 1_310)).isEqualTo(scored.highest(1_100, ROWS));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 50, -1e9})
    void aLastingShiftIsOneLongEvent(double shift) {
        double[] values = Sheet.wave(2_500, 6);
        IntStream.range(1_300, 2_500).forEach(row -> values[row] += shift);
        Scored scored = runs.detect(Sheet.of("x", values), NORMAL);
        Sheet events = scored.events();
        assertThat(events.numbers("Start")[0]).isBetween((double) NORMAL, 1_301.0);
        assertThat(events.numbers("End")[0]).isEqualTo(2_500);
        assertThat(scored.unscored()).allMatch(row -> row < 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, NORMAL})
    void onlyRowsWithoutAnyValueLackAScore(int normal) {
        double[] x = withSpike(7, 1_400);
        double[] y = Sheet.wave(ROWS, 8);
        double[] kinds = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Random random = new Random(9);
        for (int row = 40; row < ROWS; row++) {
            boolean both = row >= 1_100 && row < 1_200;
            x[row] = both || (row != 1_400 && random.nextInt(20) == 0) ? kinds[row % 3] : x[row];
            y[row] = both || (row >= 300 && row < 500) || random.nextInt(20) == 0 ? kinds[row % 3] : y[row];
        }
        Scored scored = runs.detect(Sheet.of("x", x).with("y", y), normal);
        List<Integer> blank = IntStream.range(0, ROWS)
                .filter(row -> !Double.isFinite(x[row]) && !Double.isFinite(y[row]))
                .boxed()
                .toList();
        assertThat(scored.unscored()).filteredOn(row -> row >= 30).isEqualTo(blank);
        assertThat(blank).allMatch(row -> scored.appended().column("Is anomaly").get(row) == null);
        long missing = Arrays.stream(x).filter(value -> !Double.isFinite(value)).count()
                + Arrays.stream(y).filter(value -> !Double.isFinite(value)).count();
        assertThat(scored.warning()).containsOnlyOnce(missing + " values are missing");
        assertThat(scored.top()).isCloseTo(1_400, within(12));
        assertThat(scored.flagged())
                .filteredOn(row -> Math.abs(row - 1_400) > 50)
                .hasSizeLessThan(30);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSeriesWithAHoleInEveryWindowIsStillScored(int every) {
        double[] values = withSpike(10, 1_303);
        IntStream.range(0, ROWS).filter(row -> row % every == 0).forEach(row -> values[row] = Double.NaN);
        Scored scored = runs.detect(Sheet.of("x", values), NORMAL);
        assertThat(scored.unscored()).allMatch(row -> row < 30 || row % every == 0);
        assertThat(scored.top()).isCloseTo(1_303, within(12));
    }

    @Test
    void aColumnWithoutAnyValueLeavesTheOthersScored() {
        Scored scored = runs.detect(Sheet.of("x", withSpike(11, 1_300)).with("dead", constant(Double.NaN)), NORMAL);
        assertThat(scored.unscored()).allMatch(row -> row < 30);
        assertThat(scored.top()).isCloseTo(1_300, within(12));
        assertThat(scored.warning()).contains("'dead'", "1600 values are missing");
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "2, 30", "3, 45", "4, 57"})
    void theOutlierOfAShortSeriesRanksFirst(long seed, int row) {
        double[] values = new Random(seed).doubles(60, 20, 21).toArray();
        values[row] = 30;
        Scored scored = runs.detect(Sheet.of("x", values), 0);
        assertThat(scored.top()).isEqualTo(row);
    }

    @ParameterizedTest
    @CsvSource({"1, 1000", "2, 1000", "2, 0"})
    void twoSpikesCloseTogetherAreBothFlaggedAndOneEvent(int apart, int normal) {
        double[] values = withSpike(12, 1_300);
        values[1_300 + apart] += 4;
        Scored scored = runs.detect(Sheet.of("x", values), normal);
        assertThat(scored.flagged()).contains(1_300, 1_300 + apart);
        assertThat(scored.events().numbers("Start")[0]).isLessThanOrEqualTo(1_301);
        assertThat(scored.events().numbers("End")[0]).isGreaterThanOrEqualTo(1_301 + apart);
    }
}
