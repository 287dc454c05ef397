package org.krylov.settings;

import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.settings.TableSettings.DateOrder;

/**
 * How a model takes in new rows.
 *
 * @param normalColumn says of each row whether it is normal; empty to take the rows that the model does not flag
 * @param keptRows how many of the latest normal rows the model rests on; empty for as many as it does now
 * @param falseAlarmRate as in {@link ScoreSettings}; it decides which rows are flagged
 */
public record UpdateSettings(
        Optional<String> normalColumn, OptionalInt keptRows, double falseAlarmRate, DateOrder dateOrder) {
    public static final UpdateSettings DEFAULT = new UpdateSettings(
            Optional.empty(), OptionalInt.empty(), ScoreSettings.DEFAULT.falseAlarmRate(), DateOrder.AUTOMATIC);

    public UpdateSettings {
        keptRows.ifPresent(rows ->
                Limits.require("The number of normal rows to keep", rows, Limits.FEWEST_KEPT_ROWS, Limits.KEPT_ROWS));
        Limits.require(
                "The false alarm rate",
                falseAlarmRate,
                Limits.LOWEST_FALSE_ALARM_RATE,
                Limits.HIGHEST_FALSE_ALARM_RATE);
    }

    /** How the new rows are scored for their events: live, so that these do not depend on where a batch ends. */
    public ScoreSettings scoring() {
        return new ScoreSettings(Alignment.LIVE, falseAlarmRate, false, true);
    }
}
