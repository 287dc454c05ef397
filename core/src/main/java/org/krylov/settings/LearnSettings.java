package org.krylov.settings;

/**
 * What is learnt from which columns.
 *
 * @param shared whether all groups share one model, which then also scores groups that it has not seen
 */
public record LearnSettings(TableSettings table, FitSettings fit, boolean shared) {
    public static final LearnSettings DEFAULT = new LearnSettings(TableSettings.AUTOMATIC, FitSettings.DEFAULT, false);
}
