package org.krylov.benchmarks;

import java.util.Arrays;

/**
 * A detector's scores of one series, in each mode; NaN where a row has none.
 *
 * @param contributor for each row of the one-step scores the signal most to blame; empty if the detector names none
 */
record Scores(double[] oneStep, double[] centred, double[] live, short[] contributor) {
    enum Mode {
        /** Learning and scoring together, where a row may also be compared with the rest of its table. */
        ONE_STEP("one step"),
        CENTRED("saved, centred"),
        LIVE("saved, live");

        private final String title;

        Mode(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** Of a peer, which has no third way to score. */
    Scores(double[] centred, double[] live) {
        this(centred, centred, live, new short[0]);
    }

    /** Of a detector that gives each window's score to its last row. Centred, it goes to the middle one. */
    static Scores ofWindows(double[] live, int window) {
        double[] centred = new double[live.length];
        Arrays.setAll(centred, row -> live[Math.min(row + window / 2, live.length - 1)]);
        return new Scores(centred, live);
    }

    double[] in(Mode mode) {
        return switch (mode) {
            case ONE_STEP -> oneStep;
            case CENTRED -> centred;
            case LIVE -> live;
        };
    }
}
