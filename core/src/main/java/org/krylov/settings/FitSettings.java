package org.krylov.settings;

import java.util.OptionalInt;

/**
 * How a model is learnt.
 *
 * @param window the rows in one state; empty to choose from the data
 */
public record FitSettings(EstimatorSettings estimator, Scaling scaling, OptionalInt window) {
    public static final FitSettings DEFAULT =
            new FitSettings(new EstimatorSettings.Block(0), Scaling.STANDARD, OptionalInt.empty());

    public FitSettings {
        window.ifPresent(rows -> Limits.require("The window", rows, 1, Limits.WINDOW));
    }
}
