package org.krylov.detector.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.detector.SeriesModel;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** Flags end where their faults end, and last while they last. */
class EdgesTest {
    private static final int ROWS = 5_000;
    private static final int NORMAL = 2_000;
    private static final int FROM = 3_230;

    private static double[] cycle(IntToDoubleFunction fault) {
        return Signals.noisy(ROWS, 0.1, 1, row -> Signals.wave(row, 150) + fault.applyAsDouble(row));
    }

    private static int[] flagged(double[] values, int normalRows) {
        return Signals.flagged(Signals.detect(Series.of(values), normalRows).score());
    }

    @ParameterizedTest
    @CsvSource({"1, 8, 2000, 0", "1, 80, 0, 0", "20, -1, 2000, 4", "20, -1, 0, 4", "600, 1, 2000, 20", "600, 1, 0, 20"})
    void aShiftIsFlaggedOnItsOwnRows(int length, double size, int normalRows, int slack) {
        int[] flagged = flagged(cycle(row -> row >= FROM && row < FROM + length ? size : 0), normalRows);
        assertThat(flagged[0]).isBetween(FROM - slack, FROM + slack);
        assertThat(flagged[flagged.length - 1]).isBetween(FROM + length - 1 - slack, FROM + length - 1 + slack);
        assertThat(flagged.length).isGreaterThanOrEqualTo(length * 9 / 10);
    }

    @Test
    void aLooserRateDoesNotWidenAFault() {
        Series series = Series.of(cycle(row -> row >= FROM && row < FROM + 20 ? 3 : 0));
        ScoreSettings loose = new ScoreSettings(Alignment.CENTRED, 0.01, false);
        double[] scores = Signals.fit(series, NORMAL)
                .scoreInTable(series, NORMAL, loose, Monitor.SILENT)
                .score();
        assertThat(IntStream.range(FROM - 300, FROM + 300).filter(row -> scores[row] > loose.threshold()))
                .contains(FROM, FROM + 19)
                .hasSizeLessThan(30);
    }

    @ParameterizedTest
    @EnumSource
    void aBatchTooSmallForAnyWindowIsStillFlaggedFarOutOfRange(Alignment alignment) {
        SeriesModel model = Signals.fit(Series.of(cycle(row -> 0)), NORMAL);
        ScoreSettings settings = new ScoreSettings(alignment, 0.001, false);
        for (double shift : new double[] {0, 5}) {
            Series batch = Series.of(cycle(row -> shift)).slice(NORMAL, NORMAL + 10);
            assertThat(Signals.flagged(
                            model.score(batch, settings, Monitor.SILENT).score()))
                    .hasSize(shift > 0 ? 10 : 0);
        }
    }

    @Test
    void liveFlagsEndSoonAfterTheFault() {
        Series series = Series.of(cycle(row -> row >= FROM && row < FROM + 20 ? 3 : 0));
        ScoreSettings live = new ScoreSettings(Alignment.LIVE, 0.001, false);
        int[] flagged = Signals.flagged(
                Signals.fit(series, NORMAL).score(series, live, Monitor.SILENT).score());
        assertThat(flagged[0]).isEqualTo(FROM);
        assertThat(flagged[flagged.length - 1]).isBetween(FROM + 19, FROM + 45);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, NORMAL})
    void theSameFaultIsFoundFiveTimes(int normalRows) {
        int[] flagged = flagged(cycle(row -> row > NORMAL && row % 600 / 30 == 10 ? 2 : 0), normalRows);
        assertThat(flagged).contains(2_115, 2_715, 3_315, 3_915, 4_515).hasSizeLessThan(5 * 45);
    }

    @Test
    void faultsSpreadAllOverALongTableAreFound() {
        double[] values =
                Signals.noisy(120_000, 0.1, 1, row -> Signals.wave(row, 150) + (row % 3_700 / 20 == 100 ? 2 : 0));
        assertThat(flagged(values, 0))
                .contains(IntStream.iterate(2_010, row -> row < values.length, row -> row + 3_700)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002})
    void aLastingShiftStaysFlaggedWhetherOrNotTheSignalDrifts(double drift) {
        int[] flagged = flagged(cycle(row -> drift * row + (row >= FROM ? 1.5 : 0)), NORMAL);
        assertThat(flagged[0]).isBetween(FROM - 20, FROM + 20);
        assertThat(flagged).contains(ROWS - 1).hasSizeGreaterThan((ROWS - FROM) * 95 / 100);
    }

    @Test
    void aLastingChangeOfMannerIsFlaggedWhereItBegins() {
        double[] values = cycle(row -> row >= 2_600 ? Signals.wave(row, 150) : 0);
        assertThat(flagged(values, NORMAL)[0]).isBetween(2_560, 2_680);
    }

    @Test
    void whatTheTableOftenDoesIsNormalUnlessOnlyTheTrainingRowsCount() {
        Series series = Series.of(cycle(row -> row > NORMAL && row % 100 < 10 ? Signals.wave(row, 10) : 0));
        double[] byTraining = Signals.fit(series, NORMAL)
                .score(series, ScoreSettings.DEFAULT, Monitor.SILENT)
                .score();
        assertThat(Signals.flagged(byTraining)).hasSizeGreaterThan(250);
        assertThat(flagged(series.channel(0), NORMAL)).hasSizeLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, NORMAL})
    void glitchesAreFlaggedHoweverFrequentButAMachinesBlipsAreNot(int normalRows) {
        SplittableRandom random = new SplittableRandom(2);
        int[] rows = IntStream.range(10, ROWS - 10)
                .filter(row -> random.nextInt(25) == 0)
                .toArray();
        double[] glitches = cycle(row -> 0);
        double[] blips = cycle(row -> 0);
        for (int row : rows) {
            glitches[row] += random.nextBoolean() ? 5 : -5;
            blips[row] += 5;
        }
        assertThat(flagged(glitches, normalRows)).contains(rows).hasSizeLessThan(rows.length + ROWS / 100);
        assertThat(flagged(blips, normalRows)).hasSizeLessThan(ROWS / 100);
    }

    @Test
    void neitherACoarseSensorsFlickerNorARhythmIsAGlitch() {
        SplittableRandom random = new SplittableRandom(3);
        double[] flicker = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            double digit = random.nextInt(6) > 0 ? 0 : random.nextInt(3) > 0 ? 1 : -1;
            flicker[row] = 32 + digit + (random.nextInt(3) > 0 ? 0 : 0.002 * random.nextGaussian());
        }
        double[] rhythm = Signals.noisy(
                ROWS, 0.1, 4, row -> row % 10 > 0 ? 0 : (random.nextInt(4) > 0 ? 1 : -1) * random.nextDouble(3, 6));
        assertThat(flagged(flicker, 1_000)).hasSizeLessThan(ROWS / 100);
        assertThat(flagged(rhythm, 1_000)).hasSizeLessThan(ROWS / 100);
    }
}
