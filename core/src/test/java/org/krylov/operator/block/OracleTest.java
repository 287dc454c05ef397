package org.krylov.operator.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.detector.standard.Signals;
import org.krylov.operator.Landmarks;
import org.krylov.run.Monitor;

class OracleTest {
    private static final int NORMAL_ROWS = 1_300;
    private static final int ROWS = 2_400;
    private static final double RIDGE = 1e-3;

    @ParameterizedTest
    @CsvSource({"1, 1", "16, 1", "16, 8", "3, 4"})
    void theTunedLoopsAgreeWithThePlainOperator(int width, int step) {
        double[] values = Signals.noisy(ROWS, 0.2, 1, row -> Signals.wave(row, 37) + (row / 20 == 100 ? 2 : 0));
        Arrays.fill(values, 700, 720, Double.NaN);
        StateRun.Reader reader = (row, state) -> {
            Arrays.setAll(state, lag -> values[row - lag * step]);
            return Arrays.stream(state).allMatch(Double::isFinite);
        };
        StateRun all = new StateRun(reader, width, width * step, ROWS, step, 1);
        BlockOperator tuned = new BlockFit(30, RIDGE, 1, 0)
                .fit(List.of(all.between(0, NORMAL_ROWS)), Monitor.SILENT)
                .orElseThrow();
        double[] abnormality = new double[ROWS];
        tuned.follow(all, Monitor.SILENT, cursor -> abnormality[cursor.row()] = cursor.abnormality());

        double[][] states = states(all, tuned.frame());
        double[][] landmarks =
                Arrays.stream(tuned.landmarks()).map(OracleTest::widened).toArray(double[][]::new);
        PlainOperator plain = new PlainOperator(landmarks, Arrays.copyOf(states, NORMAL_ROWS), step, RIDGE);
        for (int row = NORMAL_ROWS; row < ROWS; row++) {
            double expected = plain.abnormality(states[row - step], states[row]);
            assertThat(abnormality[row]).as("row %d", row).isCloseTo(expected, within(2e-3));
        }
    }

    private static double[][] states(StateRun run, KernelFrame frame) {
        double[][] states = new double[ROWS][];
        float[][] placed = new float[run.width()][1];
        for (int row = run.from(); row < ROWS; row++) {
            double[] state = new double[run.width()];
            if (run.reader().read(row, state)) {
                frame.place(state, placed, 0);
                states[row] = widened(Landmarks.state(placed, 0));
            }
        }
        return states;
    }

    private static double[] widened(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
