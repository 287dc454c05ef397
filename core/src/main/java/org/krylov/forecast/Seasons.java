package org.krylov.forecast;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.math.Period;
import org.krylov.math.Vectors;

/** The seasons that forecasts may lean on, in rows. */
final class Seasons {
    private static final int LONGEST = 4_096;
    private static final int MOST_STEPS = 4 * LONGEST;
    private static final double PLAIN_MISMATCH = 0.5;

    /** A mismatch from n rows may be too low by so many times 1/√n. */
    private static final double CHANCE = 4;

    /** Without dates, the seasons that business series usually have need less evidence than others. */
    private static final int[] USUAL = {4, 7, 12, 24, 52, 168};

    /** A calendar's season up to this long costs so little to learn that it is tried without evidence. */
    private static final int LONGEST_ASSUMED = 12;

    private final int[] suggested;
    private final boolean overYears;
    private final int main;
    private final int shorter;
    private final int assumed;
    private final boolean plain;

    Seasons(History history, TimeHints hints) {
        suggested = hints.seasons();
        overYears = hints.overYears();
        double[] values = onClock(history);
        int rows = history.rows();
        Optional<Period> best = Period.find(values, Math.min(LONGEST, rows / 2), likely());
        main = best.map(Period::rows).orElse(0);
        shorter = Period.find(values, main / 2, likely()).map(Period::rows).orElse(0);
        plain = best.filter(period -> period.mismatch() * (1 + CHANCE / Math.sqrt(rows - main)) < PLAIN_MISMATCH)
                .isPresent();
        // Without dates, half a year is a sign of the year.
        assumed = Arrays.stream(likely())
                .filter(season -> season <= Math.min(LONGEST_ASSUMED, rows / 2))
                .filter(season -> main == 0 ? suggested.length > 0 : season % main == 0)
                .findFirst()
                .orElse(main);
    }

    /** The one that repeats best; 0 for none. */
    int main() {
        return main;
    }

    /** The main one, one within it as the day is within the week, and the calendar's; each once. */
    int[] all() {
        return IntStream.of(main, shorter, assumed)
                .filter(season -> season > 0)
                .distinct()
                .toArray();
    }

    /** Those that a short series can rest on: the calendar's, or else what was found. With 0 if there may be none. */
    int[] sturdy() {
        boolean within = shorter > 0 && (assumed > LONGEST_ASSUMED || !isLikely(assumed));
        return IntStream.of(assumed, within ? shorter : assumed, plain ? assumed : 0)
                .distinct()
                .toArray();
    }

    /** Whether anything tells the rows' pace: their dates, or a plain week. A season of 24 may be a day or two years. */
    boolean isPaceKnown() {
        return suggested.length > 0 || plain && main % 7 == 0;
    }

    /** Whether the rows are months, quarters or years, or without dates repeat as if they were months or quarters. */
    boolean isYearly() {
        return overYears || suggested.length == 0 && (assumed == 4 || assumed == 12);
    }

    /** Whether the main one is beyond doubt. */
    boolean plain() {
        return plain;
    }

    /** Whether the main one is what the calendar, or custom, leads one to expect. */
    boolean expected() {
        return isLikely(main);
    }

    /** Whether a harmonic of the main season is a cycle in its own right, as the day is beside the week. */
    boolean isOwnCycle(double rows) {
        return IntStream.concat(Arrays.stream(suggested), IntStream.of(main % 7 == 0 && main > 7 ? main / 7 : 0))
                .anyMatch(season -> season != main && Math.abs(rows - season) < 0.02 * season);
    }

    boolean isLikely(int season) {
        return Arrays.stream(likely()).anyMatch(other -> other == season);
    }

    private int[] likely() {
        return suggested.length > 0 ? suggested : USUAL;
    }

    /** The latest values, one per step. An outage is cut to a length that no season spans. */
    private static double[] onClock(History history) {
        long[] clock = history.clock();
        int longestOutage = Math.min(2 * LONGEST, history.rows());
        double[] values =
                Vectors.filled((int) Math.min(MOST_STEPS, clock[history.rows() - 1] - clock[0] + 1), Double.NaN);
        int first = values.length;
        for (int row = history.rows() - 1, at = first - 1; row >= 0 && at >= 0; row--) {
            values[at] = history.known()[row] ? history.values()[row] : Double.NaN;
            first = at;
            at -= row > 0 ? (int) Math.min(clock[row] - clock[row - 1], longestOutage) : 0;
        }
        return Arrays.copyOfRange(values, first, values.length);
    }
}
