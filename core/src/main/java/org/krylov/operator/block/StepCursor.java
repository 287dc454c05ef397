package org.krylov.operator.block;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.krylov.math.RowLoops;
import org.krylov.run.Monitor;

/**
 * A cursor over the steps of a run of states, as an operator K judges them. With z a state's coordinates, the error of a step is the kernel distance between
 * the state and the prediction from the one before it, 1 − 2 (z′K)·z + ‖z′K‖², and the strength is ‖zK‖. That is the
 * newest state's own strength, so a far state stands out at once and not a step later.
 */
public final class StepCursor {
    /** Squared errors and movements below this are rounding. */
    private static final double RESOLUTION = 1e-5;
    /** From here on log(1 + x) is log(x) to within float precision. */
    private static final double LARGE_LOG = 16;

    /** The coordinates that are computed together. */
    private static final int OUTPUTS = 8;

    private static final int SUMS = 4;

    private final BlockOperator operator;
    private final StateRun states;
    private final StateTiles tiles;
    private final KernelValues kernel;
    private final float[][] block;
    private final float[][] earlier;
    private final float[] strength;
    private final float[] spanned;
    private final float[] overlap;
    private final float[] moved;
    private int column;
    private boolean hasCells;
    // These undo the scaling of the kernel values of this state and of the one before it.
    private double weight;
    private double weightBefore;

    StepCursor(BlockOperator operator, StateRun states) {
        this.operator = operator;
        this.states = states;
        int spares = KernelValues.spares(operator.landmarks()) + 2 * OUTPUTS + SUMS;
        tiles = new StateTiles(states, operator.frame(), 1, spares);
        kernel = new KernelValues(operator.landmarks(), tiles);
        block = tiles.take(OUTPUTS);
        earlier = tiles.take(OUTPUTS);
        float[][] sums = tiles.take(SUMS);
        strength = sums[0];
        spanned = sums[1];
        overlap = sums[2];
        moved = sums[3];
    }

    void walk(Consumer<StepCursor> visitor, Monitor monitor) {
        while (tiles.next()) {
            monitor.checkCancelled();
            kernel.compute(tiles, false);
            hasCells = false;
            multiply(tiles.columns());
            weight = Math.exp(-kernel.nearest(0));
            for (column = tiles.firstFresh(); column < tiles.columns(); column++) {
                weightBefore = weight;
                weight = Math.exp(-kernel.nearest(column));
                if (tiles.isPresent(column)) {
                    visitor.accept(this);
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
        float[][] predictor = operator.predictor();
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
        for (float[] coordinate : tiles.coordinates()) {
            System.arraycopy(coordinate, 0, earlier[0], 1, columns - 1);
            RowLoops.addSquaredGap(coordinate, earlier[0], moved, columns);
        }
    }

    /** The newest row of the state that this step leads to. */
    public int row() {
        return tiles.row(column);
    }

    /** √log(1 + error / strength), which grows like a distance. */
    public double abnormality() {
        // With no state before it, the error is the least that any prediction could have.
        double error = tiles.follows(column)
                ? 1 - 2 * overlap[column] * weightBefore * weight + predicted()
                : 1 - spanned[column] * weight * weight;
        double ratio = Math.sqrt(Math.max(error, RESOLUTION) / Math.max(strength[column], Float.MIN_NORMAL));
        double nearest = kernel.nearest(column);
        return Math.sqrt(nearest > LARGE_LOG ? Math.max(0, nearest + Math.log(ratio)) : Math.log(1 + ratio / weight));
    }

    /** The logarithm of how many times less the state moved than the operator expected it to stray; NaN for a first one. */
    public double stillness() {
        return tiles.follows(column)
                ? Math.log(Math.max(1 - predicted(), RESOLUTION) / (moved[column] + RESOLUTION * RESOLUTION))
                : Double.NaN;
    }

    /** The signal whose coordinates, which stand together, lie furthest from the nearest landmark. */
    public int culprit(IntUnaryOperator signalOf) {
        if (!hasCells) {
            kernel.compute(tiles, true);
            hasCells = true;
        }
        float[] landmark = operator.landmarks()[kernel.cell(column)];
        int culprit = 0;
        double most = -1;
        double gap = 0;
        for (int d = 0; d < states.width(); d++) {
            double difference = tiles.coordinates()[d][column] - landmark[d];
            gap = (d > 0 && signalOf.applyAsInt(d) == signalOf.applyAsInt(d - 1) ? gap : 0) + difference * difference;
            if (gap > most) {
                most = gap;
                culprit = signalOf.applyAsInt(d);
            }
        }
        return culprit;
    }

    private double predicted() {
        return strength[column - 1] * weightBefore * weightBefore;
    }
}
