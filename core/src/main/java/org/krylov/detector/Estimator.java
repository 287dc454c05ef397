package org.krylov.detector;

import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** Learns from series. It holds only settings, so threads can share it. Both methods may throw {@link UnfitException}. */
public interface Estimator {
    /** Fits one model to normal data: one group's series, or those of all groups that are to share the model. */
    FittedModel fit(List<Series> normal, Monitor monitor);

    /** Scores a series of which no part is known to be normal. Each part is scored by operators that did not see it. */
    SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor);

    record SelfScored(SeriesScores scores, FitFacts facts) {}
}
