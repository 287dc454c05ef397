package org.krylov.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Student's t: its quantiles, and its far tail as a score s, which about one value in 10<sup>s</sup> passes. */
public final class Student {
    /** Under a bell curve, a score s is a squared deviation of about s times this. */
    public static final double SQUARE_PER_SCORE = 2 * Math.log(10);

    /** That of a bell curve is 3, and a sample of one seldom passes this. */
    private static final double NORMAL_KURTOSIS = 3.5;

    /** Two spikes make so many steps, and may be faults. */
    private static final int OUTERMOST = 4;

    private Student() {}

    /** What this share of a normal distribution exceeds, to 0.003 (Abramowitz and Stegun, 26.2.22). It is at most a half. */
    public static double normalQuantile(double shareAbove) {
        double t = Math.sqrt(-2 * StrictMath.log(shareAbove));
        return t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t);
    }

    /** The same for Student's t, by the first terms of its expansion in 1/ν. It is too low for a far tail of few ν. */
    public static double quantile(double shareAbove, double freedom) {
        double z = normalQuantile(shareAbove);
        double square = z * z;
        return z
                * (1
                        + (square + 1) / (4 * freedom)
                        + (5 * square * square + 16 * square + 3) / (96 * freedom * freedom));
    }

    /** ν/2 · log₁₀(1 + z²/ν). */
    public static double score(double square, double freedom) {
        return freedom / 2 * Math.log1p(square / freedom) / Math.log(10);
    }

    /**
     * What is left of a score that was the highest of c, if the tail has ν degrees of freedom: it is divided by about
     * c<sup>2/ν</sup>. As ν grows, that becomes taking off log₁₀ c.
     */
    public static double afterChances(double score, double freedom, double chances) {
        double lost = -Math.expm1(-2 / freedom * Math.log(chances));
        return score - lost * (score + freedom / SQUARE_PER_SCORE);
    }

    /** The degrees of freedom that give the middling kurtosis of these signals' steps; huge for bell curves. */
    public static double freedomOfSteps(List<double[]> signals) {
        double[] kurtoses = signals.stream()
                .mapToDouble(Student::kurtosisOfSteps)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double excess = kurtoses.length == 0 ? 0 : Quantiles.lowerMedian(kurtoses, kurtoses.length) - NORMAL_KURTOSIS;
        return 4 + 6 / Math.max(excess, 1e-6);
    }

    private static double kurtosisOfSteps(double[] values) {
        double[] sizes = IntStream.range(1, values.length)
                .mapToDouble(row -> Math.abs(Spread.halfGap(values[row], values[row - 1])))
                .filter(size -> !Double.isNaN(size))
                .sorted()
                .toArray();
        int count = Math.max(0, sizes.length - OUTERMOST);
        double[] squares = Arrays.stream(sizes, 0, count)
                .map(size -> Math.pow(size / sizes[count - 1], 2))
                .toArray();
        return count
                * Arrays.stream(squares).map(square -> square * square).sum()
                / Math.pow(Arrays.stream(squares).sum(), 2);
    }
}
