package org.krylov.detector.format1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.operator.Landmarks;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;

class OracleTest {
    private static final int NORMAL_ROWS = 1_300;
    private static final int ROWS = 2_400;
    private static final double RIDGE = 1e-3;

    static Stream<View> views() {
        return Stream.of(
                new SignalView(0, SignalView.Form.LEVEL, 1, 1),
                new SignalView(0, SignalView.Form.SHAPE, 16, 1),
                new SignalView(1, SignalView.Form.PATTERN, 16, 8),
                new SignalView(0, SignalView.Form.CYCLE, 1, 3, 37),
                new JointView(List.of(
                        new SignalView(0, SignalView.Form.LEVEL, 1, 4), new SignalView(1, SignalView.Form.JUMP, 1, 4))),
                new FixedView(new Embedding(3, 2, false), 2));
    }

    @ParameterizedTest
    @MethodSource("views")
    void theTunedLoopsAgreeWithThePlainOperator(View view) {
        double[] first = Signals.noisy(ROWS, 0.2, 1, row -> Signals.wave(row, 37) + (row / 20 == 100 ? 2 : 0));
        Arrays.fill(first, 700, 720, Double.NaN);
        Series series = Series.of(first, Signals.noisy(ROWS, 0.3, 2, row -> Signals.wave(row, 90)));
        Training training = Training.of(
                List.of(series.slice(0, NORMAL_ROWS)), Scaling.STANDARD, new Embedding(1, 1, false), Monitor.SILENT);
        OperatorFit fit = new OperatorFit(view, training.scale(), 1, new OperatorFit.Effort(30, RIDGE), 0);
        BlockOperator tuned =
                fit.fit(fit.usable(training.pieces()), Monitor.SILENT).orElseThrow();
        Piece whole = new Piece(series, 0, 0, ROWS, 0, List.of());
        Trace trace = Operators.of(view, tuned)
                .trace(whole, Alignment.LIVE, new Scoring(training.scale(), Ablation.NONE, Monitor.SILENT));

        double[][] states = states(view, tuned.frame(), whole, training.scale());
        double[][] landmarks =
                Arrays.stream(tuned.landmarks()).map(OracleTest::widened).toArray(double[][]::new);
        PlainOperator plain = new PlainOperator(landmarks, Arrays.copyOf(states, NORMAL_ROWS), view.step(), RIDGE);
        for (int row = NORMAL_ROWS; row < ROWS; row++) {
            double expected = plain.abnormality(states[row - view.step()], states[row]);
            assertThat(trace.abnormality()[row]).as("row %d", row).isCloseTo(expected, within(2e-3));
        }
    }

    private static double[][] states(View view, Frame frame, Piece whole, SignalScale scale) {
        View.Reader reader = view.open(whole, scale);
        double[][] states = new double[ROWS][];
        float[][] placed = new float[view.width()][1];
        for (int row = view.first(whole, scale); row < ROWS; row++) {
            double[] state = new double[view.width()];
            if (reader.read(row, state)) {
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
