package org.krylov.detector.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Shared;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.evaluation.Ranking;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

class DetectionTest {
    @ParameterizedTest
    @EnumSource(Planted.class)
    void aPlantedAnomalyHoldsTheTopScoreAndIsFlagged(Planted planted) {
        Series series = planted.draw(11);
        for (int normalRows : new int[] {planted.normalRows, 0}) {
            double[] scores = Signals.detect(series, normalRows).score();
            int top = Signals.highest(scores, 0, scores.length);
            // A stretch played backwards ends in a jump, which is as much part of the row after it.
            assertThat(top)
                    .as("with %d normal rows", normalRows)
                    .isBetween(planted.from, planted == Planted.BACKWARDS ? planted.to : planted.to - 1);
            assertThat(scores[top]).isGreaterThan(Signals.THRESHOLD);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chf01_275, 1, 2331, 2599",
        "chf01_275, 2, 2331, 2599",
        "chf13_45590, 1, 2801, 2959",
        "chf13_45590, 2, 2801, 2959"
    })
    void theAbnormalHeartbeatStandsOut(String record, int lead, int first, int last) throws IOException {
        List<String> lines = Files.readAllLines(Shared.path("data/ecg/chfdb_" + record + ".csv"));
        int column = List.of(lines.get(0).split(",")).indexOf("lead" + lead);
        double[] values = lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
        Series series = Series.of(values);
        double[] all = Signals.fit(series, 1_500)
                .score(series, ScoreSettings.DEFAULT, Monitor.SILENT)
                .score();
        double[] scores = Arrays.copyOfRange(all, 1_500, values.length);
        boolean[] labels = new boolean[scores.length];
        Arrays.fill(labels, first - 1_500, last + 1 - 1_500, true);
        assertThat(new Ranking(labels, scores).aucRoc()).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_200})
    void aSpikeAndAFreezeAreNotLostAmongManyCalmSignals(int normalRows) {
        double[][] signals = IntStream.range(0, 10)
                .mapToObj(seed -> Signals.noisy(2_000, 1, seed, row -> 0))
                .toArray(double[][]::new);
        signals[3][1_400] = 12;
        Arrays.fill(signals[7], 1_700, 1_800, 0.3);
        SeriesScores scores = Signals.detect(Series.of(signals), normalRows);
        assertThat(scores.score()[1_400]).isGreaterThan(Signals.THRESHOLD);
        assertThat(scores.score()[1_750]).isGreaterThan(Signals.THRESHOLD);
        assertThat(List.of(scores.contributor()[1_400], scores.contributor()[1_750]))
                .containsExactly((short) 3, (short) 7);
    }

    @Test
    void louderNoiseIsFoundOnAMachineThatSwitches() {
        double[] values = Signals.noisy(5_000, 0.3, 1, row -> row % 47 < 20 ? 42 : 14);
        double[] louder = Signals.noisy(60, 3, 2, row -> values[4_000 + row]);
        System.arraycopy(louder, 0, values, 4_000, louder.length);
        double[] scores = Signals.detect(Series.of(values), 3_000).score();
        int top = Signals.highest(scores, 0, scores.length);
        assertThat(top).isBetween(4_000, 4_059);
        assertThat(scores[top]).isGreaterThan(Signals.THRESHOLD);
    }

    @Test
    void equalAnomaliesDoNotHideEachOther() {
        double[] values = Signals.noisy(4_000, 0.1, 1, row -> Signals.wave(row, 50) + (row % 750 / 20 == 25 ? 1 : 0));
        double[] scores = Signals.detect(Series.of(values), 0).score();
        for (int start = 500; start < values.length; start += 750) {
            assertThat(scores[start + 10]).isGreaterThan(2 * Signals.THRESHOLD);
        }
    }

    @Test
    void whatHappensEveryDayIsNormalEvenIfNoRowsAreKnownToBe() {
        double[] values = Signals.noisy(20 * 720, 0.05, 1, row -> row % 720 < 300 ? 1 : 0);
        double[] scores = Signals.detect(Series.of(values), 0).score();
        assertThat(Arrays.stream(scores)
                        .filter(score -> score > Signals.THRESHOLD)
                        .count())
                .isLessThan(values.length / 100);
    }

    @ParameterizedTest
    @EnumSource(Alignment.class)
    void aSpikeScoresHighestOnItsOwnRowAndMoreTheLargerItIs(Alignment alignment) {
        double[] values = Signals.noisy(2_000, 0.1, 1, row -> Signals.wave(row, 50));
        SeriesModel model = Signals.fit(Series.of(values), 1_000);
        double before = Signals.THRESHOLD;
        for (double size : new double[] {2, 5, 50, 1e4, 1e15}) {
            values[1_500] = size;
            double[] scores = model.score(Series.of(values), new ScoreSettings(alignment, 0.001, false), Monitor.SILENT)
                    .score();
            assertThat(scores[1_500]).isGreaterThan(before);
            if (alignment == Alignment.CENTRED) {
                assertThat(Signals.highest(scores, 0, scores.length)).isEqualTo(1_500);
            }
            before = scores[1_500];
        }
    }

    @Test
    void aFaultShortlyBeforeTheEndIsOverByTheLastRow() {
        double[] values = Signals.noisy(2_000, 0.1, 1, row -> Signals.wave(row, 50) + (row / 20 == 82 ? 2 : 0));
        double[] scores = Signals.detect(Series.of(values), 1_200).score();
        assertThat(scores[1_650]).isGreaterThan(Signals.THRESHOLD);
        assertThat(scores[1_999]).isLessThan(Signals.THRESHOLD);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9})
    void theFalseAlarmRateIsKept(double persistence) {
        int seeds = 10;
        double share = 0;
        for (int seed = 0; seed < seeds; seed++) {
            double[] values = Signals.noisy(11_000, 1, seed, row -> 0);
            for (int row = 1; row < values.length; row++) {
                values[row] += persistence * values[row - 1];
            }
            double[] scores = Signals.detect(Series.of(values), 5_000).score();
            share += Arrays.stream(scores, 5_000, 11_000)
                            .filter(score -> score > 2)
                            .count()
                    / 6_000.0
                    / seeds;
        }
        assertThat(share).isBetween(0.002, 0.02);
    }
}
