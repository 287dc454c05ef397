package org.krylov.evidence.exemplar;

import java.util.Arrays;
import org.krylov.math.RowLoops;
import org.krylov.run.Monitor;

/**
 * Finds how far windows are from their nearest exemplars, in each of the four descriptions. The exemplars are dealt into
 * a few hands, and the distance is the mean of that to the nearest in each, so that no single exemplar excuses a window.
 * The loops run over a tile of windows, in the form that {@link RowLoops} explains.
 */
final class NearestSearch {
    static final int COURSE = 0;
    static final int FORM = 1;
    static final int ROUGHNESS = 2;
    static final int BAND = 3;
    static final int DESCRIPTIONS = 4;

    /**
     * As long as lets the courses stay in the fastest cache, for each loop starts and ends a window at a time. No power of
     * 2, or the arrays would collide there.
     */
    private static final int TILE = 492;

    private static final float FAR = 1e30f;

    private final Exemplars exemplars;
    private final int hands;
    private final int apart;
    private final Descriptions tile;
    private final float[][] nearest;
    private final float[] product;
    private final float[] partial;
    private final int[] windowOf;
    private final int[] startOf;
    private final int[] skipFrom;
    private final int[] skipTo;

    /** @param apart exemplars that start fewer rows than this from a window do not count for it */
    NearestSearch(Exemplars exemplars, int hands, int apart, int windows) {
        this.exemplars = exemplars;
        this.hands = hands;
        this.apart = apart;
        int columns = Math.min(TILE, windows);
        tile = new Descriptions(columns);
        nearest = new float[DESCRIPTIONS][columns];
        product = new float[columns];
        partial = new float[columns];
        windowOf = new int[columns];
        startOf = new int[columns];
        skipFrom = new int[exemplars.starts.length];
        skipTo = new int[exemplars.starts.length];
    }

    /** By description and window; NaN for a window with a hole, or with no exemplar apart from it. */
    float[][] distances(double[] values, int[] starts, Monitor monitor) {
        float[][] distances = new float[DESCRIPTIONS][starts.length];
        Arrays.stream(distances).forEach(unknown -> Arrays.fill(unknown, Float.NaN));
        WindowParts parts = new WindowParts(values, exemplars.size);
        for (int window = 0; window < starts.length; ) {
            monitor.checkCancelled();
            int columns = 0;
            for (; window < starts.length && columns < windowOf.length; window++) {
                windowOf[columns] = window;
                startOf[columns] = starts[window];
                columns += tile.describe(parts, starts[window], columns) ? 1 : 0;
            }
            tile.finish(exemplars.floors, columns);
            search(columns, distances);
        }
        return distances;
    }

    private void search(int columns, float[][] distances) {
        findSkipped(columns);
        float[][] sums = new float[DESCRIPTIONS][columns];
        int[] found = new int[columns];
        for (int hand = 0; hand < hands; hand++) {
            Arrays.stream(nearest).forEach(lowest -> Arrays.fill(lowest, FAR));
            // In two passes, so that fewer arrays are in use at once.
            for (int j = hand; j < exemplars.starts.length; j += hands) {
                compareCourses(j, columns);
            }
            for (int j = hand; j < exemplars.starts.length; j += hands) {
                compareSpreadsAndLevels(j, columns);
            }
            addNearest(sums, found, columns);
        }
        for (int k = 0; k < DESCRIPTIONS; k++) {
            putMeans(sums[k], found, distances[k]);
        }
    }

    private void addNearest(float[][] sums, int[] found, int columns) {
        for (int column = 0; column < columns; column++) {
            if (nearest[BAND][column] < FAR) {
                found[column]++;
                sums[COURSE][column] += root(nearest[COURSE][column] + tile.size[column]);
                sums[FORM][column] +=
                        root(nearest[FORM][column] + tile.size[column] * tile.gain[column] * tile.gain[column]);
                sums[ROUGHNESS][column] += root(nearest[ROUGHNESS][column]);
                sums[BAND][column] += root(nearest[BAND][column]);
            }
        }
    }

    /** Rounding can take a square below 0. */
    private static float root(float square) {
        return square < 0 ? 0 : (float) Math.sqrt(square);
    }

