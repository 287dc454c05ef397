package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.Landmarks;
import org.krylov.operator.ShiftInvert;
import org.krylov.run.Monitor;
import org.krylov.state.SignalScale;

/**
 * Learns one view's operator. Each landmark's cell gives a start measure; following its states step by step gives the
 * push-forwards; the operator is the shift-invert projection on all their mean embeddings.
 *
 * @param signalVariance the variance of the scaled signals
 */
record OperatorFit(View view, SignalScale scale, double signalVariance, Effort effort, long seed) {

    private static final double BASIS_TOLERANCE = 1e-3;
    private static final int CANDIDATES = 3_000;
    private static final int CANDIDATE_COORDINATES = 1 << 22;
    private static final int STATES_PER_LANDMARK = 3;
    private static final int FEWEST_STATES = 4;

    /** How finely the states are resolved. A larger ridge forgets rare states. */
    record Effort(int landmarks, double ridge) {}

    /** The pieces' rows that can have a state. */
    List<Piece> usable(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.moved(Math.max(piece.from(), view.first(piece, scale)), piece.to()))
                .filter(piece -> piece.rows() > 0)
                .toList();
    }

    /** Learns from {@link #usable} rows; empty if too few of them have a state. */
    Optional<BlockOperator> fit(List<Piece> pieces, Monitor monitor) {
        List<double[]> states = candidates(pieces, monitor);
        if (states.size() < FEWEST_STATES) {
            return Optional.empty();
        }
        Frame frame = Frame.fit(view.frame(), states, signalVariance);
        float[][] cloud = new float[view.width()][states.size()];
        for (int i = 0; i < states.size(); i++) {
            frame.place(states.get(i), cloud, i);
        }
        int wanted = Math.min(effort.landmarks(), states.size() / STATES_PER_LANDMARK);
        float[][] spread = Arrays.stream(Landmarks.spread(cloud, wanted, seed))
                .mapToObj(position -> Landmarks.state(cloud, position))
                .toArray(float[][]::new);
        KernelBasis basis = BlockOperator.basis(spread, BASIS_TOLERANCE);
        float[][] landmarks =
                Arrays.stream(basis.kept()).mapToObj(j -> spread[j]).toArray(float[][]::new);
        CellSums sums = new CellSums(landmarks);
        for (Piece piece : pieces) {
            sums.add(new Sweep(view, scale, frame, piece, CellSums.DEPTH, KernelValues.spares(landmarks)), monitor);
        }
        float[][] whitening = BlockOperator.whitening(basis);
        DMatrixRMaj operator = sums.project(basis).solve(effort.ridge());
        return Optional.of(new BlockOperator(frame, landmarks, whitening, predictor(basis, operator)));
    }

    /** States drawn one from each of many equal runs of rows, at random, so as not to fall in step with a cycle. */
    private List<double[]> candidates(List<Piece> pieces, Monitor monitor) {
        int wanted = Math.max(2 * FEWEST_STATES, Math.min(CANDIDATES, CANDIDATE_COORDINATES / view.width()));
        double run = Math.max(1, (double) Piece.rows(pieces) / wanted);
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> states = new ArrayList<>();
        long before = 0;
        int drawn = 0;
        long next = 0;
        for (Piece piece : pieces) {
            monitor.checkCancelled();
            View.Reader reader = view.open(piece, scale);
            while (next < before + piece.rows()) {
                double[] state = new double[view.width()];
                boolean found = reader.read(piece.from() + (int) (next - before), state);
                if (found) {
                    states.add(state);
                    drawn = Math.max(drawn + 1, (int) (next / run) + 1);
                }
                next = found ? Math.max(next + 1, (long) ((drawn + random.nextDouble()) * run)) : next + 1;
            }
            before += piece.rows();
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
                ShiftInvert.addScaled(columns[j], weights[j], row);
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
