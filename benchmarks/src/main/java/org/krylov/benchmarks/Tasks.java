package org.krylov.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.Reference;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Rows;
import org.krylov.task.Appended;
import org.krylov.task.Detect;
import org.krylov.task.Learn;
import org.krylov.task.Score;

/** The default detector on a fleet, called as the nodes call it. Runs that score return a checksum of the scores. */
final class Tasks {
    /** The first rows, whose live scores may lack the rows before them. */
    private static final int LIVE_START = 100;

    private Tasks() {}

    static long detect(Fleet fleet, NormalData normal, Reference reference, int threads) {
        DetectSettings settings =
                new DetectSettings(roles(fleet), normal, FitSettings.DEFAULT, ScoreSettings.DEFAULT, reference);
        return checksum(Detect.run(fleet, settings, Threads.monitor(threads)), 0);
    }

    /** With no rows known to be normal, so that each part is judged by a model of all the rows before it. */
    static long detectLive(Fleet fleet) {
        DetectSettings settings = new DetectSettings(
                roles(fleet), new NormalData.Unknown(), FitSettings.DEFAULT, scoring(Alignment.LIVE));
        return checksum(Detect.run(fleet, settings, Monitor.SILENT), LIVE_START);
    }

    static void learn(Fleet fleet, Path model) {
        Learn.run(fleet, new LearnSettings(roles(fleet), FitSettings.DEFAULT, false), model, false, Monitor.SILENT)
                .close();
    }

    static long score(Fleet fleet, Path file, Alignment alignment) {

        try (Model model = Model.open(file, Monitor.SILENT)) {
            return checksum(
                    Score.run(model, fleet, scoring(alignment), DateOrder.AUTOMATIC, Monitor.SILENT),
                    alignment == Alignment.LIVE ? LIVE_START : 0);
        }
    }

    private static ScoreSettings scoring(Alignment alignment) {
        return new ScoreSettings(alignment, ScoreSettings.DEFAULT.falseAlarmRate(), false);
    }

    private static TableSettings roles(Fleet fleet) {
        return new TableSettings(
                List.of(),
                new TimeChoice.Automatic(),
                Optional.of(Fleet.MACHINE).filter(name -> fleet.hasGroups()),
                OptionalDouble.empty(),
                DateOrder.AUTOMATIC);
    }

    /** A run that leaves rows unscored has not done the work that is timed, so it fails. */
    private static long checksum(Appended scores, int mayLack) {
        try (scores;
                Rows rows = scores.table().rows()) {
            long sum = 0;
            int lacking = 0;
            while (rows.next()) {
                if (rows.isMissing(0) && ++lacking > mayLack) {
                    throw new IllegalStateException("A row has no score. " + scores.warning());
                }
                sum = 31 * sum + Double.doubleToLongBits(rows.number(0));
            }
            return sum;
        }
    }
}
