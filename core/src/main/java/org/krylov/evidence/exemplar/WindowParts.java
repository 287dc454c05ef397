package org.krylov.evidence.exemplar;

import java.util.Arrays;

/**
 * The sums over each equal part of a window that moves forwards. Parts that the last window had too are kept. A part's sums
 * depend on its own rows alone, and on the two before it, so it makes no difference where the window came from.
 */
final class WindowParts {
    private static final int PARTS = Descriptions.PARTS;

    /** The inner steps and bends lack those that take in a row before the part. The extremes are {@link Ranks}. */
    static final class Part {
        double mean;
        double squaredDeviations;
        long highest;
        long lowest;
        double steps;
        double innerSteps;
        double squaredBends;
        double innerBends;
    }

    private final double[] values;
    private final int rows;
    private final Part[] ring = new Part[PARTS];
    private int head;
    private int start;

    WindowParts(double[] values, int size) {
        this.values = values;
        rows = size / PARTS;
        start = -size;
        Arrays.setAll(ring, k -> new Part());
    }

    /** Those of one part. */
    int rows() {
        return rows;
    }

    /** @param next the window's first row, not before that of the last one */
    void moveTo(int next) {
        int fresh = (next - start) % rows == 0 ? Math.min(PARTS, (next - start) / rows) : PARTS;
        head = (head + fresh) % PARTS;
        start = next;
        for (int k = PARTS - fresh; k < PARTS; k++) {
            sum(start + k * rows, get(k));
        }
    }

    Part get(int k) {
        return ring[(head + k) & (PARTS - 1)];
    }

    private void sum(int from, Part part) {
        double first = values[from];
        double earlier = values[Math.max(0, from - 1)];
        double stepIn = first - earlier;
        double bendsIn = square(stepIn - (earlier - values[Math.max(0, from - 2)]));
        double before = first;
        double stepBefore = stepIn;
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double bends = 0;
        long highest = Ranks.of(first);
        long lowest = highest;
        for (int row = from + 1; row < from + rows; row++) {
            double value = values[row];
            double step = value - before;
            sum += value - first;
            squares += square(value - first);
            steps += Math.abs(step);
            if (row == from + 1) {
                bendsIn += square(step - stepBefore);
            } else {
                bends += square(step - stepBefore);
            }
            highest = Math.max(highest, Ranks.of(value));
            lowest = Math.min(lowest, Ranks.of(value));
            before = value;
            stepBefore = step;
        }
        double mean = sum / rows;
        part.mean = first + mean;
        part.squaredDeviations = squares - sum * mean;
        part.highest = highest;
        part.lowest = lowest;
        part.steps = steps + Math.abs(stepIn);
        part.innerSteps = steps;
        part.squaredBends = bends + bendsIn;
        part.innerBends = bends;
    }

    private static double square(double value) {
        return value * value;
    }
}
