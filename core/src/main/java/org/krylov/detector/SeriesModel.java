package org.krylov.detector;

import java.util.List;
import java.util.Optional;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** What was learnt of one group. Immutable, so threads can share it. */
public interface SeriesModel {
    SeriesScores score(Series series, ScoreSettings settings, Monitor monitor);

    /**
     * Centred scores of the table that the model was learnt from, which may also compare a row with the rest of it.
     *
     * @param trainingRows how many of the first rows the model was learnt from
     */
    default SeriesScores scoreInTable(Series series, int trainingRows, ScoreSettings settings, Monitor monitor) {
        return score(series, settings, monitor);
    }

    /** The {@link NormalRows} that the model keeps, oldest first, from which an equivalent one can be learnt. */
    default Optional<List<Series>> normalRows() {
        return Optional.empty();
    }

    FitFacts facts();
}
