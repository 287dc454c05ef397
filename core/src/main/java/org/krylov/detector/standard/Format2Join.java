package org.krylov.detector.standard;

import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** Only for models that were learnt in format 2, which must give the scores that they gave. */
record Format2Join() implements JoinRule {
    private static final double WEIGHT = 0.6;

    @Override
    public double step(Series series, int signal, int row) {
        return 0;
    }

    @Override
    public double certainty(RowJoin row) {
        return Math.min(row.strongest(), WEIGHT * (row.strongest() + row.support()));
    }

    @Override
    public double rank(RowJoin row, ScoreSettings settings) {
        return WEIGHT * (row.strongest() + row.support());
    }

    @Override
    public double score(double rank, double certainty, ScoreSettings settings) {
        return certainty > SignalScores.edge(settings) ? rank : SignalScores.unflagged(rank, settings);
    }
}
