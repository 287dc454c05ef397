package org.krylov.operator;

import java.util.Arrays;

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
            double rest = 1 - dot(known, known);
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

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += (a[d] - b[d]) * (a[d] - b[d]);
        }
        return sum;
    }

    private double[] kernelValues(double[][] points, int count, double[] state) {
        double[] values = new double[count];
        for (int j = 0; j < count; j++) {
            values[j] = Math.exp(-kernelScale * squaredDistance(points[j], state));
        }
        return values;
    }

    private static double[] project(double[][] inverse, double[] kernelValues) {
        double[] coordinates = new double[kernelValues.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = dot(inverse[i], kernelValues);
        }
        return coordinates;
    }

    private static double[] nextRow(double[][] inverse, double[] known, double pivot) {
        double[] row = new double[known.length + 1];
        for (int i = 0; i < known.length; i++) {
            double weight = -known[i] / pivot;
            double[] earlier = inverse[i];
            for (int j = 0; j < earlier.length; j++) {
                row[j] += weight * earlier[j];
            }
        }
        row[known.length] = 1 / pivot;
        return row;
    }

    /** The inner product over the length of the first. */
    public static double dot(double[] shorter, double[] longer) {
        double sum = 0;
        for (int j = 0; j < shorter.length; j++) {
            sum += shorter[j] * longer[j];
        }
        return sum;
    }
}
