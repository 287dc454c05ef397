package org.krylov.settings;

/**
 * How rows are scored and flagged. None of it needs a new fit.
 *
 * @param falseAlarmRate the share of normal rows that may be flagged
 * @param perSignal whether each signal also gets a score column of its own
 * @param expected whether each signal also gets its expected value, and the band that holds its normal values
 */
public record ScoreSettings(Alignment alignment, double falseAlarmRate, boolean perSignal, boolean expected) {
    public static final ScoreSettings DEFAULT = new ScoreSettings(Alignment.CENTRED, 0.001, false);

    public ScoreSettings {
        Limits.require(
                "The false alarm rate",
                falseAlarmRate,
                Limits.LOWEST_FALSE_ALARM_RATE,
                Limits.HIGHEST_FALSE_ALARM_RATE);
    }

    /** Without expected values. */
    public ScoreSettings(Alignment alignment, double falseAlarmRate, boolean perSignal) {
        this(alignment, falseAlarmRate, perSignal, false);
    }

    /** The score above which a row is flagged. A score of s is passed by one normal row in 10<sup>s</sup>. */
    public double threshold() {
        return -Math.log10(falseAlarmRate);
    }
}
