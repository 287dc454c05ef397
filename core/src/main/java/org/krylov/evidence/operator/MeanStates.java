package org.krylov.evidence.operator;

import java.util.List;
import java.util.stream.IntStream;
import org.krylov.evidence.Signal;
import org.krylov.math.MovingMeans;
import org.krylov.operator.block.StateRun;
import org.krylov.series.Series;

/**
 * States of one signal: 16 means of {@code step} rows each, newest first.
 *
 * @param shapeOnly whether their own mean is taken off, as for a signal that drifts
 */
record MeanStates(int step, boolean shapeOnly) {
    static final int WIDTH = 16;

    int span() {
        return WIDTH * step;
    }

    /** One run for each stretch, of the states that end a whole number of spacings from its origin. */
    List<StateRun> runs(Signal signal, int spacing) {
        Series series = signal.series();
        double[] means = MovingMeans.trailing(signal.bridged(), step, step);
        StateRun.Reader reader = (row, state) -> {
            double sum = 0;
            for (int k = 0; k < WIDTH; k++) {
                state[k] = means[row - k * step];
                sum += state[k];
            }
            for (int k = 0; shapeOnly && k < WIDTH; k++) {
                state[k] -= sum / WIDTH;
            }
            return !Double.isNaN(sum);
        };
        return IntStream.range(0, series.stretches())
                .mapToObj(stretch -> new StateRun(
                        reader,
                        WIDTH,
                        series.start(stretch) + Math.floorMod(-series.origin(stretch), spacing) + span() - 1,
                        series.end(stretch),
                        step,
                        spacing))
                .toList();
    }
}
