package org.krylov.settings;

/** Learning and scoring in one step. */
public record DetectSettings(TableSettings table, NormalData normal, FitSettings fit, ScoreSettings score) {
    public static final DetectSettings DEFAULT = new DetectSettings(
            TableSettings.AUTOMATIC, new NormalData.Unknown(), FitSettings.DEFAULT, ScoreSettings.DEFAULT);
}
