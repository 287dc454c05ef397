package org.krylov.event;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.series.Series;

/** What one signal is like in the normal rows. */
final class NormalTraits {
    /** Signals move together from this correlation on. */
    private static final double TOGETHER = 0.5;

    private static final int MOST_COMPARED = 64;
    private static final int STRETCHES_TRIED = 15;

    /** A stretch looks normal if it is at most so many times further from the normal ones than they are from each other. */
    private static final double ALIKE = 1.6;

    /** A stretch is restless if a quarter of its steps are so many times what nine in ten normal ones stay below. */
    private static final double RESTLESS = 3;

    private final double[] values;
    private final DoubleSummaryStatistics range;
    private final int longestRepeat;
    private final double usualStep;
    private final OptionalInt partner;

    NormalTraits(List<Series> normal, int signal) {
        values = joined(normal, signal);
        range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        usualStep = step(values, 0.9);
        // The longest of all may be the unflagged part of the very freeze that is to be told.
        Repeat longest = Repeat.longest(values);
        longestRepeat = Math.max(
                Repeat.longest(Arrays.copyOf(values, longest.from())).readings(),
                Repeat.longest(Arrays.copyOfRange(values, longest.to(), values.length))
                        .readings());
        int best = -1;
        double closest = TOGETHER;
        for (int other = 0; other < normal.get(0).channels(); other++) {
            double together = other == signal ? 0 : Math.abs(Moments.correlation(values, joined(normal, other)));
            if (together > closest) {
                closest = together;
                best = other;
            }
        }
        partner = best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** The longest run of equal values; missing ones do not end it. */
    record Repeat(int from, int to, int readings) {
        static Repeat longest(double[] values) {
            Repeat longest = new Repeat(0, 0, 0);
            int from = 0;
            int readings = 0;
            for (int row = 0; row < values.length; row++) {
                if (!Double.isNaN(values[row])) {
                    readings = values[row] == values[from] ? readings + 1 : 1;
                    from = readings == 1 ? row : from;
                    longest = readings > longest.readings ? new Repeat(from, row + 1, readings) : longest;
                }
            }
            return longest;
        }
    }

    int longestRepeat() {
        return longestRepeat;
    }

    /** Whether it has one value throughout. Holding still at another is then a change of level, and no freeze. */
    boolean isConstant() {
        return range.getMin() == range.getMax();
    }

    /** The other signal that it moves most closely with, if there is one. */
    OptionalInt partner() {
        return partner;
    }

    /** Whether the value is within the normal range, or a twentieth of that beyond. */
    boolean holds(double value) {
        double slack = range.getMax() / 20 - range.getMin() / 20;
        return !(value < range.getMin() - slack || value > range.getMax() + slack);
    }

    boolean isRestless(double[] stretch) {
        return usualStep > 0 && step(stretch, 0.75) > RESTLESS * usualStep;
    }

    private static double step(double[] values, double share) {
        return Quantiles.ofKnown(
                IntStream.range(1, values.length)
                        .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                        .toArray(),
                share);
    }

    /** Whether the normal rows have a stretch like the middle of this one. */
    boolean resembles(double[] stretch) {
        int length = Math.min(stretch.length, MOST_COMPARED);
        double[] usual = IntStream.range(0, STRETCHES_TRIED)
                .map(tried -> (values.length - length) * tried / STRETCHES_TRIED)
                .filter(from -> from >= 0)
                .mapToDouble(from -> nearest(Arrays.copyOfRange(values, from, from + length), from))
                .filter(Double::isFinite)
                .toArray();
        int from = (stretch.length - length) / 2;
        double own = nearest(Arrays.copyOfRange(stretch, from, from + length), -length);
        return usual.length > 0 && own <= ALIKE * ALIKE * Quantiles.of(usual, 0.75);
    }

    /** The least squared distance to a normal stretch that does not overlap the one that starts at {@code self}. */
    private double nearest(double[] stretch, int self) {
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from + stretch.length <= values.length; from++) {
            double sum = Math.abs(from - self) < stretch.length ? Double.NaN : 0;
            for (int i = 0; i < stretch.length && sum < least; i++) {
                sum += (stretch[i] - values[from + i]) * (stretch[i] - values[from + i]);
            }
            least = sum < least ? sum : least;
        }
        return least;
    }

    private static double[] joined(List<Series> normal, int signal) {
        return normal.stream()
                .flatMapToDouble(series -> Arrays.stream(series.channel(signal)))
                .toArray();
    }
}
