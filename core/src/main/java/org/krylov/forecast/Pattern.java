package org.krylov.forecast;

import java.util.Arrays;

/**
 * The part of a signal that the clock alone tells: a straight line, and a profile that repeats each season.
 *
 * @param profile one value per step of the season
 */
record Pattern(double level, double slope, double[] profile) {
    static final double[] NO_PROFILE = {0};

    /** In standard errors. Random walks often reach the usual 2 or 3. */
    private static final double CLEAR_SLOPE = 6;

    /** The least-squares level, and the slope if asked, of what the profile leaves of the first so many rows. */
    static Pattern fit(History history, int rows, double[] profile, boolean sloped) {
        Pattern seasonal = new Pattern(0, 0, profile);
        int count = 0;
        double meanTime = 0;
        double meanValue = 0;
        double timeSquares = 0;
        double products = 0;
        for (int row = 0; row < rows; row++) {
            if (history.known()[row]) {
                long time = history.clock()[row];
                double value = history.values()[row] - seasonal.at(time);
                double offset = time - meanTime;
                meanTime += offset / ++count;
                meanValue += (value - meanValue) / count;
                timeSquares += offset * (time - meanTime);
                products += offset * (value - meanValue);
            }
        }
        double slope = sloped && timeSquares > 0 ? products / timeSquares : 0;
        return new Pattern(meanValue - slope * meanTime, slope, profile);
    }

    /** The mean distance from the level at each step of the season, over the first so many rows. */
    static double[] profile(History history, int rows, int season) {
        double[] values = history.values();
        double[] running = new double[rows + 1];
        double rise = 0;
        int rises = 0;
        for (int row = 0; row < rows; row++) {
            running[row + 1] = running[row] + (history.reach()[row] > 0 ? values[row] : 0);
            if (history.reach()[row] > season) {
                rise += values[row] - values[row - season];
                rises++;
            }
        }
        double slope = rise / season / Math.max(1, rises);
        double[] sums = new double[season];
        double[] counts = new double[season];
        double squares = 0;
        for (int end = rows; end > 0; end -= Math.max(1, history.reach()[end - 1])) {
            int start = end - history.reach()[end - 1];
            for (int row = start; row < end && end - start >= season; row++) {
                // The level is the mean of the whole season nearest to the row.
                int first = Math.max(start, Math.min(end - season, row - season / 2));
                double level = (running[first + season] - running[first]) / season;
                double distance = values[row] - level - slope * (row - first - (season - 1) / 2.0);
                if (history.known()[row]) {
                    int phase = (int) (history.clock()[row] % season);
                    sums[phase] += distance;
                    counts[phase]++;
                    squares += distance * distance;
                }
            }
        }
        return smoothed(sums, counts, squares);
    }

    /** Whether the slope is many standard errors from 0, allowing for how alike the rows are that it leaves. */
    boolean hasClearSlope(History history) {
        double[] rest = Arrays.stream(removedFrom(history).values())
                .filter(Double::isFinite)
                .toArray();
        double squares = Double.MIN_NORMAL;
        double changes = 0;
        for (int row = 1; row < rest.length; row++) {
            squares += rest[row] * rest[row];
            changes += Math.pow(rest[row] - rest[row - 1], 2);
        }
        double alike = Math.max(0, 1 - changes / (2 * squares));
        double independent = rest.length * (1 - alike) / (1 + alike);
        double rise = slope * history.clock()[history.rows() - 1];
        return Math.abs(rise) * Math.sqrt(independent / 12) > CLEAR_SLOPE * Math.sqrt(squares / rest.length);
    }

    double at(long time) {
        return level + slope * time + profile[(int) (time % profile.length)];
    }

    /** The history without this pattern. */
    History removedFrom(History history) {
        double[] rest = new double[history.rows()];
        Arrays.setAll(rest, row -> history.values()[row] - at(history.clock()[row]));
        return history.with(rest);
    }

    /** Adds this pattern to the forecasts of a model of the rest. */
    Predictor addedTo(Predictor rest, History history) {
        return (origins, steps) -> {
            double[][] paths = rest.predict(origins, steps);
            for (int i = 0; i < origins.length; i++) {
                long next = history.clock()[origins[i]] + 1;
                int phase = (int) (next % profile.length);
                for (int step = 0; step < steps; step++) {
                    paths[i][step] += level + slope * (next + step) + profile[phase];
                    phase = phase + 1 == profile.length ? 0 : phase + 1;
                }
            }
            return paths;
        };
    }

    /** A long season seen a few times is noisy. Neighbouring steps are pooled as far as cross-validation favours it. */
    private static double[] smoothed(double[] sums, double[] counts, double squares) {
        int season = sums.length;
        double rows = Arrays.stream(counts).sum();
        double[] best = new double[season];
        double lowest = Double.POSITIVE_INFINITY;
        for (int width = 1; width <= Math.max(1, Math.min(season / 8, 64)); width *= 2) {
            double[] profile = new double[season];
            double error = squares;
            double freedom = 0;
            for (int phase = 0; phase < season; phase++) {
                double sum = 0;
                double weight = Double.MIN_NORMAL;
                for (int offset = 1 - width; offset < width; offset++) {
                    int other = (phase + offset + season) % season;
                    sum += (width - Math.abs(offset)) * sums[other];
                    weight += (width - Math.abs(offset)) * counts[other];
                }
                profile[phase] = sum / weight;
                error += profile[phase] * (counts[phase] * profile[phase] - 2 * sums[phase]);
                freedom += width * counts[phase] / weight;
            }
            double score = error / Math.pow(Math.max(1 - freedom / rows, 1e-3), 2);
            if (score < lowest) {
                lowest = score;
                best = profile;
            }
        }
        return best;
    }
}
