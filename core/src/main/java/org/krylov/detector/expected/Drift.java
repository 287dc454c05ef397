package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * What a course leaves over: a level that walks at random, a swell that dies away, and noise. A Kalman filter follows
 * the first two, and says how fast it loses them where it is shown no rows. Variances are in units of {@code unit}.
 *
 * @param lasting the share of a swell that is left a row later
 * @param swell the swell's variance; that of the noise is the rest of 1
 * @param walk the variance of the level's step
 * @param slope the level's mean step
 * @param total the variance of all three in the normal rows, in their own unit
 * @param reach for how many unseen rows the level may go on moving: as many as it was watched for
 */
record Drift(double lasting, double swell, double walk, double slope, double unit, double total, int reach) {
    /** Even a level that stood still in the normal rows is followed, over some 30 rows. */
    private static final double LEAST_WALK = 1e-3;

    private static final double[] LASTINGS = {0.5, 0.8, 0.9, 0.97};
    private static final double[] SWELLS = {0, 0.2, 0.5, 0.8, 0.95, 0.995};
    private static final double[] WALKS = {LEAST_WALK, 0.01, 0.1, 1, 10};

    /** The gain in log likelihood that a change must bring. */
    private static final double EVIDENCE = 1.5;

    private static final double LEAST_VARIANCE = 1e-24;
    private static final int MOST_ROWS = 1_024;

    /** @param pieces what a course leaves of the normal rows; NaN where that is not known */
    static Drift of(List<double[]> pieces) {
        double[] all = pieces.stream().flatMapToDouble(Arrays::stream).toArray();
        double total = Arrays.stream(all)
                .filter(Double::isFinite)
                .map(left -> left * left)
                .average()
                .orElse(1);
        Search search = new Search(
                Arrays.copyOfRange(all, Math.max(0, all.length - MOST_ROWS), all.length),
                new Drift(0.8, 0, LEAST_WALK, 0, total + LEAST_VARIANCE, total + LEAST_VARIANCE, all.length));
        double slope = meanStep(all);
        for (int round = 0; round < 2; round++) {
            search.among(SWELLS, swell -> search.best.with(search.best.lasting, swell, search.best.walk));
            search.among(LASTINGS, lasting -> search.best.with(lasting, search.best.swell, search.best.walk));
            search.among(WALKS, walk -> search.best.with(search.best.lasting, search.best.swell, walk));
            search.among(new double[] {0, slope}, step -> search.best.with(step, search.best.unit));
        }
        return search.best;
    }

    /** The variance of the noise. */
    double noise() {
        return (1 - swell) * unit;
    }

    Filter filter(boolean backwards) {
        return new Filter(backwards ? -slope : slope);
    }

    private Drift with(double otherLasting, double otherSwell, double otherWalk) {
        return new Drift(otherLasting, otherSwell, otherWalk, slope, unit, total, reach);
    }

    private Drift with(double otherSlope, double otherUnit) {
        return new Drift(lasting, swell, walk, otherSlope, otherUnit, total, reach);
    }

    /** From the mean of the first half to that of the second. */
    private static double meanStep(double[] values) {
        int half = values.length / 2;
        double early = Arrays.stream(values, 0, half)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        double late = Arrays.stream(values, half, values.length)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return Double.isNaN(late - early) ? 0 : (late - early) / half;
    }

    /** Follows the rows that it is shown, one by one. */
    final class Filter {
        private final double step;
        private double level;
        private double swelling;
        private double levelVariance = total / unit;
        private double swellVariance = swell;
        private double covariance;
        private int unseen = reach;

        private Filter(double step) {
            this.step = step;
        }

        Filter copy() {
            Filter copy = new Filter(step);
            copy.level = level;
            copy.swelling = swelling;
            copy.levelVariance = levelVariance;
            copy.swellVariance = swellVariance;
            copy.covariance = covariance;
            copy.unseen = unseen;
            return copy;
        }

        /** At the next row. */
        double value() {
            return level + swelling;
        }

        /** Of the next row about {@link #value}. */
        double variance() {
            return unit * ownVariance();
        }

        /** @param left NaN if it is missing or not to be trusted */
        void see(double left) {
            if (Double.isNaN(left)) {
                unseen = Math.min(unseen + 1, reach);
                levelVariance += unseen < reach ? walk - LEAST_WALK : 0;
            } else {
                double levelGain = (levelVariance + covariance) / ownVariance();
                double swellGain = (swellVariance + covariance) / ownVariance();
                double surprise = left - value();
                double withSwell = swellVariance + covariance;
                level += levelGain * surprise;
                swelling += swellGain * surprise;
                levelVariance += walk - levelGain * (levelVariance + covariance);
                swellVariance -= swellGain * withSwell;
                covariance -= levelGain * withSwell;
                unseen = 0;
            }
            level += unseen < reach ? step : 0;
            swelling *= lasting;
            covariance *= lasting;
            swellVariance = swell + lasting * lasting * (swellVariance - swell);
        }

        private double ownVariance() {
            return Math.max(0, levelVariance + 2 * covariance + swellVariance) + 1 - swell;
        }
    }

    /** Changes one number at a time. The likelihood is Laplace's, which a few wild rows do not sway. */
    private static final class Search {
        private final double[] values;
        private final Set<List<Double>> seen = new HashSet<>();
        private Drift best;
        private double lowest = Double.POSITIVE_INFINITY;

        Search(double[] values, Drift start) {
            this.values = values;
            best = start;
        }

        void among(double[] choices, DoubleFunction<Drift> tried) {
            for (double choice : choices) {
                Drift drift = tried.apply(choice);
                // Without a swell, how long one would last makes no difference.
                if (seen.add(List.of(drift.swell == 0 ? 0 : drift.lasting, drift.swell, drift.walk, drift.slope))) {
                    offer(drift);
                }
            }
        }

        private void offer(Drift drift) {
            Filter filter = drift.filter(false);
            int count = 0;
            double sizes = LEAST_VARIANCE;
            double squares = 0;
            double logs = 0;
            double product = 1;
            for (double value : values) {
                if (!Double.isNaN(value) && count++ > 0) {
                    double deviation = Math.sqrt(filter.ownVariance());
                    double size = Math.abs(value - filter.value()) / deviation;
                    sizes += size;
                    squares += size * size;
                    product *= deviation;
                    if (product > 1e100 || product < 1e-100) {
                        logs += StrictMath.log(product);
                        product = 1;
                    }
                }
                filter.see(value);
            }
            double cost = (count - 1) * StrictMath.log(sizes) + logs + StrictMath.log(product);
            if (count > 1 && cost < lowest - EVIDENCE) {
                lowest = cost;
                best = drift.with(drift.slope, squares / (count - 1) + LEAST_VARIANCE);
            }
        }
    }
}
