package org.krylov.cli;

import java.util.Optional;
import java.util.Set;
import org.krylov.model.ModelHeader;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;

/** A saved model says which column is what, whatever the table's options do. */
final class ModelColumns {
    private ModelColumns() {}

    /** How the file is read: as when the model was learnt, but for the order of day and month. */
    static TableSettings reading(Roles learnt, TableSettings chosen) {
        return learnt.settings()
                .withDateOrder(chosen.dateOrder() == DateOrder.AUTOMATIC ? learnt.dateOrder() : chosen.dateOrder());
    }

    /** A script may pass the same options to fit and to score, but they cannot change the model. */
    static void requireAsLearnt(TableSettings chosen, ModelHeader header) {
        TableSettings learnt = header.roles().settings();
        require(
                chosen.signals().isEmpty() || Set.copyOf(chosen.signals()).equals(Set.copyOf(header.signals())),
                "--columns",
                "the signals " + Warnings.list(header.signals()));
        require(
                chosen.time() instanceof TimeChoice.Automatic
                        || chosen.time().equals(learnt.time())
                        || header.roles().time().map(TimeChoice.Named::new).equals(Optional.of(chosen.time())),
                chosen.time() instanceof TimeChoice.Named ? "--time" : "--no-time",
                header.roles()
                        .time()
                        .map(name -> "the time " + Warnings.quote(name))
                        .orElse("no time column"));
        require(
                chosen.keys().isEmpty() || Set.copyOf(chosen.chosenKeys()).equals(Set.copyOf(learnt.chosenKeys())),
                chosen.group().isPresent() ? "--group" : "--no-group",
                learnt.group().isPresent() ? "the group " + Warnings.list(learnt.chosenKeys()) : "no group column");
        require(chosen.gapSteps().isEmpty() || chosen.gapSteps().equals(learnt.gapSteps()), "--gap", "another gap");
    }

    private static void require(boolean agrees, String option, String learnt) {
        if (!agrees) {
            throw new InputException(
                    "The model was learnt with " + learnt + ". Leave out " + option + ", or fit again with it.");
        }
    }
}
