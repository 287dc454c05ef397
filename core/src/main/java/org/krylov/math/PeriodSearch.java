package org.krylov.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the lag over which a signal changes least, compared with the lags around it. */
final class PeriodSearch {
    /** Of a longer signal, the latest rows are searched for short periods, and means of blocks for long ones. */
    private static final int MOST_POINTS = 16_384;

    private static final double HIGHEST_MISMATCH = 0.9;

    /** A mismatch from n pairs is uncertain by about 1/√n. The least of many lags must pass so many of these. */
    private static final double SEARCHED_ERRORS = 3;

    private static final double SUGGESTED_ERRORS = 1;

    /** A multiple that nothing suggests must repeat so many times better than the period itself. */
    private static final double BETTER = 1.25;

    /** Mismatches that differ by less are equally exact. */
    private static final double EXACT = 0.002;

    /** A variance below this share of the signal's is rounding. */
    private static final double FLAT = 1e-11;

    /** A period is in doubt by one row in so many. */
    private static final int ROWS_PER_DOUBT = 100;

    private static final int PARTS = 96;

    private final int rows;
    private final int longest;
    private final int[] suggested;
    private final Variogram variogram;

    /** Running sums of the variances that are known, and running counts of them. */
    private final double[] sums;

    private final int[] counts;

    private PeriodSearch(double[] values, int longest, int[] suggested) {
        rows = values.length;
        this.longest = longest;
        this.suggested = suggested;
        int lags = Math.min(rows - 1, longest * 3 / 2 + 1);
        variogram = new Variogram(values, lags);
        sums = new double[lags + 2];
        counts = new int[lags + 2];
        for (int lag = 1; lag <= lags; lag++) {
            sums[lag + 1] = sums[lag] + (isKnown(lag) ? variogram.variance(lag) : 0);
            counts[lag + 1] = counts[lag] + (isKnown(lag) ? 1 : 0);
        }
    }

    static Optional<Period> best(double[] measured, int longest, int[] suggested) {
        if (longest < 2) {
            return Optional.empty();
        }
        double[] values = levelled(measured);
        double[] latest = Arrays.copyOfRange(values, Math.max(0, values.length - MOST_POINTS), values.length);
        Optional<Period> found = new PeriodSearch(latest, Math.min(longest, latest.length / 2), suggested).search();
        int block = (values.length + MOST_POINTS - 1) / MOST_POINTS;
        if (block > 1 && longest > MOST_POINTS / 4) {
            int[] inBlocks = Arrays.stream(suggested).map(lag -> lag / block).toArray();
            double toBeat =
                    found.map(period -> period.mismatch() / BETTER - EXACT).orElse(1.0);
            Optional<Period> coarse = new PeriodSearch(MovingMeans.ofBlocks(values, block), longest / block, inBlocks)
                    .search()
                    .map(period -> new Period(period.rows() * block, period.mismatch()))
                    .filter(period -> period.rows() > MOST_POINTS / 4)
                    // Block means hide noise, so the two are compared on the rows themselves.
                    .filter(period -> mismatch(values, period.rows()) < toBeat);
            found = coarse.isPresent() ? coarse : found;
        }
        return found.map(period -> new Period(exact(period.rows(), values, suggested), period.mismatch()))
                .filter(period -> period.rows() <= values.length / 2);
    }

    private Optional<Period> search() {
        int best = 0;
        double lowest = HIGHEST_MISMATCH;
        for (int lag = 2; lag <= longest; lag++) {
            double cost = cost(lag);
            if (cost < lowest) {
                lowest = cost;
                best = lag;
            }
        }
        for (int lag = 2; lag <= best * 11 / 20; lag++) {
            if (cost(lag) < 1 && isAsGood(lag, best)) {
                best = lag;
            }
        }
        return best == 0 ? Optional.empty() : Optional.of(new Period(best, mismatch(best)));
    }

    /** The mismatch with what chance could have taken off it; infinite if the lag is no period. */
    private double cost(int lag) {
        boolean expected = isSuggested(lag);
        // No lag within a quarter may do better, or a ripple on a long cycle would be taken for it.
        int reach = expected ? 0 : Math.max(1, lag / 4);
        for (int offset = 1; offset <= reach && lag + offset < sums.length - 1; offset++) {
            if (variogram.variance(lag - offset) <= variogram.variance(lag) && isKnown(lag - offset)
                    || variogram.variance(lag + offset) < variogram.variance(lag)
                            && isKnown(lag + offset)
                            && lag + offset <= longest + 1) {
                return Double.POSITIVE_INFINITY;
            }
        }
        if (!isKnown(lag) || !(around(lag) > FLAT) || expected && !isBelowBothSides(lag)) {
            return Double.POSITIVE_INFINITY;
        }
        double chance = (expected ? SUGGESTED_ERRORS : SEARCHED_ERRORS) / Math.sqrt(variogram.pairs(lag));
        // A period that is seen only a few times may be an accident of the signal's course.
        return mismatch(lag) * (1 + chance) + (expected ? 0.1 : 0.5) * lag / rows;
    }

