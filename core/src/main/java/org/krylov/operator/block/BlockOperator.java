package org.krylov.operator.block;

import java.util.function.Consumer;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.operator.KernelBasis;
import org.krylov.run.Monitor;

/** An operator, in the whitened span of its landmarks. Immutable. */
public final class BlockOperator {
    static final int MOST_LANDMARKS = 1024;

    private final KernelFrame frame;
    private final float[][] landmarks;
    private final float[][] whitening;
    private final float[][] predictor;

    /** @param predictor row i holds the weights of the kernel values in coordinate i of the prediction */
    BlockOperator(KernelFrame frame, float[][] landmarks, float[][] whitening, float[][] predictor) {
        this.frame = frame;
        this.landmarks = landmarks;
        this.whitening = whitening;
        this.predictor = predictor;
    }

    /** The landmarks that span its space. */
    public int rank() {
        return landmarks.length;
    }

    /** Shows the visitor the step into each of the run's states. */
    public void follow(StateRun states, Monitor monitor, Consumer<StepCursor> visitor) {
        if (states.count() > 0) {
            new StepCursor(this, states).walk(visitor, monitor);
        }
    }

    KernelFrame frame() {
        return frame;
    }

    float[][] landmarks() {
        return landmarks;
    }

    /** Row i holds the weights of the first i + 1 kernel values in coordinate i of the state. */
    float[][] whitening() {
        return whitening;
    }

    float[][] predictor() {
        return predictor;
    }

    public void write(Encoder out) {
        frame.write(out);
        out.integer(landmarks.length);
        for (int i = 0; i < landmarks.length; i++) {
            out.floats(landmarks[i]).floats(predictor[i]);
        }
    }

    /** The whitening is not stored, for the landmarks give it again. */
    public static BlockOperator read(Decoder in, KernelFrame.Kind kind, int width) {
        KernelFrame frame = KernelFrame.read(in, kind, width);
        int rank = in.integer(1, MOST_LANDMARKS);
        float[][] landmarks = new float[rank][];
        float[][] predictor = new float[rank][];
        for (int i = 0; i < rank; i++) {
            landmarks[i] = in.floats(width);
            predictor[i] = in.floats(rank);
        }
        KernelBasis basis = basis(landmarks, 0);
        Decoder.require(basis.rank() == rank);
        return new BlockOperator(frame, landmarks, whitening(basis), predictor);
    }

    static KernelBasis basis(float[][] candidates, double tolerance) {
        double[][] points = new double[candidates.length][candidates[0].length];
        for (int j = 0; j < points.length; j++) {
            for (int d = 0; d < points[j].length; d++) {
                points[j][d] = candidates[j][d];
            }
        }
        return new KernelBasis(points, 1, tolerance);
    }

    static float[][] whitening(KernelBasis basis) {
        float[][] whitening = new float[basis.rank()][];
        for (int i = 0; i < whitening.length; i++) {
            double[] row = basis.whitening(i);
            whitening[i] = new float[row.length];
            for (int j = 0; j < row.length; j++) {
                whitening[i][j] = (float) row[j];
            }
        }
        return whitening;
    }
}
