package org.krylov.settings;

/** Learning and scoring in one step. */
public record DetectSettings(
        TableSettings table, NormalData normal, FitSettings fit, ScoreSettings score, Reference reference) {
    public static final DetectSettings DEFAULT = new DetectSettings(
            TableSettings.AUTOMATIC, new NormalData.Unknown(), FitSettings.DEFAULT, ScoreSettings.DEFAULT);

    public DetectSettings(TableSettings table, NormalData normal, FitSettings fit, ScoreSettings score) {
        this(table, normal, fit, score, Reference.TABLE);
    }

    /** Whether rows are also compared with the rest of the table, which only centred scores may be. */
    public boolean refersToTable() {
        return reference == Reference.TABLE && score.alignment() == Alignment.CENTRED;
    }
}
