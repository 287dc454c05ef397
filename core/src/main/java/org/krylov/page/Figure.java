package org.krylov.page;

import java.util.List;
import org.krylov.time.TimeAxis;

/**
 * What a still picture for a report shows: a few charts on one time axis. Every text in it is plain text.
 *
 * @param caption a few sentences under the title; may be empty
 * @param times rising, one for each value of a curve
 * @param shaded the stretch of time that the figure is about, as its two ends; empty for none
 */
public record Figure(
        String title, String caption, TimeUnit unit, double[] times, List<Double> shaded, List<Chart> charts) {
    /** What the times are. Those of a calendar are milliseconds from 1970 by the table's own clock. */
    public enum TimeUnit {
        NUMBER,
        DATE,
        TIME_OF_DAY,
        DATE_AND_TIME
    }

    /** What a curve stands for, from the back of a chart to its front. */
    public enum Look {
        BAND,
        INTERVAL,
        THRESHOLD,
        SIGNAL,
        SCORE,
        FORECAST,
        FLAGGED
    }

    public record Chart(String name, List<Curve> curves) {}

    /**
     * A line or, if it has two sides, the area between them. NaN leaves a gap.
     *
     * @param label for the key; may be empty
     */
    public record Curve(Look look, String label, List<double[]> sides) {}

    public static Figure withoutCharts(String title, String caption) {
        return new Figure(title, caption, TimeUnit.NUMBER, new double[0], List.of(), List.of());
    }

    static TimeUnit unit(TimeAxis axis) {
        return switch (axis) {
            case ROWS, INTEGER, NUMBER -> TimeUnit.NUMBER;
            case DATE -> TimeUnit.DATE;
            case TIME -> TimeUnit.TIME_OF_DAY;
            case DATE_TIME, ZONED_DATE_TIME -> TimeUnit.DATE_AND_TIME;
        };
    }
}
