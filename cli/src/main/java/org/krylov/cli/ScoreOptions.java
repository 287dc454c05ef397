package org.krylov.cli;

import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import picocli.CommandLine.Option;

/** The options of scoring. */
final class ScoreOptions {
    @Option(
            names = "--false-alarm-rate",
            paramLabel = "R",
            description = "The share of normal rows that may be flagged. Default: 0.001.")
    private double falseAlarmRate = ScoreSettings.DEFAULT.falseAlarmRate();

    @Option(
            names = "--alignment",
            paramLabel = "centred|live",
            description = "centred (default) scores the rows that caused an anomaly; live never looks at later rows.")
    private Alignment alignment = ScoreSettings.DEFAULT.alignment();

    @Option(names = "--per-signal", description = "Also give each signal a score column of its own.")
    private boolean perSignal;

    @Option(
            names = "--expected",
            description = "Also give each signal its expected value, and a lower and upper limit.")
    private boolean expected;

    ScoreSettings settings() {
        return new ScoreSettings(alignment, falseAlarmRate, perSignal, expected);
    }
}
