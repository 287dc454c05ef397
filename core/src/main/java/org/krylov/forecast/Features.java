package org.krylov.forecast;

import java.util.Arrays;
import org.krylov.math.RowLoops;
import org.krylov.operator.KernelBasis;
import org.krylov.operator.Landmarks;

/**
 * The functions of a state that an operator acts on: the constant, the state's own values, and its coordinates in the
 * landmarks' kernel basis. Far from all landmarks the last fade, and a linear model is left.
 */
final class Features {
    /** The states that are worked on at once. */
    static final int BLOCK = 256;

    /** Bounds how much the basis magnifies the rounding of floats. */
    private static final double TOLERANCE = 1e-4;

    private final int dimension;
    private final float inverseRadius;
    private final float sharpness;
    private final float[][] landmarks;
    private final float[][] whitening;

    /**
     * @param sample states, one array per coordinate
     * @param positions those of the landmarks in the sample
     * @param kernelScale c in exp(−c‖x − y‖² / r²), where r² is the mean squared distance between two states
     */
    Features(float[][] sample, int[] positions, double kernelScale) {
        dimension = sample.length;
        double variance = 1e-20;
        for (float[] coordinate : sample) {
            variance += variance(coordinate);
        }
        inverseRadius = (float) (1 / Math.sqrt(variance));
        sharpness = (float) (kernelScale / (2 * variance));
        double[][] points = new double[positions.length][dimension];
        for (int i = 0; i < points.length; i++) {
            int position = positions[i];
            Arrays.setAll(points[i], coordinate -> sample[coordinate][position]);
        }
        KernelBasis basis = new KernelBasis(points, sharpness, TOLERANCE);
        int[] kept = basis.kept();
        landmarks = new float[kept.length][];
        whitening = new float[kept.length][];
        for (int i = 0; i < kept.length; i++) {
            landmarks[i] = Landmarks.state(sample, positions[kept[i]]);
            whitening[i] = floats(basis.whitening(i));
        }
    }

    static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    int size() {
        return 1 + dimension + landmarks.length;
    }

    /** How many features, the first, are not the kernel's. */
    int linear() {
        return 1 + dimension;
    }

    /** Writes the features of the first so many states, one array per feature. */
    void of(float[][] states, int count, float[][] features) {
        Arrays.fill(features[0], 1);
        for (int coordinate = 0; coordinate < dimension; coordinate++) {
            for (int i = 0; i < count; i++) {
                features[1 + coordinate][i] = states[coordinate][i] * inverseRadius;
            }
        }
        float[][] kernel = Arrays.copyOfRange(features, linear(), size());
        float[] spare = new float[features[0].length];
        for (int j = 0; j < landmarks.length; j++) {
            RowLoops.distances(states, landmarks[j], kernel[j], count);
            RowLoops.decay(kernel[j], spare, sharpness, count);
        }
        // A coordinate needs only the kernel values up to its own, so going backwards it can take their place.
        for (int j = landmarks.length - 1; j >= 0; j--) {
            RowLoops.combine(kernel, whitening[j], spare, count);
            System.arraycopy(spare, 0, kernel[j], 0, count);
        }
    }

    private static double variance(float[] values) {
        double sum = 0;
        double squares = 0;
        for (float value : values) {
            double offset = value - values[0];
            sum += offset;
            squares += offset * offset;
        }
        return Math.max(0, squares - sum * sum / values.length) / values.length;
    }
}
