package org.krylov.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.detector.Estimator;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/**
 * Scores live with no rows known to be normal: each part by a model of all the rows before it. Where the parts begin
 * does not depend on the table's length, so appending rows changes no score.
 */
final class LiveLearning {
    private static final Topic FIRST_ROWS = new Topic(
            16,
            "With " + SettingName.LIVE
                    + " a row is judged by earlier rows only, so the first {first} get no score. To score them, choose "
                    + SettingName.CENTRED + ".",
            "With " + SettingName.LIVE
                    + " a row is judged by earlier rows only, so in {n} groups the first rows get no score (first: {first}). To score them, choose "
                    + SettingName.CENTRED + ".");

    private static final int FIRST_PART = 32;

    /** All fits together then cost three times the last. */
    private static final double GROWTH = 1.5;

    private LiveLearning() {}

    /** Returns the facts of the last model, or none if there are too few rows for any. */
    static Optional<FitFacts> score(
            Group group, Estimator estimator, TableScorer scorer, Warnings warnings, Monitor monitor) {
        double rows = group.rows();
        Optional<FitFacts> facts = Optional.empty();
        int unscored = group.rows();
        int scored = 0;
        for (int from = FIRST_PART, to; from < rows; from = to) {
            to = (int) Math.min(rows, GROWTH * from);
            Monitor part = monitor.part(from / rows, to / rows);
            Pace pace = group.pace(from);
            Optional<SeriesModel> model = fit(estimator, group.series(0, from, pace), part.part(0, 0.8));
            if (model.isPresent()) {
                scored += scorer.scoreRows(group, from, to, model.get(), OptionalInt.empty(), pace, part.part(0.8, 1));
                facts = Optional.of(model.get().facts());
                unscored = Math.min(unscored, from);
            }
        }
        int first = unscored;
        warnings.add(FIRST_ROWS, 1, group.index(), () -> first + " rows" + group.where());
        scorer.complete(group, scored, group.pace(group.rows()), Optional.empty(), monitor.serial());
        return facts;
    }

    private static Optional<SeriesModel> fit(Estimator estimator, Series earlier, Monitor monitor) {
        try {
            return Optional.of(estimator.fit(List.of(earlier), monitor));
        } catch (UnfitException tooFew) {
            return Optional.empty();
        }
    }
}
