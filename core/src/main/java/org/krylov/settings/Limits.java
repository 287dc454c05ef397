package org.krylov.settings;

import java.math.BigDecimal;
import java.util.Locale;
import org.krylov.run.InputException;

/** The stated limits, and the one wording of a refusal. */
public final class Limits {
    public static final int ROWS = 2_000_000_000;
    public static final int GROUPS = 1_000_000;
    public static final int KEYS = 8;
    public static final int CONTEXT = 100;
    public static final int GROUP_NAME = 1_000;
    public static final int SIGNALS = 1_000;
    public static final int COLUMNS = 20_000;
    public static final double GAP_STEPS = 1e9;
    public static final int GROUP_MODEL_BYTES = 1_000_000_000;
    public static final int SHARED_VALUES = 10_000_000;
    public static final int WINDOW = 5_000;
    public static final int LAG_INTERVAL = 100_000;
    public static final int DIMENSION = 200;
    public static final int SAMPLES = 10_000;
    public static final int BUFFER = 10_000;
    public static final double LOWEST_FALSE_ALARM_RATE = 1e-9;
    public static final double HIGHEST_FALSE_ALARM_RATE = 0.5;
    public static final int HORIZON = 10_000;
    public static final double LOWEST_LEVEL = 0.01;
    public static final double HIGHEST_LEVEL = 0.999;
    public static final double LOWEST_FORECAST_KERNEL_SCALE = 0.001;
    public static final double HIGHEST_FORECAST_KERNEL_SCALE = 1_000;
    public static final int EVENTS = 1_000_000;
    public static final int EVENT_ROWS = 1_000_000_000;
    public static final int FEWEST_KEPT_ROWS = 100;
    public static final int KEPT_ROWS = 1 << 16;
    public static final int STEP_UNITS = 100_000;
    public static final double LOWEST_PLAIN_STEP = 1e-9;
    public static final double PLAIN_STEP = 1e15;
    public static final int PREPARED_CELLS = 250_000_000;
    public static final double THRESHOLD = 1e300;

    private Limits() {}

    /** Refuses a value outside {@code lowest..highest}, and NaN. */
    public static void require(String setting, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new InputException(setting + " must be from " + show(lowest) + " to " + show(highest) + ", but is "
                    + show(value) + ".");
        }
    }

    private static String show(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < 1e12) {
            return String.format(Locale.ROOT, "%,d", (long) value);
        }
        return size >= 1e-9 && size < 1e12
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
