package org.krylov.benchmarks;

import java.util.Arrays;
import org.krylov.settings.Alignment;

/** A detector's scores of one series, in both alignments; NaN where a row has none. */
record Scores(double[] centred, double[] live) {
    /** Of a detector that gives each window's score to its last row. Centred, it goes to the middle one. */
    static Scores ofWindows(double[] live, int window) {
        double[] centred = new double[live.length];
        Arrays.setAll(centred, row -> live[Math.min(row + window / 2, live.length - 1)]);
        return new Scores(centred, live);
    }

    double[] in(Alignment alignment) {
        return alignment == Alignment.CENTRED ? centred : live;
    }
}
