package org.krylov.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.run.SettingName;

/**
 * What is forecast, and how.
 *
 * @param horizon how many steps past the end; with context columns, the rows at the end that have no signal decide
 * @param level the share of future values that the interval should hold
 * @param window the rows in one state; empty to choose on held-out rows
 * @param kernelScale the kernel's sharpness as a multiple of the one that the states' spread gives; empty to choose on
 *     held-out rows
 * @param holidays the code of a calendar of public holidays, such as US or DE-BY
 */
public record ForecastSettings(
        int horizon, double level, OptionalInt window, OptionalDouble kernelScale, Optional<String> holidays) {
    public static final ForecastSettings DEFAULT = new ForecastSettings(24, 0.9);

    public ForecastSettings {
        Limits.require(SettingName.STEPS_AHEAD.capitalised(), horizon, 1, Limits.HORIZON);
        Limits.require(SettingName.INTERVAL_LEVEL.capitalised(), level, Limits.LOWEST_LEVEL, Limits.HIGHEST_LEVEL);
        window.ifPresent(rows -> Limits.require("The window", rows, 1, Limits.WINDOW));
        kernelScale.ifPresent(scale -> Limits.require(
                "The kernel scale", scale, Limits.LOWEST_FORECAST_KERNEL_SCALE, Limits.HIGHEST_FORECAST_KERNEL_SCALE));
    }

    /** Without holidays. */
    public ForecastSettings(int horizon, double level, OptionalInt window, OptionalDouble kernelScale) {
        this(horizon, level, window, kernelScale, Optional.empty());
    }

    /** With the window and the kernel scale chosen on held-out rows. */
    public ForecastSettings(int horizon, double level) {
        this(horizon, level, OptionalInt.empty(), OptionalDouble.empty());
    }

    public ForecastSettings withHorizon(int steps) {
        return new ForecastSettings(steps, level, window, kernelScale, holidays);
    }

    public ForecastSettings withHolidays(String code) {
        return new ForecastSettings(horizon, level, window, kernelScale, Optional.of(code));
    }
}
