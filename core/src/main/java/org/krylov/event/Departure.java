package org.krylov.event;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.event.NormalTraits.Repeat;

/**
 * The rows of an event in which a signal departs from what was expected, and in what way. A detector may flag more rows
 * than that, so they are found from the values. Rows count within the excerpt.
 */
final class Departure {
    private static final int LONGEST_SPIKE = 3;
    private static final int SHORTEST_FREEZE = 5;
    private static final int SHORTEST_RESTLESS = 24;
    private static final int LAGS_OF_NOISE = 4;

    /** A row adds to a departure from 2 deviations on, and beside a huge one from this share of its square. */
    private static final double LEAST_SQUARE = 4;

    private static final double SHARE_OF_HIGHEST = 0.02;

    /** With more than this share of its rows outside its own band, a signal does not look normal alone. */
    private static final double SHARE_OUTSIDE = 0.15;

    /** A departure that reaches so far into the excerpt lasts as long as the event. */
    private static final double MOST_OF_IT = 0.75;

    private final Excerpt excerpt;
    private final NormalTraits normal;
    private final double[] deviations;
    private final Kind kind;
    private int from;
    private int to;
    private int shown;

    /** @param lasting whether the table ends before the event is seen to */
    Departure(Excerpt excerpt, NormalTraits normal, Event event, boolean lasting) {
        this.excerpt = excerpt;
        this.normal = normal;
        deviations = IntStream.range(0, excerpt.rows())
                .mapToDouble(excerpt::deviations)
                .toArray();
        findRows();
        kind = judge(lasting && to > MOST_OF_IT * excerpt.rows());
        int peak = event.peak() - excerpt.first();
        if (peak >= from && peak < to && to - from > LONGEST_SPIKE && isBeside(peak)) {
            shown = peak;
        }
        if (excerpt.rows() < event.rows() && to > MOST_OF_IT * excerpt.rows()) {
            to = event.rows();
        }
    }

    Kind kind() {
        return kind;
    }

    int from() {
        return from;
    }

    /** The row after the last, which may be beyond the excerpt. */
    int to() {
        return to;
    }

    /** The row whose values tell it best: the peak if that is outside the band, or else the furthest. */
    int shown() {
        return shown;
    }

    /** The run of rows with the highest sum of squares, each less a toll; all rows if none leaves the band. */
    private void findRows() {
        to = deviations.length;
        shown = furthest(0, to);
        if (!excerpt.isOutside(shown)) {
            return;
        }
        double toll = Math.max(LEAST_SQUARE, SHARE_OF_HIGHEST * square(shown));
        double highest = 0;
        double sum = 0;
        for (int row = 0, start = 0; row < deviations.length; row++) {
            start = sum > 0 ? start : row;
            sum = Math.max(sum, 0) + (Double.isNaN(deviations[row]) ? 0 : square(row) - toll);
            if (sum > highest) {
                highest = sum;
                from = start;
                to = row + 1;
            }
        }
        shown = furthest(from, to);
    }

    private Kind judge(boolean lasting) {
        Repeat repeat = Repeat.longest(excerpt.values(0, excerpt.rows()));
        int overlap = Math.min(to, repeat.to()) - Math.max(from, repeat.from());
        if (!normal.isConstant()
                && repeat.readings() >= Math.max(SHORTEST_FREEZE, 2 * normal.longestRepeat())
                && 2 * overlap >= to - from) {
            from = repeat.from();
            to = repeat.to();
            shown = furthest(from, to);
            return Kind.FROZEN;
        }
        boolean related = normal.partner().isPresent();
        if (related && to - from > LONGEST_SPIKE && looksNormalAlone()) {
            return Kind.RELATION;
        }
        // A signal that switches has so wide a band that only a row or two of its noise leave it.
        if (to - from <= LONGEST_SPIKE
                && excerpt.rows() >= SHORTEST_RESTLESS
                && normal.isRestless(excerpt.values(0, excerpt.rows()))) {
            from = 0;
            to = excerpt.rows();
            return Kind.NOISY;
        }
        if (!excerpt.isOutside(shown)) {
            return faint(lasting);
        }
        if (narrowToSpike()) {
            return deviations[shown] > 0 ? Kind.SPIKE : Kind.DIP;
        }
        double[] away = Arrays.copyOfRange(deviations, from, to);
        double mean = Moments.mean(away);
        if (mean * mean > Moments.variance(away) && !takesAnotherCourse(away)) {
            return level(mean, lasting);
        }
        if (isNoise(away)) {
            return Kind.NOISY;
        }
        return related && normal.resembles(excerpt.values(from, to)) ? Kind.RELATION : Kind.PATTERN;
    }

