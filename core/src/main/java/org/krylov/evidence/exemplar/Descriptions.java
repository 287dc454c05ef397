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

    private final double[] parts = new double[PARTS];

    Descriptions(int columns) {
        course = new float[PARTS][columns];
        spreads = new float[SPREADS][columns];
        levels = new float[LEVELS][columns];
        size = new float[columns];
        gain = new float[columns];
    }

    /** Describes one window, and returns false if it has a hole. */
    boolean describe(double[] values, int start, int rows, int column) {
        int part = rows / PARTS;
        double first = values[start];
        double high = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        double highestRow = first;
        double lowestRow = first;
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double bends = 0;
        double before = first;
        double stepBefore = values[start + 1] - first;
        for (int k = 0, row = start; k < PARTS; k++) {
            double partSum = 0;
            for (int end = row + part; row < end; row++) {
                double value = values[row];
                double step = row == start ? stepBefore : value - before;
                partSum += value - first;
                squares += (value - first) * (value - first);
                steps += Math.abs(value - before);
                bends += (step - stepBefore) * (step - stepBefore);
                highestRow = value > highestRow ? value : highestRow;
                lowestRow = value < lowestRow ? value : lowestRow;
                before = value;
                stepBefore = step;
            }
            parts[k] = partSum / part;
            sum += partSum;
            high = parts[k] > high ? parts[k] : high;
            low = parts[k] < low ? parts[k] : low;
        }
        if (Double.isNaN(sum)) {
            return false;
        }
        double mean = sum / rows;
        float length = 0;
        for (int k = 0; k < PARTS; k++) {
            float value = (float) (parts[k] - mean);
            course[k][column] = value;
            length += value * value;
        }
        size[column] = length;
        spreads[0][column] = (float) Math.sqrt(Math.max(0, squares / rows - mean * mean));
        spreads[1][column] = (float) (highestRow - lowestRow);
        spreads[2][column] = (float) (steps / (rows - 1));
        spreads[3][column] = (float) Math.sqrt(bends / (rows - 2));
        levels[0][column] = (float) (first + mean);
        levels[1][column] = (float) (first + high);
        levels[2][column] = (float) (first + low);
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
