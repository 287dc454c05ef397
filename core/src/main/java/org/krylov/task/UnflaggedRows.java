package org.krylov.task;

import java.util.BitSet;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.run.Monitor;
import org.krylov.series.group.Group;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.time.Pace;

/** Finds the rows that a model takes for normal. It uses centred scores, as live ones miss a fault's first rows. */
final class UnflaggedRows {
    /** Fewer calm rows than this between flagged ones are a part of the fault. */
    private static final int SHORTEST_CALM = 10;

    private UnflaggedRows() {}

    /** Bit 0 stands for row {@code from}. A row without a score is nothing to object to. */
    static BitSet of(Group group, int from, SeriesModel model, Pace pace, double falseAlarmRate, Monitor monitor) {
        ScoreSettings settings = new ScoreSettings(Alignment.CENTRED, falseAlarmRate, false);
        FitFacts.Reach reach = model.facts().centred();
        int first = Math.max(-group.earlierRows(), from - reach.history());
        double[] scores = model.score(group.placedSeries(first, group.rows(), pace), settings, monitor)
                .score();
        BitSet normal = new BitSet();
        normal.set(0, group.rows() - from);
        int lastFlagged = -SHORTEST_CALM - 1;
        for (int row = 0; row < scores.length; row++) {
            if (scores[row] > settings.threshold()) {
                int start = row - lastFlagged <= SHORTEST_CALM ? lastFlagged : row;
                normal.clear(Math.max(0, first + start - from), Math.max(0, first + row + 1 - from));
                lastFlagged = row;
            }
        }
        return normal;
    }
}
