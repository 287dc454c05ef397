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

    private static final int TILE = 508;
    private static final float FAR = 1e30f;

    private final Exemplars exemplars;
    private final int hands;
    private final int apart;
    private final Descriptions tile;
    private final float[][] nearest;
    private final float[] product;
    private final float[] distance;
    private final float[] formSize;
    private final float[] point = new float[Descriptions.PARTS];
    private final int[] windowOf;
    private final int[] startOf;

    /** @param apart exemplars that start fewer rows than this from a window do not count for it */
    NearestSearch(Exemplars exemplars, int hands, int apart, int windows) {
        this.exemplars = exemplars;
        this.hands = hands;
        this.apart = apart;
        int columns = Math.min(TILE, windows);
        tile = new Descriptions(columns);
        nearest = new float[DESCRIPTIONS][columns];
        product = new float[columns];
        distance = new float[columns];
        formSize = new float[columns];
        windowOf = new int[columns];
        startOf = new int[columns];
    }

    /** By description and window; NaN for a window with a hole, or with no exemplar apart from it. */
    float[][] distances(double[] values, int[] starts, Monitor monitor) {
        float[][] distances = new float[DESCRIPTIONS][starts.length];
        Arrays.stream(distances).forEach(unknown -> Arrays.fill(unknown, Float.NaN));
        for (int window = 0; window < starts.length; ) {
            monitor.checkCancelled();
            int columns = 0;
            for (; window < starts.length && columns < windowOf.length; window++) {
                windowOf[columns] = window;
                startOf[columns] = starts[window];
                columns += tile.describe(values, starts[window], exemplars.size, columns) ? 1 : 0;
            }
            tile.finish(exemplars.floors, columns);
            search(columns, distances);
        }
        return distances;
    }

    private void search(int columns, float[][] distances) {
        for (int column = 0; column < columns; column++) {
            formSize[column] = tile.size[column] * tile.gain[column] * tile.gain[column];
        }
        float[][] sums = new float[DESCRIPTIONS][columns];
        int[] found = new int[columns];
        for (int hand = 0; hand < hands; hand++) {
            Arrays.stream(nearest).forEach(lowest -> Arrays.fill(lowest, FAR));
            for (int j = hand; j < exemplars.starts.length; j += hands) {
                compare(j, columns);
            }
            for (int column = 0; column < columns; column++) {
                if (nearest[BAND][column] < FAR) {
                    found[column]++;
                    for (int k = 0; k < DESCRIPTIONS; k++) {
                        sums[k][column] += (float) Math.sqrt(Math.max(0, nearest[k][column]));
                    }
                }
            }
        }
        for (int k = 0; k < DESCRIPTIONS; k++) {
            for (int column = 0; column < columns; column++) {
                distances[k][windowOf[column]] = sums[k][column] / found[column];
            }
        }
    }

    private void compare(int exemplar, int columns) {
        Descriptions all = exemplars.described;
        int skipFrom = firstAtOrAfter((long) exemplars.starts[exemplar] - apart + 1, columns);
        int skipTo = apart == 0 ? skipFrom : firstAtOrAfter((long) exemplars.starts[exemplar] + apart, columns);

        // Course and form differ only by the gain, so one inner product serves both.
        RowLoops.combine(tile.course, pick(all.course, exemplar), product, columns);
        float size = all.size[exemplar];
        float gain = all.gain[exemplar];
        courseDistances(size, columns);
        keepLower(COURSE, skipFrom, skipTo, columns);
        formDistances(size * gain * gain, 2 * gain, columns);
        keepLower(FORM, skipFrom, skipTo, columns);
        spreadDistances(pick(all.spreads, exemplar), columns);
        keepLower(ROUGHNESS, skipFrom, skipTo, columns);
        levelDistances(pick(all.levels, exemplar), columns);
        keepLower(BAND, skipFrom, skipTo, columns);
    }

    private void courseDistances(float size, int columns) {
        float[] sizes = tile.size;
        for (int i = 0; i < columns; i++) {
            distance[i] = sizes[i] + size - 2 * product[i];
        }
    }

    private void formDistances(float size, float twiceGain, int columns) {
        float[] gains = tile.gain;
        for (int i = 0; i < columns; i++) {
            distance[i] = formSize[i] + size - twiceGain * gains[i] * product[i];
        }
    }

    private void spreadDistances(float[] own, int columns) {
        RowLoops.distances(tile.spreads, Arrays.copyOf(own, Descriptions.SPREADS), distance, columns);
    }

    private void levelDistances(float[] own, int columns) {
        RowLoops.distances(tile.levels, Arrays.copyOf(own, Descriptions.LEVELS), distance, columns);
    }

    private void keepLower(int description, int skipFrom, int skipTo, int columns) {
        Arrays.fill(distance, skipFrom, skipTo, FAR);
        RowLoops.lower(nearest[description], distance, columns);
    }

    private float[] pick(float[][] coordinates, int exemplar) {
        for (int k = 0; k < coordinates.length; k++) {
            point[k] = coordinates[k][exemplar];
        }
        return point;
    }

    private int firstAtOrAfter(long row, int columns) {
        int at = Arrays.binarySearch(startOf, 0, columns, (int) Math.max(-1, Math.min(row, Integer.MAX_VALUE)));
        return at < 0 ? -at - 1 : at;
    }
}
