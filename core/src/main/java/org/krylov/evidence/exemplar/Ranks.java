package org.krylov.evidence.exemplar;

/** Longs in the order of the doubles that they stand for. Java finds the larger of two longs several times as fast. */
final class Ranks {
    private Ranks() {}

    static long of(double value) {
        return flipped(Double.doubleToRawLongBits(value));
    }

    static double value(long rank) {
        return Double.longBitsToDouble(flipped(rank));
    }

    /** The bits of negative numbers rise as the numbers fall. */
    private static long flipped(long bits) {
        return bits ^ (bits >> (Long.SIZE - 1) >>> 1);
    }
}
