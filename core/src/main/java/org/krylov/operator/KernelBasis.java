package org.krylov.operator;

import java.util.Arrays;
import org.krylov.math.Vectors;

/**
 * An orthonormal basis of the span of some landmarks under the Gaussian kernel exp(−c‖x − y‖²) (Nyström).
 *
 * <p>With the landmarks' Gram matrix G = LLᵀ, a state with kernel values k has the coordinates L⁻¹k. A landmark that the
 * earlier ones already span to within the tolerance is left out, which bounds how much L⁻¹ magnifies rounding.
 */
public final class KernelBasis {
    private final double[][] landmarks;
    private final int[] kept;
    private final double kernelScale;
    private final double[][] whitening;

    /** @param tolerance the least squared distance in kernel space, from 0 to 1, at which a landmark adds a direction */
    public KernelBasis(double[][] candidates, double kernelScale, double tolerance) {
        this.kernelScale = kernelScale;
        double[][] chosen = new double[candidates.length][];
        double[][] inverse = new double[candidates.length][];
        int[] positions = new int[candidates.length];
        int rank = 0;
        for (int j = 0; j < candidates.length; j++) {
            double[] known = project(inverse, kernelValues(chosen, rank, candidates[j]));
            double rest = 1 - Vectors.dot(known, known);
            if (rest > tolerance) {
                inverse[rank] = nextRow(inverse, known, Math.sqrt(rest));
                chosen[rank] = candidates[j];
                positions[rank++] = j;
            }
        }
        landmarks = Arrays.copyOf(chosen, rank);
        whitening = Arrays.copyOf(inverse, rank);
        kept = Arrays.copyOf(positions, rank);
    }

    public int rank() {
        return landmarks.length;
    }

    /** The positions among the candidates of the landmarks that span the basis. */
    public int[] kept() {
        return kept.clone();
    }

    /** Row {@code i} of L⁻¹: the weights of the first {@code i + 1} kept landmarks in coordinate {@code i}. */
    public double[] whitening(int i) {
        return whitening[i].clone();
    }

    /** The state's coordinates. Their norm is at most 1, and falls to 0 far from all landmarks. */
    public double[] coordinates(double[] state) {
        return project(whitening, kernelValues(landmarks, landmarks.length, state));
    }

    private double[] kernelValues(double[][] points, int count, double[] state) {
        double[] values = new double[count];
        for (int j = 0; j < count; j++) {
            values[j] = Math.exp(-kernelScale * Vectors.squaredDistance(points[j], state));
        }
        return values;
    }

    private static double[] project(double[][] inverse, double[] kernelValues) {
        double[] coordinates = new double[kernelValues.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = Vectors.dot(inverse[i], kernelValues);
        }
        return coordinates;
    }

    private static double[] nextRow(double[][] inverse, double[] known, double pivot) {
        double[] row = new double[known.length + 1];
        for (int i = 0; i < known.length; i++) {
            Vectors.addScaled(row, -known[i] / pivot, inverse[i], inverse[i].length);
        }
        row[known.length] = 1 / pivot;
        return row;
    }
}
