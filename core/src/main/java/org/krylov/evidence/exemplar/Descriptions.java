package org.krylov.evidence.exemplar;

/** A block of windows, each described in four ways. There is one array for each coordinate, and a column for each window. */
final class Descriptions {
    /** The means of this many equal parts, less the window's own mean, are its course. */
    static final int PARTS = 16;

    /** Deviation, range, mean step and bend. */
    static final int SPREADS = 4;

    /** Mean, highest and lowest part. Single rows would let one spike mark the longest windows. */
    static final int LEVELS = 3;

    final float[][] course;
    final float[][] spreads;
    final float[][] levels;

    /** The course's squared length. */
    final float[] size;

    /** The factor that turns the course into the form: the course with most of its size divided out. */
    final float[] gain;

    Descriptions(int columns) {
        course = new float[PARTS][columns];
        spreads = new float[SPREADS][columns];
        levels = new float[LEVELS][columns];
        size = new float[columns];
        gain = new float[columns];
    }

    /** Describes the window from a row on, and returns false if it has a hole. */
    boolean describe(WindowParts parts, int start, int column) {
        parts.moveTo(start);
        int rows = PARTS * parts.rows();
        double first = parts.get(0).mean;
        long high = Ranks.of(first);
        long low = high;
        long highestRow = high;
        long lowestRow = high;
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double bends = 0;
        for (int k = 0; k < PARTS; k++) {
            WindowParts.Part part = parts.get(k);
            sum += part.mean - first;
            squares += part.squaredDeviations;
            steps += k == 0 ? part.innerSteps : part.steps;
            bends += k * parts.rows() < 2 ? part.innerBends : part.squaredBends;
            high = Math.max(high, Ranks.of(part.mean));
            low = Math.min(low, Ranks.of(part.mean));
            highestRow = Math.max(highestRow, part.highest);
            lowestRow = Math.min(lowestRow, part.lowest);
        }
        if (Double.isNaN(sum)) {
            return false;
        }
        double mean = first + sum / PARTS;
        float length = 0;
        for (int k = 0; k < PARTS; k++) {
            float value = (float) (parts.get(k).mean - mean);
            course[k][column] = value;
            length += value * value;
        }
        size[column] = length;
        spreads[0][column] = (float) Math.sqrt(Math.max(0, squares / rows + length / PARTS));
        spreads[1][column] = (float) (Ranks.value(highestRow) - Ranks.value(lowestRow));
        spreads[2][column] = (float) (steps / (rows - 1));
        spreads[3][column] = (float) Math.sqrt(bends / (rows - 2));
        levels[0][column] = (float) mean;
        levels[1][column] = (float) Ranks.value(high);
        levels[2][column] = (float) Ranks.value(low);
        return true;
    }

    /**
     * Sets the gain, and takes the spreads' logarithms, so that twice the noise is as far as half of it.
     *
     * @param floors for each spread, the size below which it hardly counts
     */
    void finish(float[] floors, int columns) {
        for (int column = 0; column < columns; column++) {
            gain[column] = 1 / (spreads[0][column] + floors[0]);
            for (int k = 0; k < SPREADS; k++) {
                spreads[k][column] = (float) Math.log(spreads[k][column] + floors[k]);
            }
        }
    }
}
