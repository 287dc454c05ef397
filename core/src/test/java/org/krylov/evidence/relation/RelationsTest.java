package org.krylov.evidence.relation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

class RelationsTest {
    private static final int ROWS = 2_000;
    private static final int NORMAL = 1_000;
    private static final int FROM = 1_500;
    private static final int TO = 1_600;

    /** A score that hardly a normal row of these tables reaches. */
    private static final double HIGH = 5;

    private final Random random = new Random(1);

    private double[] noise(double memory) {
        double[] values = new double[ROWS];
        for (int row = 1; row < ROWS; row++) {
            values[row] = memory * values[row - 1] + random.nextGaussian();
        }
        return values;
    }

    private double[] measured(IntToDoubleFunction truth) {
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> truth.applyAsDouble(row) + 0.1 * random.nextGaussian())
                .toArray();
    }

    private double[][] sensors(double[] truth, int count) {
        return IntStream.range(0, count)
                .mapToObj(sensor -> measured(row -> truth[row]))
                .toArray(double[][]::new);
    }

    private static void shift(double[] values, double by) {
        IntStream.range(FROM, TO).forEach(row -> values[row] += by);
    }

    private static Relations fit(int rows, double[]... signals) {
        return Relations.fit(List.of(Series.of(signals).slice(0, rows)), Monitor.SILENT);
    }

    private static List<double[]> scores(double[]... signals) {
        return fit(NORMAL, signals).scores(Series.of(signals), Alignment.CENTRED, Monitor.SILENT);
    }

    private static long high(double[] scores, int from, int to) {
        return Arrays.stream(scores, from, to).filter(score -> score > HIGH).count();
    }

    @Test
    void aLevelThatWandersBeneathAlternatingNoiseMayWanderOn() {
        double[] level = measured(row -> (row % 2 - 0.5) + 0.3 * Math.sin(row / 250.0) + (row < FROM ? 0 : 0.8));
        assertThat(high(scores(level, noise(0)).get(0), NORMAL, ROWS)).isZero();
    }

    private static void assertFoundTightly(double[] scores) {
        assertThat(high(scores, FROM, TO)).isGreaterThan(90);
        assertThat(high(scores, NORMAL, FROM - 3) + high(scores, TO + 3, ROWS)).isLessThanOrEqualTo(5);
    }

    @Test
    void theSensorThatLeavesTheOthersScoresHighest() {
        double[][] signals = sensors(noise(0.9), 4);
        shift(signals[2], 0.6);
        List<double[]> scores = scores(signals);
        assertFoundTightly(scores.get(2));
        for (int other : new int[] {0, 1, 3}) {
            assertThat(scores.get(other)[FROM + 50]).isLessThan(scores.get(2)[FROM + 50]);
        }
    }

    @Test
    void aSignalThatFollowsAnotherTwoRowsLaterIsJudgedByItsStep() {
        double[] inflow = noise(0);
        double[] unrelated = noise(0);
        double[] outflow = measured(row -> row >= FROM && row < TO ? unrelated[row] : inflow[Math.max(0, row - 2)]);
        assertFoundTightly(scores(inflow, outflow).get(1));
    }

    @Test
    void blankSignalsTakeOnlyThemselvesOut() {
        double[][] signals = sensors(noise(0.9), 4);
        Arrays.fill(signals[0], 1_200, ROWS, Double.NaN);
        Arrays.fill(signals[1], 1_300, ROWS, Double.NaN);
        shift(signals[3], 0.8);
        List<double[]> scores = scores(signals);
        assertThat(scores.get(0)[FROM]).isNaN();
        assertFoundTightly(scores.get(3));
    }

    @Test
    void aFaultThatComesTwiceIsFoundWithoutNormalRows() {
        double[][] signals = sensors(noise(0.9), 2);
        shift(signals[1], 1);
        IntStream.range(400, 500).forEach(row -> signals[1][row] += 1);
        Series series = Series.of(signals);
        double[] scores = Relations.fitDespiteFaults(series, Monitor.SILENT)
                .scores(series, Alignment.CENTRED, Monitor.SILENT)
                .get(1);
        assertFoundTightly(scores);
        assertThat(high(scores, 400, 500)).isGreaterThan(90);
    }

    @Test
    void aSlowSensorIsJudgedOnItsReadings() {
        double[][] signals = sensors(noise(0.9), 2);
        shift(signals[1], 1.5);
        Arrays.setAll(signals[1], row -> row % 15 == 0 ? signals[1][row] : Double.NaN);
        List<double[]> scores = scores(signals);
        assertThat(high(scores.get(1), FROM, TO)).isEqualTo(7);
        assertThat(high(scores.get(1), NORMAL, ROWS)).isEqualTo(7);
        assertThat(high(scores.get(0), NORMAL, ROWS)).isZero();
    }

    @Test
    void copiesConstantsSwitchesAndWildValuesDoNoHarm() {
        double[][] pair = sensors(noise(0.9), 2);
        shift(pair[1], 0.8);
        pair[0][300] = 1e300;
        pair[1][700] = -9_999;
        double[] onOff =
                Arrays.stream(noise(0.9)).map(value -> value > 0 ? 1 : 0).toArray();
        List<double[]> scores = scores(pair[0], pair[0].clone(), pair[1], pair[1].clone(), new double[ROWS], onOff);
        assertFoundTightly(scores.get(2));
        assertThat(high(scores.get(4), 0, ROWS) + high(scores.get(5), NORMAL, ROWS))
                .isZero();
    }

    @Test
    void signalsThatMerelyWanderSeldomScoreHigh() {
        double[][] walks = IntStream.range(0, 30).mapToObj(walk -> noise(1)).toArray(double[][]::new);
        long rows = scores(walks).stream()
                .mapToLong(scores -> high(scores, NORMAL, ROWS))
                .sum();
        assertThat(rows).isLessThan(30 * (ROWS - NORMAL) / 200);
    }

    @Test
    void aThousandSignalsWithAHundredNormalRowsKeepTheirPairs() {
        double[][] signals = new double[1_000][];
        for (int pair = 0; pair < 500; pair++) {
            double[][] both = sensors(noise(0.3), 2);
            signals[pair] = both[0];
            signals[500 + pair] = both[1];
        }
        signals[777][150] += 2;
        List<double[]> scores =
                fit(100, signals).scores(Series.of(signals).slice(100, 200), Alignment.LIVE, Monitor.SILENT);
        assertThat(scores.get(777)[50]).isGreaterThan(15);
        assertThat(scores.stream().mapToLong(curve -> high(curve, 0, 100)).sum())
                .isLessThan(30);
    }

    @Test
    void theExpectedValueIgnoresTheSignalsOwnFault() {
        double[] truth = noise(0.9);
        double[] flow = measured(row -> truth[row]);
        double[] level = measured(row -> 100 + 2 * truth[row]);
        shift(level, 50);
        double[][] signals = {flow, level, noise(0)};
        List<double[]> expected = fit(NORMAL, signals).expected(Series.of(signals));
        IntStream.range(FROM, TO).forEach(row -> assertThat(expected.get(1)[row] - 2 * truth[row])
                .isBetween(99.0, 101.0));
        assertThat(expected.get(2)[FROM]).isNaN();
    }

    @ParameterizedTest
    @EnumSource
    void aStoredModelScoresAPieceAsTheWhole(Alignment alignment) {
        double[] inflow = noise(0.5);
        double[][] signals = {inflow, measured(row -> inflow[Math.max(0, row - 2)]), measured(row -> inflow[row])};
        Arrays.fill(signals[2], 1_420, 1_450, Double.NaN);
        Relations fitted = fit(NORMAL, signals);
        Encoder out = new Encoder();
        fitted.write(out);
        Series piece = Series.of(signals).slice(FROM - Relations.HISTORY, TO + Window.LONG.rows / 2);
        List<double[]> stored = Relations.read(new Decoder(out.toBytes()), 3).scores(piece, alignment, Monitor.SILENT);
        List<double[]> whole = fitted.scores(Series.of(signals), alignment, Monitor.SILENT);
        for (int signal = 0; signal < 3; signal++) {
            assertThat(Arrays.copyOfRange(stored.get(signal), Relations.HISTORY, Relations.HISTORY + TO - FROM))
                    .isEqualTo(Arrays.copyOfRange(whole.get(signal), FROM, TO));
        }
    }
}
