package org.krylov.detector.format1;

import java.util.Arrays;
import org.krylov.math.RowLoops;
import org.krylov.run.Monitor;

/**
 * Applies an operator K to a sweep. With z a state's coordinates, the error of a step is the kernel distance between
 * the state and the prediction from the one before it, 1 − 2 (z′K)·z + ‖z′K‖², and the strength is ‖zK‖. That is the
 * newest state's own strength, so a far state stands out at once and not a step later.
 */
final class Tracer {
    /** Squared errors and movements below this are rounding. */
    private static final double RESOLUTION = 1e-5;
    /** From here on log(1 + x) is log(x) to within float precision. */
    private static final double LARGE_LOG = 16;

    /** The coordinates that are computed together. */
    private static final int OUTPUTS = 8;

    private static final int SUMS = 4;

    private final BlockOperator operator;
    private final View view;
    private final Sweep sweep;
    private final Ablation ablation;
    private final KernelValues kernel;
    private final float[][] block;
    private final float[][] earlier;
    private final float[] strength;
    private final float[] spanned;
    private final float[] overlap;
    private final float[] moved;

    /** @param states rows none of which lies before the view's first */
    Tracer(BlockOperator operator, View view, Piece states, Scoring scoring) {
        this.operator = operator;
        this.view = view;
        ablation = scoring.ablation();
        int spares = KernelValues.spares(operator.landmarks()) + 2 * OUTPUTS + SUMS;
        sweep = new Sweep(view, scoring.scale(), operator.frame(), states, 1, spares);
        kernel = new KernelValues(operator.landmarks(), sweep);
        block = sweep.take(OUTPUTS);
        earlier = sweep.take(OUTPUTS);
        float[][] sums = sweep.take(SUMS);
        strength = sums[0];
        spanned = sums[1];
        overlap = sums[2];
        moved = sums[3];
    }

    /** Fills in the trace for its rows from {@code from} on. */
    void trace(int from, Trace trace, Monitor monitor) {
        while (sweep.next()) {
            monitor.checkCancelled();
            kernel.compute(sweep, trace.culprit().length > 0);
            multiply(sweep.columns());
            double weight = Math.exp(-kernel.nearest(0));
            for (int column = sweep.firstFresh(); column < sweep.columns(); column++) {
                double weightBefore = weight;
                weight = Math.exp(-kernel.nearest(column));
                if (sweep.isPresent(column) && sweep.row(column) >= from) {
                    judge(column, weightBefore, weight, trace);
                }
            }
        }
    }

    private void multiply(int columns) {
        Arrays.fill(strength, 0);
        Arrays.fill(spanned, 0);
        Arrays.fill(overlap, 0);
        Arrays.fill(moved, 0);
        float[][] whitening = operator.whitening();
        float[][] predictor = ablation == Ablation.IDENTITY ? whitening : operator.predictor();
        for (int first = 0; first < whitening.length; first += block.length) {
            int outputs = Math.min(block.length, whitening.length - first);
            RowLoops.combine(kernel.values(), predictor, first, block, columns);
            for (int k = 0; k < outputs; k++) {
                RowLoops.addProduct(block[k], block[k], strength, columns);
                System.arraycopy(block[k], 0, earlier[k], 1, columns - 1);
            }
            RowLoops.combine(kernel.values(), whitening, first, block, columns);
            for (int k = 0; k < outputs; k++) {
                RowLoops.addProduct(earlier[k], block[k], overlap, columns);
                RowLoops.addProduct(block[k], block[k], spanned, columns);
            }
        }
        for (float[] coordinate : sweep.coordinates()) {
            System.arraycopy(coordinate, 0, earlier[0], 1, columns - 1);
            RowLoops.addSquaredGap(coordinate, earlier[0], moved, columns);
        }
    }

    /** The weights undo the scaling of the kernel values of this state and of the one before it. */
    private void judge(int column, double weightBefore, double weight, Trace trace) {
        int at = sweep.row(column) - trace.from();
        double own = Math.max(strength[column], Float.MIN_NORMAL);
        // With no state before it, the error is the least that any prediction could have.
        double error = 1 - spanned[column] * weight * weight;
        if (sweep.follows(column)) {
            double predicted = strength[column - 1] * weightBefore * weightBefore;
            error = 1 - 2 * overlap[column] * weightBefore * weight + predicted;
            if (view.canFreeze()) {
                double expected = Math.max(1 - predicted, RESOLUTION);
                trace.stillness()[at] = Math.log(expected / (moved[column] + RESOLUTION * RESOLUTION));
            }
        }
        double ratio = Math.sqrt(Math.max(error, RESOLUTION) / own);
        double nearest = kernel.nearest(column);
        double logarithm = nearest > LARGE_LOG ? Math.max(0, nearest + Math.log(ratio)) : Math.log(1 + ratio / weight);
        trace.abnormality()[at] =
                Math.min(Math.sqrt(ablation == Ablation.NO_OPERATOR ? nearest : logarithm), view.ceiling());
        if (trace.culprit().length > 0) {
            trace.culprit()[at] = culprit(column);
        }
    }

    private short culprit(int column) {
        float[] landmark = operator.landmarks()[kernel.cell(column)];
        int culprit = 0;
        double most = -1;
        double gap = 0;
        for (int d = 0; d < landmark.length; d++) {
            double difference = sweep.coordinates()[d][column] - landmark[d];
            gap = (d > 0 && view.signal(d) == view.signal(d - 1) ? gap : 0) + difference * difference;
            if (gap > most) {
                most = gap;
                culprit = view.signal(d);
            }
        }
        return (short) culprit;
    }
}
