package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.detector.format1.SignalView.Form;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.operator.spectrum.Trajectory;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.state.SignalScale;

/** The eigenvalues of a rung's operator, judged against the training states. */
final class BlockSpectrum {
    private static final int STATES = 2_048;

    private BlockSpectrum() {}

    /** Only states that hold a signal's course over several steps say anything of its cycles. */
    static boolean isListed(View view) {
        return view instanceof FixedView
                || (view instanceof SignalView own && own.form() == Form.SHAPE && own.values() >= 16);
    }

    static List<Mode> of(Rung rung, SignalScale scale, List<Series> normal, Monitor monitor) {
        View view = rung.view();
        KernelBasis basis = BlockOperator.basis(rung.operator().landmarks(), 0);
        List<Trajectory> data = new ArrayList<>();
        for (Piece piece : Piece.sample(Piece.cut(normal, any -> List.of()), STATES * view.step())) {
            monitor.checkCancelled();
            long first = Math.max(piece.from(), view.first(piece, scale));
            follow(
                    rung,
                    basis,
                    scale,
                    piece.moved(first, Math.min(piece.to(), first + (long) STATES * view.step())),
                    data);
        }
        int signal = view instanceof SignalView || scale.signals() == 1 ? view.signal(0) : Mode.ALL_SIGNALS;
        return new Spectrum(signal, view.step(), view.span()).ofReal(matrix(rung.operator(), basis), data, monitor);
    }

    /** Adds the runs of states that lie a step apart from the piece's first row on. */
    private static void follow(Rung rung, KernelBasis basis, SignalScale scale, Piece piece, List<Trajectory> data) {
        View view = rung.view();
        View.Reader reader = view.open(piece, scale);
        int[] newest = IntStream.range(0, view.width())
                .filter(d -> d == 0 || view.signal(d) != view.signal(d - 1))
                .toArray();
        List<double[]> coordinates = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        double[] state = new double[view.width()];
        float[][] placed = new float[view.width()][1];
        for (long row = piece.from(); row < (long) piece.to() + view.step(); row += view.step()) {
            if (row < piece.to() && reader.read((int) row, state)) {
                rung.operator().frame().place(state, placed, 0);
                Arrays.setAll(state, d -> placed[d][0]);
                coordinates.add(basis.coordinates(state));
                values.add(Arrays.stream(newest).mapToDouble(d -> state[d]).toArray());
            } else if (!coordinates.isEmpty()) {
                data.add(new Trajectory(coordinates.toArray(double[][]::new), values.toArray(double[][]::new)));
                coordinates.clear();
                values.clear();
            }
        }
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
