package org.krylov.settings;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a model is learnt.
 *
 * @param window the rows in one state; empty to choose from the data
 * @param holidays the calendar of public holidays to allow for, such as US or DE-BY
 */
public record FitSettings(EstimatorSettings estimator, Scaling scaling, OptionalInt window, Optional<String> holidays) {
    public static final FitSettings DEFAULT =
            new FitSettings(new EstimatorSettings.Block(0), Scaling.STANDARD, OptionalInt.empty());

    public FitSettings {
        window.ifPresent(rows -> Limits.require("The window", rows, 1, Limits.WINDOW));
    }

    public FitSettings(EstimatorSettings estimator, Scaling scaling, OptionalInt window) {
        this(estimator, scaling, window, Optional.empty());
    }

    public FitSettings withHolidays(Optional<String> calendar) {
        return new FitSettings(estimator, scaling, window, calendar);
    }
}
