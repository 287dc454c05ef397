package org.krylov.math;

/**
 * The fast Fourier transform in place, of real and imaginary parts whose length is a power of 2. The frequencies stand in
 * the order of their reversed bits. That does no harm to products of transforms, saves moving them, and lets one table
 * of turns serve every length.
 */
final class Fourier {
    static final int LONGEST = 1 << 15;

    private static final double[] COSINES = new double[LONGEST / 2];
    private static final double[] SINES = new double[LONGEST / 2];

    static {
        for (int block = 0; block < COSINES.length; block++) {
            double angle = Math.PI * Integer.toUnsignedLong(Integer.reverse(block)) / (1L << Integer.SIZE);
            COSINES[block] = StrictMath.cos(angle);
            SINES[block] = -StrictMath.sin(angle);
        }
    }

    private Fourier() {}

    static void forward(double[][] parts) {
        double[] real = parts[0];
        double[] imaginary = parts[1];
        for (int half = real.length / 2; half > 0; half /= 2) {
            for (int pair = 0, shift = Integer.numberOfTrailingZeros(half); pair < real.length / 2; pair++) {
                int block = pair >> shift;
                int a = pair + (block << shift);
                int b = a + half;
                double x = real[b] * COSINES[block] - imaginary[b] * SINES[block];
                double y = real[b] * SINES[block] + imaginary[b] * COSINES[block];
                real[b] = real[a] - x;
                imaginary[b] = imaginary[a] - y;
                real[a] += x;
                imaginary[a] += y;
            }
        }
    }

    /** Undoes {@link #forward}, but for a factor of the length. */
    static void back(double[][] parts) {
        double[] real = parts[0];
        double[] imaginary = parts[1];
        for (int half = 1; half < real.length; half *= 2) {
            for (int pair = 0, shift = Integer.numberOfTrailingZeros(half); pair < real.length / 2; pair++) {
                int block = pair >> shift;
                int a = pair + (block << shift);
                int b = a + half;
                double x = real[a] - real[b];
                double y = imaginary[a] - imaginary[b];
                real[a] += real[b];
                imaginary[a] += imaginary[b];
                real[b] = x * COSINES[block] + y * SINES[block];
                imaginary[b] = y * COSINES[block] - x * SINES[block];
            }
        }
    }
}
