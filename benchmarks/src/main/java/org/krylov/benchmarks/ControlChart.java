package org.krylov.benchmarks;

import java.util.function.DoubleUnaryOperator;
import org.krylov.series.Series;

/**
 * The control chart of KNIME's template "Anomaly Detection on IoT Data": each signal has a band of two cumulative
 * standard deviations about its cumulative mean, and a missing value is replaced by the last one.
 */
final class ControlChart {
    private static final double BAND = 2;

    private ControlChart() {}

    /** The template's own score: the share of the signals that are outside their bands. */
    static Scores alarms(Series series) {
        return score(series, deviations -> deviations > BAND ? 1 : 0);
    }

    /** The signals' mean distance from the centre line, in deviations, which ranks rows as no fixed band can. */
    static Scores distances(Series series) {
        return score(series, deviations -> deviations);
    }

    private static Scores score(Series series, DoubleUnaryOperator verdict) {
        double[] scores = new double[series.rows()];
        for (int signal = 0; signal < series.channels(); signal++) {
            double value = Double.NaN;
            double mean = 0;
            double squares = 0;
            int count = 0;
            for (int row = 0; row < scores.length; row++) {
                double cell = series.channel(signal)[row];
                value = Double.isNaN(cell) ? value : cell;
                if (!Double.isNaN(value)) {
                    double gap = value - mean;
                    mean += gap / ++count;
                    squares += gap * (value - mean);
                    double deviations = squares > 0 ? Math.abs(value - mean) / Math.sqrt(squares / (count - 1)) : 0;
                    scores[row] += verdict.applyAsDouble(deviations) / series.channels();
                }
            }
        }
        return new Scores(scores, scores);
    }
}
