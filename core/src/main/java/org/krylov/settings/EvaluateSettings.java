package org.krylov.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How scores are judged against labels.
 *
 * @param score the score column; empty for {@code Anomaly score}
 * @param label the label column; empty for the one whose name says so, such as {@code Label} or {@code anomaly}
 * @param abnormalLabel the label that marks an abnormal row; empty for true, any number but 0, and words like "anomaly"
 * @param threshold rows that score above it count as flagged; empty to take the flags of {@code Is anomaly}
 * @param buffer the widest buffer of VUS-PR, in rows; empty for the period of the first signal
 */
public record EvaluateSettings(
        Optional<String> score,
        Optional<String> label,
        Optional<String> abnormalLabel,
        OptionalDouble threshold,
        OptionalInt buffer) {
    public static final EvaluateSettings AUTOMATIC = new EvaluateSettings(
            Optional.empty(), Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalInt.empty());

    public EvaluateSettings {
        threshold.ifPresent(value -> Limits.require("The threshold", value, -Limits.THRESHOLD, Limits.THRESHOLD));
        buffer.ifPresent(rows -> Limits.require("The buffer", rows, 0, Limits.BUFFER));
    }
}
