package org.krylov.tests.harness;

import java.util.HashMap;
import java.util.Map;

/** Choices that take several settings to make. */
public final class Settings {
    /** The paper's estimator for its ECG records, apart from the window. */
    public static final Map<String, Object> PAPER = Map.of(
            "fit/estimator", "PUBLISHED",
            "fit/method", "SHIFT_INVERT",
            "fit/kernel", "LAPLACIAN",
            "fit/shift", "1.25",
            "fit/dimension", 10,
            "fit/samples", 40,
            "fit/kernel_scale", 1.0,
            "fit/scaling", "NONE");

    private Settings() {}

    public static Map<String, Object> signals(String... columns) {
        return Map.of("series/signals", "CHOSEN", "series/signal_columns/manualFilter/manuallySelected", columns);
    }

    public static Map<String, Object> firstRows(int rows) {
        return Map.of("normal/known", "FIRST_ROWS", "normal/rows", rows);
    }

    public static Map<String, Object> before(String time) {
        return Map.of("normal/known", "BEFORE", "normal/before", time);
    }

    /** Later maps win. */
    @SafeVarargs
    public static Map<String, Object> all(Map<String, ?>... parts) {
        Map<String, Object> all = new HashMap<>();
        for (Map<String, ?> part : parts) {
            all.putAll(part);
        }
        return all;
    }
}
