package org.krylov.operator.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.operator.spectrum.Trajectory;
import org.krylov.run.Monitor;

/** The eigenvalues of an operator, judged against the training states. */
public final class BlockSpectrum {
    private static final int STATES = 2_048;

    private BlockSpectrum() {}

    /** @param newest for each signal of a state, the coordinate that holds its newest value */
    public static List<Mode> of(
            BlockOperator operator, Spectrum spectrum, List<StateRun> normal, int[] newest, Monitor monitor) {
        KernelBasis basis = BlockOperator.basis(operator.landmarks(), 0);
        List<Trajectory> data = new ArrayList<>();
        long left = STATES;
        for (StateRun run : normal) {
            monitor.checkCancelled();
            left -= follow(operator, basis, run.between(run.from(), run.from() + left * run.step()), newest, data);
        }
        return spectrum.ofReal(matrix(operator, basis), data, monitor);
    }

    /** Adds the unbroken runs of states that lie a step apart from the first row on, and returns how many they hold. */
    private static int follow(
            BlockOperator operator, KernelBasis basis, StateRun run, int[] newest, List<Trajectory> data) {
        List<double[]> coordinates = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        double[] state = new double[run.width()];
        float[][] placed = new float[run.width()][1];
        int count = 0;
        for (long row = run.from(); row < (long) run.to() + run.step(); row += run.step()) {
            if (row < run.to() && run.reader().read((int) row, state)) {
                operator.frame().place(state, placed, 0);
                Arrays.setAll(state, d -> placed[d][0]);
                coordinates.add(basis.coordinates(state));
                values.add(Arrays.stream(newest).mapToDouble(d -> state[d]).toArray());
                count++;
            } else if (!coordinates.isEmpty()) {
                data.add(new Trajectory(coordinates.toArray(double[][]::new), values.toArray(double[][]::new)));
                coordinates.clear();
                values.clear();
            }
        }
        return count;
    }

    /** The predictor is K L⁻¹ for coordinates as columns, so K follows by back substitution. */
    private static double[][] matrix(BlockOperator operator, KernelBasis basis) {
        int rank = basis.rank();
        double[][] matrix = new double[rank][rank];
        for (int i = 0; i < rank; i++) {
            float[] predictor = operator.predictor()[i];
            double[] row = matrix[i];
            Arrays.setAll(row, j -> predictor[j]);
            for (int k = rank - 1; k >= 0; k--) {
                double[] whitening = basis.whitening(k);
                row[k] /= whitening[k];
                for (int j = 0; j < k; j++) {
                    row[j] -= row[k] * whitening[j];
                }
            }
        }
        return matrix;
    }
}
