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
        for (int half = parts[0].length / 2; half > 0; half /= 2) {
            split(parts[0], parts[1], half);
        }
    }

    /** Undoes {@link #forward}, but for a factor of the length. */
    static void back(double[][] parts) {
        for (int half = 1; half < parts[0].length; half *= 2) {
            join(parts[0], parts[1], half);
        }
    }

    private static void split(double[] real, double[] imaginary, int half) {
        for (int pair = 0, shift = Integer.numberOfTrailingZeros(half); pair < real.length / 2; pair++) {
            int block = pair >> shift;
            int a = pair + (block << shift);
            int b = a + half;
            double x = real[b] * COSINES[block] - imaginary[b] * SINES[block];
            double y = real[b] * SINES[block] + imaginary[b] * COSINES[block];
            double u = real[a];
            double v = imaginary[a];
            real[a] = u + x;
            imaginary[a] = v + y;
            real[b] = u - x;
            imaginary[b] = v - y;
        }
    }

    private static void join(double[] real, double[] imaginary, int half) {
        for (int pair = 0, shift = Integer.numberOfTrailingZeros(half); pair < real.length / 2; pair++) {
            int block = pair >> shift;
            int a = pair + (block << shift);
            int b = a + half;
            double x = real[a] - real[b];
            double y = imaginary[a] - imaginary[b];
            double u = real[a] + real[b];
            double v = imaginary[a] + imaginary[b];
            double cosine = COSINES[block];
            double sine = SINES[block];
            real[a] = u;
            imaginary[a] = v;
            real[b] = x * cosine + y * sine;
            imaginary[b] = y * cosine - x * sine;
        }
    }
}
