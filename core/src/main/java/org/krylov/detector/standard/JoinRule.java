package org.krylov.detector.standard;

import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** Turns what {@link RowJoin} found in a row into its score. */
interface JoinRule {
    /** How rare a signal's step to this row from the one before is, on the scale of scores. */
    double step(Series series, int signal, int row);

    /** How sure it is that the row is abnormal, on the scale of scores. It decides on the flag. */
    double certainty(RowJoin row);

    /** What orders the rows. Centred, it is raised near a fault before it becomes a score. */
    double rank(RowJoin row, ScoreSettings settings);

    double score(double rank, double certainty, ScoreSettings settings);
}
