package org.krylov.forecast;

/**
 * How forecasts from held-out origins did, and what was chosen there. Errors are root mean squares over all steps, in
 * the signal's unit.
 *
 * @param lastValueError the error of repeating the last value
 * @param lastSeasonError the error of repeating the last season; NaN without a season
 * @param seasonRows the season's length; 0 without one
 * @param origins how many held-out origins there were
 * @param method the model that did best, in words
 * @param window its window in rows; 0 if it has none
 * @param kernelScale its kernel scale; NaN if it has none
 */
public record Accuracy(
        double error,
        double lastValueError,
        double lastSeasonError,
        int seasonRows,
        int origins,
        String method,
        int window,
        double kernelScale) {}