    private void putMeans(float[] sums, int[] found, float[] distances) {
        for (int column = 0; column < sums.length; column++) {
            distances[windowOf[column]] = sums[column] / found[column];
        }
    }

    /** For each exemplar, the columns that are too near it to count. */
    private void findSkipped(int columns) {
        for (int j = 0, from = 0, to = 0; j < skipFrom.length; j++) {
            long start = exemplars.starts[j];
            while (from < columns && startOf[from] <= start - apart) {
                from++;
            }
            while (to < columns && startOf[to] < start + apart) {
                to++;
            }
            skipFrom[j] = from;
            skipTo[j] = Math.max(from, to);
        }
    }

    private void compareCourses(int exemplar, int columns) {
        float[] point = exemplars.points[exemplar];
        // Course and form differ only by the gain, so one inner product serves both.
        RowLoops.combine(tile.course, point, product, columns);
        skip(exemplar, product);
        keepCourseAndForm(point, columns);
    }

    private void compareSpreadsAndLevels(int exemplar, int columns) {
        float[] point = exemplars.points[exemplar];
        sumRoughness(point, columns);
        skip(exemplar, partial);
        keepRoughness(point, columns);
        int from = skipFrom[exemplar];
        int count = skipTo[exemplar] - from;
        System.arraycopy(nearest[BAND], from, partial, 0, count);
        keepBand(point, columns);
        System.arraycopy(partial, 0, nearest[BAND], from, count);
    }

    /** Each start of a loop costs as much as dozens of columns, so the loops run over the skipped ones too. */
    private void skip(int exemplar, float[] terms) {
        for (int column = skipFrom[exemplar]; column < skipTo[exemplar]; column++) {
            terms[column] = Float.POSITIVE_INFINITY;
        }
    }

    /** Both lack the window's own squared length here, which is the same for every exemplar. */
    private void keepCourseAndForm(float[] point, int columns) {
        float size = point[Exemplars.SIZE];
        float gain = point[Exemplars.GAIN];
        float formSize = size * gain * gain;
        float[] products = product;
        float[] gains = tile.gain;
        float[] course = nearest[COURSE];
        float[] form = nearest[FORM];
        for (int i = 0; i < columns; i++) {
            float own = products[i];
            course[i] = Math.min(course[i], size + own);
            form[i] = Math.min(form[i], formSize + gain * gains[i] * own);
        }
    }

    /** Of the first three spreads. With the fourth, the loop would be too long for the JIT to vectorise. */
    private void sumRoughness(float[] point, int columns) {
        float[] deviations = tile.spreads[0];
        float[] ranges = tile.spreads[1];
        float[] steps = tile.spreads[2];
        float deviation = point[Exemplars.SPREADS];
        float range = point[Exemplars.SPREADS + 1];
        float step = point[Exemplars.SPREADS + 2];
        float[] sums = partial;
        for (int i = 0; i < columns; i++) {
            float a = deviations[i] - deviation;
            float b = ranges[i] - range;
            float c = steps[i] - step;
            sums[i] = a * a + b * b + c * c;
        }
    }

    private void keepRoughness(float[] point, int columns) {
        float[] bends = tile.spreads[3];
        float bend = point[Exemplars.SPREADS + 3];
        float[] sums = partial;
        float[] lowest = nearest[ROUGHNESS];
        for (int i = 0; i < columns; i++) {
            float d = bends[i] - bend;
            lowest[i] = Math.min(lowest[i], sums[i] + d * d);
        }
    }

    private void keepBand(float[] point, int columns) {
        float[] means = tile.levels[0];
        float[] highs = tile.levels[1];
        float[] lows = tile.levels[2];
        float mean = point[Exemplars.LEVELS];
        float high = point[Exemplars.LEVELS + 1];
        float low = point[Exemplars.LEVELS + 2];
        float[] lowest = nearest[BAND];
        for (int i = 0; i < columns; i++) {
            float a = means[i] - mean;
            float b = highs[i] - high;
            float c = lows[i] - low;
            lowest[i] = Math.min(lowest[i], a * a + b * b + c * c);
        }
    }
}
