package org.krylov.time;

/**
 * How far apart a series' rows are, in the units of {@link TimeAxis#between}.
 *
 * @param step the usual step; 0 if no two rows differ in time
 * @param gap a longer pause than this is an outage
 * @param calendar whether both are lengths of time, and not plain numbers
 */
public record Pace(double step, double gap, boolean calendar) {
    /** The pace of rows that tell none: no pause is an outage. */
    public static final Pace UNKNOWN = new Pace(0, Double.MAX_VALUE, false);

    /** How many steps a pause stands for: one, unless it is an outage. */
    public long steps(double pause) {
        return pause > gap && step > 0 ? Math.round(Math.min(pause / step, Integer.MAX_VALUE)) : 1;
    }
}
