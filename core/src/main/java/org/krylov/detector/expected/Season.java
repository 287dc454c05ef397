package org.krylov.detector.expected;

/**
 * A course that repeats itself exactly. The place in the cycle comes from the latest trusted rows, so it needs no clock,
 * recovers from a lost row, and runs on through a fault of any length.
 *
 * @param period in rows
 * @param spreads by how much rows stray more than usual at each place, as a share of the usual
 * @param variance of the normal rows about the course
 */
record Season(double period, Profile course, Profile spreads, double variance, double optimism) implements Course {
    private static final int LEAST_MEMORY = 48;
    private static final int MOST_COMPARED = 256;
    private static final int PLACES_SEARCHED = 128;
    private static final double LEAST_SPREAD = 0.35;

    /** Rows that fit so many times worse than normal ones may belong at quite another place. */
    private static final double LOST = 2;

    private static final int ROWS_PER_FIT = 32;
    private static final int FITS_PER_SEARCH = 8;

    @Override
    public PhaseTracker tracker(boolean backwards) {
        return new PhaseTracker(backwards ? -1 : 1);
    }

    @Override
    public int memory() {
        return Math.max(LEAST_MEMORY, (int) (2 * period));
    }

    /** Holds the latest trusted rows, and now and then lays them on the course. */
    final class PhaseTracker implements Tracker {
        private final double turnsPerRow;
        private final int[] rows = new int[memory()];
        private final double[] values = new double[rows.length];
        private final int rowsPerFit = Math.max(2, Math.min(ROWS_PER_FIT, (int) period / 4));
        private int row;
        private int seen;
        private int fittedRow;
        private int fittedSeen;
        private double fittedTurns = Double.NaN;

        private PhaseTracker(int direction) {
            turnsPerRow = direction / period;
        }

        /** The next row's place in the cycle; NaN until a cycle's worth of rows has been seen. */
        double turns() {
            return fittedTurns + (row - fittedRow) * turnsPerRow;
        }

        @Override
        public double value() {
            return course.at(turns());
        }

        @Override
        public double spread() {
            return Math.max(LEAST_SPREAD, 1 + spreads.at(turns()));
        }

        @Override
        public void see(double value) {
            if (!Double.isNaN(value)) {
                double before = values[Math.floorMod(seen - 1, rows.length)];
                rows[seen % rows.length] = row;
                values[seen++ % rows.length] = value;
                int draw = Course.lot(value, before);
                boolean overdue = seen - fittedSeen > 8 * rowsPerFit;
                if (seen >= period && (Double.isNaN(fittedTurns) || overdue || draw % rowsPerFit == 0)) {
                    fit(overdue || draw / rowsPerFit % FITS_PER_SEARCH == 0);
                }
            }
            row++;
        }

        private void fit(boolean maySearch) {
            int steps = course.steps();
            int place = Double.isNaN(fittedTurns) || steps <= PLACES_SEARCHED
                    ? search()
                    : descend((int) Math.round((turns() - Math.floor(turns())) * steps));
            if (maySearch && (seen < rows.length || misfit(place) > LOST * variance)) {
                place = search();
            }
            fittedTurns = (double) Math.floorMod(place, steps) / steps;
            fittedRow = row;
            fittedSeen = seen;
        }

        private int search() {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int place = 0; place < course.steps(); place += Math.max(1, course.steps() / PLACES_SEARCHED)) {
                double misfit = misfit(place);
                best = misfit < least ? place : best;
                least = Math.min(least, misfit);
            }
            return descend(best);
        }

        private int descend(int from) {
            int place = from;
            double least = misfit(place);
            for (int step = -1; step <= 1 && place == from; step += 2) {
                for (double next = misfit(place + step); next < least; next = misfit(place + step)) {
                    least = next;
                    place += step;
                }
            }
            return place;
        }

        /** The variance about the course if the latest row is at this step of it. A level of their own costs nothing. */
        private double misfit(int place) {
            int held = Math.min(seen, rows.length);
            int stride = 1 + (held - 1) / MOST_COMPARED;
            double latest = (double) Math.floorMod(place, course.steps()) / course.steps();
            double sum = 0;
            double squares = 0;
            int count = 0;
            for (int age = 0, slot = (seen - 1) % rows.length; age < held; age += stride, count++) {
                double left = values[slot] - course.at(latest + (rows[slot] - row) * turnsPerRow);
                sum += left;
                squares += left * left;
                slot += slot < stride ? rows.length - stride : -stride;
            }
            return (squares - sum * sum / count) / count;
        }
    }
}
