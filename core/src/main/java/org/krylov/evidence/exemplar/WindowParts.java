package org.krylov.evidence.exemplar;

/**
 * The sums over each equal part of a window that moves forwards. Parts that the last window had too are kept. A part's sums
 * depend on its own rows alone, and on the two before it, so it makes no difference where the window came from.
 */
final class WindowParts {
    private static final int PARTS = Descriptions.PARTS;

    /** @param innerSteps like {@code innerBends}, without those that take in a row before the part */
    record Part(
            double mean,
            double squaredDeviations,
            double highest,
            double lowest,
            double steps,
            double innerSteps,
            double squaredBends,
            double innerBends) {}

    private final double[] values;
    private final int rows;
    private final Part[] ring = new Part[PARTS];
    private int head;
    private int start;

    WindowParts(double[] values, int size) {
        this.values = values;
        rows = size / PARTS;
        start = -size;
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
            ring[(head + k) & (PARTS - 1)] = sum(start + k * rows);
        }
    }

    Part get(int k) {
        return ring[(head + k) & (PARTS - 1)];
    }

    private Part sum(int from) {
        double first = values[from];
        double earlier = values[Math.max(0, from - 1)];
        double stepIn = first - earlier;
        double bendsIn = square(stepIn - (earlier - values[Math.max(0, from - 2)]));
        if (rows == 1) {
            return new Part(first, 0, first, first, Math.abs(stepIn), 0, bendsIn, 0);
        }
        double before = values[from + 1];
        double stepBefore = before - first;
        bendsIn += square(stepBefore - stepIn);
        double sum = stepBefore;
        double squares = square(stepBefore);
        double steps = Math.abs(stepBefore);
        double bends = 0;
        double highest = Math.max(first, before);
        double lowest = Math.min(first, before);
        for (int row = from + 2; row < from + rows; row++) {
            double value = values[row];
            double step = value - before;
            sum += value - first;
            squares += square(value - first);
            steps += Math.abs(step);
            bends += square(step - stepBefore);
            highest = Math.max(highest, value);
            lowest = Math.min(lowest, value);
            before = value;
            stepBefore = step;
        }
        double mean = sum / rows;
        return new Part(
                first + mean,
                squares - sum * mean,
                highest,
                lowest,
                steps + Math.abs(stepIn),
                steps,
                bends + bendsIn,
                bends);
    }

    private static double square(double value) {
        return value * value;
    }
}
