package org.krylov.operator.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.krylov.math.Vectors;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.Landmarks;
import org.krylov.run.Monitor;

/**
 * Learns an operator. Each landmark's cell gives a start measure; following its states step by step gives the
 * push-forwards; the operator is the shift-invert projection on all their mean embeddings.
 *
 * @param landmarks the most that it may take
 * @param ridge a larger one forgets rare states
 * @param signalVariance the variance of the scaled signals
 */
public record BlockFit(int landmarks, double ridge, double signalVariance, long seed) {
    private static final double BASIS_TOLERANCE = 1e-3;
    private static final int CANDIDATES_PER_LANDMARK = 48;
    private static final int CANDIDATE_COORDINATES = 1 << 22;
    private static final int STATES_PER_LANDMARK = 3;
    private static final int FEWEST_STATES = 4;

    /** Empty if too few of the rows have a state. */
    public Optional<BlockOperator> fit(List<StateRun> runs, Monitor monitor) {
        List<double[]> states = candidates(runs, monitor);
        if (states.size() < FEWEST_STATES) {
            return Optional.empty();
        }
        KernelFrame frame = KernelFrame.fit(states, signalVariance);
        float[][] cloud = new float[states.get(0).length][states.size()];
        for (int i = 0; i < states.size(); i++) {
            frame.place(states.get(i), cloud, i);
        }
        int wanted = Math.min(landmarks, states.size() / STATES_PER_LANDMARK);
        float[][] spread = Arrays.stream(Landmarks.spread(cloud, wanted, seed))
                .mapToObj(position -> Landmarks.state(cloud, position))
                .toArray(float[][]::new);
        KernelBasis basis = BlockOperator.basis(spread, BASIS_TOLERANCE);
        float[][] kept = Arrays.stream(basis.kept()).mapToObj(j -> spread[j]).toArray(float[][]::new);
        CellSums sums = new CellSums(kept);
        for (StateRun run : runs) {
            if (run.count() > 0) {
                sums.add(new StateTiles(run, frame, CellSums.DEPTH, KernelValues.spares(kept)), monitor);
            }
        }
        DMatrixRMaj operator = sums.project(basis).solve(ridge);
        return Optional.of(new BlockOperator(frame, kept, BlockOperator.whitening(basis), predictor(basis, operator)));
    }

    /**
     * Follows the judged runs, each fold of their rows with an operator that was learnt from the other folds.
     *
     * @param span the rows of one state, by which states near a fold resemble those in it
     * @return false if some fold leaves too few states to learn from
     */
    public boolean followUnseen(
            List<StateRun> learnt,
            List<StateRun> judged,
            int folds,
            int span,
            Monitor monitor,
            Consumer<StepCursor> visitor) {
        long states = StateRun.count(learnt);
        int from = 0;
        for (int fold = 1; fold <= folds && states > 0; fold++) {
            int first = from;
            int end = fold == folds ? Integer.MAX_VALUE : row(learnt, states * fold / folds);
            int gap = (int) Math.min(span / 2, (long) (row(learnt, states - 1) - row(learnt, 0)) / (4 * folds));
            Optional<BlockOperator> operator = fit(
                    learnt.stream()
                            .flatMap(run -> Stream.of(
                                    run.between(0, first - gap), run.between((long) end + gap, Long.MAX_VALUE)))
                            .toList(),
                    monitor);
            if (operator.isEmpty()) {
                return false;
            }
            for (StateRun run : judged) {
                operator.get().follow(run.between((long) first - run.step(), end), monitor, step -> {
                    if (step.row() >= first) {
                        visitor.accept(step);
                    }
                });
            }
            from = end;
        }
        return states > 0;
    }

    private static int row(List<StateRun> runs, long nth) {
        long left = nth;
        int at = 0;
        while (left >= runs.get(at).count()) {
            left -= runs.get(at++).count();
        }
        return runs.get(at).row((int) left);
    }

    /** States drawn one from each of many equal shares of the rows, at random, so as not to fall in step with a cycle. */
    private List<double[]> candidates(List<StateRun> runs, Monitor monitor) {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> states = new ArrayList<>();
        int width = runs.isEmpty() ? 1 : runs.get(0).width();
        int wanted = Math.min(CANDIDATES_PER_LANDMARK * landmarks, CANDIDATE_COORDINATES / width);
        double share = Math.max(1, (double) StateRun.count(runs) / Math.max(2 * FEWEST_STATES, wanted));
        long before = 0;
        int drawn = 0;
        long next = 0;
        for (StateRun run : runs) {
            monitor.checkCancelled();
            while (next < before + run.count()) {
                double[] state = new double[width];
                boolean found = run.reader().read(run.row((int) (next - before)), state);
                if (found) {
                    states.add(state);
                    drawn = Math.max(drawn + 1, (int) (next / share) + 1);
                }
                next = found ? Math.max(next + 1, (long) ((drawn + random.nextDouble()) * share)) : next + 1;
            }
            before += run.count();
        }
        return states;
    }

    /** The operator joined with the whitening, so that it takes kernel values straight to the prediction. */
    private static float[][] predictor(KernelBasis basis, DMatrixRMaj operator) {
        int rank = basis.rank();
        double[][] columns = new double[rank][rank];
        for (int k = 0; k < rank; k++) {
            double[] weights = basis.whitening(k);
            double[] row = Arrays.copyOfRange(operator.data, k * rank, (k + 1) * rank);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(columns[j], weights[j], row);
            }
        }
        float[][] predictor = new float[rank][rank];
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j < rank; j++) {
                predictor[i][j] = (float) columns[j][i];
            }
        }
        return predictor;
    }
}
