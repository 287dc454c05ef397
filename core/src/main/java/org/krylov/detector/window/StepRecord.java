package org.krylov.detector.window;

import java.util.Arrays;
import java.util.function.Consumer;
import org.krylov.math.MovingMeans;
import org.krylov.math.Vectors;
import org.krylov.operator.block.StepCursor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** What an operator says of each row's step; NaN where a row has no state. */
final class StepRecord implements Consumer<StepCursor> {
    /** Shorter states cannot be too still, for a few values repeat by chance. */
    private static final int SHORTEST_FROZEN = 8;

    private final ChosenStates states;
    private final double[] abnormality;
    private final double[] stillness;
    private final short[] culprit;

    StepRecord(ChosenStates states, int rows) {
        this.states = states;
        abnormality = Vectors.filled(rows, Double.NaN);
        stillness = abnormality.clone();
        culprit = new short[rows];
    }

    @Override
    public void accept(StepCursor step) {
        int window = states.embedding().window();
        abnormality[step.row()] = step.abnormality();
        stillness[step.row()] = window >= SHORTEST_FROZEN ? step.stillness() : Double.NaN;
        culprit[step.row()] =
                (short) (states.scale().signals() > 1 ? step.culprit(coordinate -> coordinate / window) : 0);
    }

    double[] abnormality(Series series, int offset, Alignment alignment) {
        return onRows(abnormality, series, offset, states.averaged(alignment), states.lookAhead(alignment));
    }

    double[] stillness(Series series, int offset, Alignment alignment) {
        return onRows(stillness, series, offset, states.averaged(alignment), states.lookAhead(alignment));
    }

    double[] culprits(Series series, Alignment alignment) {
        double[] signals = new double[culprit.length];
        Arrays.setAll(signals, row -> culprit[row]);
        return onRows(
                signals,
                series,
                0,
                1,
                alignment == Alignment.LIVE ? 0 : states.embedding().span() / 2);
    }

    /** Near the end of a stretch the rows share its last average. */
    private static double[] onRows(double[] steps, Series series, int offset, int averaged, int lookAhead) {
        double[] rows = new double[series.rows()];
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            double[] means = MovingMeans.trailing(
                    Arrays.copyOfRange(steps, offset + start, offset + series.end(stretch)), averaged, 1);
            for (int i = 0; i < means.length; i++) {
                rows[start + i] = means[Math.min(i + lookAhead, means.length - 1)];
            }
        }
        return rows;
    }
}