    /** No row leaves the band, but their mean or their spread may still be off. */
    private Kind faint(boolean lasting) {
        double mean = Moments.mean(deviations);
        if (Math.abs(mean) > 1 && mean * mean > Moments.variance(deviations)) {
            return deviations.length > LONGEST_SPIKE ? level(mean, lasting) : mean > 0 ? Kind.SPIKE : Kind.DIP;
        }
        return Moments.variance(deviations) > LEAST_SQUARE / 2 && isNoise(deviations) ? Kind.NOISY : Kind.PATTERN;
    }

    private Kind level(double mean, boolean lasting) {
        for (int row = from; row < to; row++) {
            shown = Math.signum(mean) * (deviations[row] - deviations[shown]) > 0 ? row : shown;
        }
        return lasting ? Kind.LASTING_CHANGE : mean > 0 ? Kind.HIGH : Kind.LOW;
    }

    /** Whether a few rows on one side make up the departure. If so, it is narrowed to them. */
    private boolean narrowToSpike() {
        int first = shown;
        int end = shown + 1;
        while (first > from && isBeside(first - 1)) {
            first--;
        }
        while (end < to && isBeside(end)) {
            end++;
        }
        double rest = excess(0, first) + excess(end, deviations.length);
        boolean spike = end - first <= LONGEST_SPIKE && (to - from <= LONGEST_SPIKE || rest < square(shown) / 2);
        from = spike ? first : from;
        to = spike ? end : to;
        return spike;
    }

    /** How much further out these rows are than normal ones, in squares. */
    private double excess(int first, int end) {
        return IntStream.range(first, end).mapToDouble(row -> square(row) - 1).sum();
    }

    private boolean isBeside(int row) {
        return deviations[row] * deviations[shown] > 0 && excerpt.isOutside(row);
    }

    /** The signal stays at usual levels, and moves about as much as it should, but not as it should. */
    private boolean takesAnotherCourse(double[] away) {
        double[] values = excerpt.values(from, to);
        double[] expected = Arrays.copyOfRange(excerpt.band().expected(), from, to);
        return Arrays.stream(values).allMatch(normal::holds)
                && Moments.variance(away) > LEAST_SQUARE
                && !isNoise(away)
                && Moments.variance(values) > 0.4 * Moments.variance(expected)
                && !(Moments.correlation(values, expected) > 0.5);
    }

    /** No row tells of the next few, beyond what chance allows. */
    private static boolean isNoise(double[] away) {
        double chance = 0.3 + 1.3 / Math.sqrt(away.length);
        return !(Moments.autocorrelation(away, 1) > Math.min(chance, 0.6))
                && IntStream.rangeClosed(1, Math.min(LAGS_OF_NOISE, away.length / 4))
                        .noneMatch(lag -> Math.abs(Moments.autocorrelation(away, lag)) > chance + 0.1);
    }

    private boolean looksNormalAlone() {
        Excerpt together = excerpt.slice(excerpt.first() + from, excerpt.first() + to);
        Excerpt alone = together.alone();
        long outside = IntStream.range(0, alone.rows()).filter(alone::isOutside).count();
        return alone.strength() >= 0
                && outside <= SHARE_OUTSIDE * alone.rows()
                && together.strength() > 2 * Math.max(1, alone.strength());
    }

    /** Of rows that are equally far, the first that has a value. */
    private int furthest(int first, int end) {
        int furthest = first;
        for (int row = first; row < end; row++) {
            furthest = square(row) > square(furthest) || Double.isNaN(excerpt.value(furthest)) ? row : furthest;
        }
        return furthest;
    }

    /** 0 where it is not known. */
    private double square(int row) {
        return Double.isNaN(deviations[row]) ? 0 : deviations[row] * deviations[row];
    }
}
