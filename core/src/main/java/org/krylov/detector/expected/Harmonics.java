package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A periodic curve as a sum of waves, fitted one wave at a time to what the others leave. A wave that noise could explain
 * is dropped, so the days of a week lend each other their shape, and a smooth cycle comes out smooth.
 */
final class Harmonics {
    /** Right to 2e-8, much faster than StrictMath, and like it the same on every machine. */
    private static final Profile COSINE = new Profile(IntStream.range(0, 1 << 14)
            .mapToDouble(step -> StrictMath.cos(2 * Math.PI * step / (1 << 14)))
            .toArray());

    private final double[] cosines;
    private final double[] sines;
    private final double doubt;
    private double parameters;

    /** @param doubt a wave needs so many times the power that noise would give it */
    Harmonics(int waves, double doubt) {
        cosines = new double[waves];
        sines = new double[waves];
        this.doubt = doubt;
    }

    /**
     * Fits each wave once more.
     *
     * @param turns each value's place in the cycle, where 1 is a whole one
     * @param remainders what the waves leave of the values; they are kept up to date
     */
    void improve(double[] turns, double[] remainders) {
        int count = turns.length;
        double[] baseCos = Arrays.stream(turns).map(Harmonics::cos).toArray();
        double[] baseSin = Arrays.stream(turns).map(turn -> cos(turn - 0.25)).toArray();
        double[] cos = baseCos.clone();
        double[] sin = baseSin.clone();
        double squares = Arrays.stream(remainders).map(left -> left * left).sum();
        double freedom = Math.max(count - parameters, count / 3.0);
        parameters = 0;
        for (int wave = 0; wave < cosines.length; wave++) {
            double onCos = 0;
            double onSin = 0;
            double cosSquares = 0;
            for (int i = 0; i < count; i++) {
                onCos += remainders[i] * cos[i];
                onSin += remainders[i] * sin[i];
                cosSquares += cos[i] * cos[i];
            }
            // At two rows a wave, one of the two parts is 0 on every row.
            double sinSquares = count - cosSquares;
            double a = cosSquares < 0.05 * count ? 0 : cosines[wave] + onCos / cosSquares;
            double b = sinSquares < 0.05 * count ? 0 : sines[wave] + onSin / sinSquares;
            double chance = 2 * doubt * squares / freedom / (a * a * cosSquares + b * b * sinSquares);
            double kept = chance < 1 ? 1 - chance * chance : 0;
            double moreCos = kept * a - cosines[wave];
            double moreSin = kept * b - sines[wave];
            cosines[wave] += moreCos;
            sines[wave] += moreSin;
            parameters += 2 * kept;
            squares = 0;
            for (int i = 0; i < count; i++) {
                remainders[i] -= moreCos * cos[i] + moreSin * sin[i];
                squares += remainders[i] * remainders[i];
                double next = cos[i] * baseCos[i] - sin[i] * baseSin[i];
                sin[i] = sin[i] * baseCos[i] + cos[i] * baseSin[i];
                cos[i] = next;
            }
        }
    }

    /** How many numbers the fit has in effect taken from the values. */
    double parameters() {
        return parameters;
    }

    /** The curve at so many even steps of one cycle. */
    Profile profile(int steps) {
        double[] cos = new double[steps];
        double[] sin = new double[steps];
        Arrays.setAll(cos, step -> cos((double) step / steps));
        Arrays.setAll(sin, step -> cos((double) step / steps - 0.25));
        double[] values = new double[steps];
        for (int wave = 0; wave < cosines.length; wave++) {
            for (int step = 0; step < steps && (cosines[wave] != 0 || sines[wave] != 0); step++) {
                int angle = step * (wave + 1) % steps;
                values[step] += cosines[wave] * cos[angle] + sines[wave] * sin[angle];
            }
        }
        return new Profile(values);
    }

    private static double cos(double turns) {
        return COSINE.at(turns);
    }
}
