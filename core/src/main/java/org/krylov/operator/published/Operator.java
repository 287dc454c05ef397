package org.krylov.operator.published;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Vectors;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.operator.spectrum.Trajectory;
import org.krylov.run.Monitor;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.state.States;

/** A learnt operator with all that is needed to apply it to states. */
public final class Operator {
    /** No stored number is larger, so that no square or product of them overflows. */
    private static final double LARGEST_VALUE = 1e64;

    private final MeanEmbeddings means;
    private final Projection projection;
    // Qᴴ and KQᴴ as real matrices: the rows of the real part, then those of the imaginary part if there is one.
    private final double[][] toCoordinates;
    private final double[][] toPrediction;

    /**
     * A block of states; the last index of each array is the state.
     *
     * @param coordinates z · exp(exponent)
     * @param predictions Kz · exp(exponent)
     * @param nearest as in {@link Batch.Values}
     */
    record Image(double[][] coordinates, double[][] predictions, double[] exponents, double[][] nearest) {}

    private Operator(MeanEmbeddings means, Projection projection) {
        this.means = means;
        this.projection = projection;
        toCoordinates = stacked(projection.adjoint());
        toPrediction = stacked(Projection.product(projection.operator(), projection.adjoint()));
    }

    /** Empty if the projection is singular. */
    static Optional<Operator> fit(MeanEmbeddings means, Published settings, Monitor monitor) {
        // A mean without weight must not count as near when the exponent of a far state is chosen.
        return Projection.of(means.gram(monitor), settings.method(), settings.shift())
                .map(projection -> new Operator(means.leading(projection.adjoint().numCols), projection));
    }

    MeanEmbeddings means() {
        return means;
    }

    public int dimension() {
        return projection.dimension();
    }

    private double[][] stacked(ZMatrixRMaj matrix) {
        return projection.isReal()
                ? real(matrix)
                : Stream.concat(Arrays.stream(real(matrix)), Arrays.stream(imaginary(matrix)))
                        .toArray(double[][]::new);
    }

    private static double[][] real(ZMatrixRMaj matrix) {
        return CommonOps_ZDRM.real(matrix, null).get2DData();
    }

    private static double[][] imaginary(ZMatrixRMaj matrix) {
        return CommonOps_ZDRM.imaginary(matrix, null).get2DData();
    }

    /** The image of the states of {@code rows} rows of one stretch. */
    Image apply(States states, int from, int rows, Monitor monitor) {
        Batch batch = new Batch(means, rows);
        if (states.readBlock(from, rows, batch.coordinates())) {
            complete(batch, monitor);
        }
        Batch.Values values = batch.evaluate(monitor);
        return new Image(
                product(toCoordinates, values.means()),
                product(toPrediction, values.means()),
                values.exponents(),
                values.nearest());
    }

    private void complete(Batch batch, Monitor monitor) {
        double[][] block = batch.coordinates();
        double[] state = new double[block.length];
        for (int i = 0; i < block[0].length; i++) {
            monitor.checkCancelled();
            int row = i;
            Arrays.setAll(state, k -> block[k][row]);
            if (Arrays.stream(state).anyMatch(Double::isNaN)) {
                means.complete(state);
                batch.set(row, state);
            }
        }
    }

    private static double[][] product(double[][] matrix, double[][] block) {
        int rows = block[0].length;
        double[][] product = new double[matrix.length][rows];
        for (int j = 0; j < matrix.length; j++) {
            for (int t = 0; t < block.length; t++) {
                Vectors.addScaled(product[j], matrix[j][t], block[t]);
            }
        }
        return product;
    }

    /** The eigenvalues of K, judged on these runs. */
    public List<Mode> spectrum(List<StateRange> runs, int span, Monitor monitor) {
        List<Trajectory> data =
                runs.stream().map(run -> trajectory(run, monitor)).toList();
        Spectrum spectrum = new Spectrum(Mode.ALL_SIGNALS, 1, span);
        ZMatrixRMaj operator = projection.operator();
        return projection.isReal()
                ? spectrum.ofReal(real(operator), data, monitor)
                : spectrum.ofComplex(real(operator), imaginary(operator), data, monitor);
    }

    private Trajectory trajectory(StateRange run, Monitor monitor) {
        double[][] coordinates = new double[run.length()][toCoordinates.length];
        double[][] values = new double[run.length()][means.signals()];
        double[] state = new double[means.width()];
        for (int from = 0; from < run.length(); from += Batch.rows(means)) {
            int rows = Math.min(Batch.rows(means), run.length() - from);
            Image image = apply(run.states(), run.from() + from, rows, monitor);
            for (int i = 0; i < rows; i++) {
                int at = i;
                double factor = Math.exp(-image.exponents()[at]);
                Arrays.setAll(coordinates[from + at], j -> image.coordinates()[j][at] * factor);
                run.states().read(run.from() + from + at, state);
                Arrays.setAll(values[from + at], signal -> state[signal * (state.length / means.signals())]);
            }
        }
        return new Trajectory(coordinates, values);
    }

    public void write(Encoder out) {
        means.write(out);
        out.integer(dimension()).numbers(projection.adjoint().data).numbers(projection.operator().data);
    }

    public static Operator read(Decoder in, int signals, int window) {
        MeanEmbeddings means = MeanEmbeddings.read(in, signals, window);
        int size = in.integer(1, means.count());
        return new Operator(means, new Projection(matrix(in, size, means.count()), matrix(in, size, size)));
    }

    private static ZMatrixRMaj matrix(Decoder in, int rows, int columns) {
        return new ZMatrixRMaj(rows, columns, true, bounded(in.numbers(2 * rows * columns)));
    }

    /** Refuses stored numbers that no fit gives. */
    static double[] bounded(double[] values) {
        Decoder.require(Arrays.stream(values).allMatch(value -> Math.abs(value) <= LARGEST_VALUE));
        return values;
    }
}
