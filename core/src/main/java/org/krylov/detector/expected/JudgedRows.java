package org.krylov.detector.expected;

import org.krylov.series.Series;

/** One series with what a detector made of each row. It is read in parts, so it may be of any length. */
public interface JudgedRows {
    /** The verdict on a row that is normal, or has no score. */
    int CALM = -3;

    /** The verdict on a row that is not flagged, but scores above half the threshold. */
    int RAISED = -2;

    /** The verdict on a flagged row for which no signal is blamed. A higher verdict is the signal that is. */
    int FLAGGED = -1;

    int rows();

    /** The signals, with their context. */
    Series series(int from, int to);

    int[] verdicts(int from, int to);
}