    /** Not so on the slope of a longer cycle. */
    private boolean isBelowBothSides(int lag) {
        double own = variogram.variance(lag);
        return !(own >= mean(lag - (lag + 3) / 4, lag)) && !(own >= mean(lag + 1, lag + 1 + (lag + 3) / 4));
    }

    private boolean isAsGood(int shorter, int longer) {
        double turns = (double) longer / shorter;
        double luck = 1 + SEARCHED_ERRORS / Math.sqrt(variogram.pairs(longer));
        double margin = isSuggested(longer) ? luck : BETTER * luck;
        return Math.abs(turns - Math.rint(turns)) * shorter <= Math.rint(turns) / 2 + 0.05 * longer
                && variogram.variance(shorter) <= margin * variogram.variance(longer) + EXACT * around(shorter);
    }

    private boolean isSuggested(int lag) {
        for (int period : suggested) {
            if (period == lag) {
                return true;
            }
        }
        return false;
    }

    private boolean isKnown(int lag) {
        return variogram.pairs(lag) > 2 && 4 * variogram.pairs(lag) * (long) rows > (long) lag * variogram.pairs(1);
    }

    private double mismatch(int lag) {
        return variogram.variance(lag) / around(lag);
    }

    /** The mean variance over one whole period of lags around this one, as far as there are any. */
    private double around(int lag) {
        return mean(lag / 2 + 1, lag / 2 + 1 + lag);
    }

    private double mean(int from, int to) {
        int end = Math.min(to, sums.length - 1);
        return (sums[end] - sums[from]) / (counts[end] - counts[from]);
    }

    /** The mismatch at one lag, from a few of the lags around it. */
    private static double mismatch(double[] values, int lag) {
        double around = IntStream.range(0, 8)
                .mapToDouble(part -> meanChange(values, lag / 2 + (int) ((2L * part + 1) * lag / 16), true))
                .average()
                .orElseThrow();
        return meanChange(values, lag, true) / around;
    }

    /** NaN if no two values lie so far apart. */
    private static double meanChange(double[] values, int lag, boolean squared) {
        double sum = 0;
        int count = 0;
        for (int row = lag; row < values.length; row++) {
            double change = values[row] - values[row - lag];
            if (!Double.isNaN(change)) {
                sum += squared ? change * change : change;
                count++;
            }
        }
        return sum / count;
    }

    /** A long, smooth period is nearly as good a row longer or shorter, but not once all its turns are laid on each other. */
    private static int exact(int period, double[] levelled, int[] suggested) {
        // An unfinished turn tilts the least-squares line, but not the change over whole periods.
        double change = meanChange(levelled, period, false);
        double slope = Double.isNaN(change) ? 0 : change / period;
        double[] values = new double[levelled.length];
        Arrays.setAll(values, row -> levelled[row] - slope * row);
        int doubt = period / ROWS_PER_DOUBT;
        int best = period;
        for (int step = Math.max(1, doubt / 8), reach = doubt; reach > 0; reach = step - 1, step = (step + 7) / 8) {
            int middle = best;
            double highest = explained(values, middle);
            for (int lag = middle - reach; lag <= middle + reach; lag += step) {
                double explained = explained(values, lag);
                best = explained > highest ? lag : best;
                highest = Math.max(highest, explained);
            }
        }
        for (int lag : suggested) {
            if (Math.abs(lag - best) <= doubt && explained(values, lag) > 0.98 * explained(values, best)) {
                return lag;
            }
        }
        return best;
    }

    /** The sum of squares that the means over equal parts of a period explain. */
    private static double explained(double[] values, int period) {
        double[] totals = new double[PARTS];
        int[] sizes = new int[PARTS];
        for (int start = 0; start < values.length; start += period) {
            for (int part = 0, row = start; part < PARTS; part++) {
                long end = Math.min(values.length, start + ((part + 1L) * period + PARTS - 1) / PARTS);
                for (; row < end; row++) {
                    if (!Double.isNaN(values[row])) {
                        totals[part] += values[row];
                        sizes[part]++;
                    }
                }
            }
        }
        return IntStream.range(0, PARTS)
                .mapToDouble(part -> totals[part] * totals[part] / Math.max(1, sizes[part]))
                .sum();
    }

    /** The values from -1 to 1, less their least-squares line. */
    private static double[] levelled(double[] measured) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : measured) {
            lowest = value < lowest && Double.isFinite(value) ? value : lowest;
            highest = value > highest && Double.isFinite(value) ? value : highest;
        }
        double middle = lowest / 2 + highest / 2;
        double halfRange = Math.max(Spread.halfGap(highest, lowest), Double.MIN_NORMAL);
        double[] values = new double[measured.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = Double.isFinite(measured[row]) ? (measured[row] - middle) / halfRange : Double.NaN;
        }
        return RidgeRegression.withoutLine(values);
    }
}
