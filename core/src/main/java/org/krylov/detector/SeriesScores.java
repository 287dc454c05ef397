package org.krylov.detector;

import java.util.List;

/**
 * One value per row of a series, NaN where the row has no score.
 *
 * @param score on the scale of {@link Calibration}
 * @param contributor the signal most to blame; empty with one signal
 * @param perSignal a score per signal; empty unless asked for
 * @param details the published estimator's abnormality, prediction error and prediction strength; else empty
 * @param notes what deserves a warning about these rows, each a sentence without its subject
 */
public record SeriesScores(
        double[] score, short[] contributor, List<double[]> perSignal, List<double[]> details, List<String> notes) {
    public SeriesScores(double[] score, short[] contributor, List<double[]> perSignal, List<double[]> details) {
        this(score, contributor, perSignal, details, List.of());
    }

    public SeriesScores withNotes(List<String> others) {
        return new SeriesScores(score, contributor, perSignal, details, others);
    }
}
