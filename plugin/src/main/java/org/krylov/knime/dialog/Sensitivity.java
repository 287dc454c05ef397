package org.krylov.knime.dialog;

import java.math.BigDecimal;
import org.knime.node.parameters.widget.choices.Label;
import org.krylov.settings.Alignment;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoreSettings;

/** The false alarm rate in an analyst's words: a tenth of it, as it is, or tenfold. */
public enum Sensitivity {
    @Label(value = "Low", description = "Only clear cases. About 1 normal row in 10,000 is flagged.")
    LOW(-1),
    @Label(value = "Normal", description = "About 1 normal row in 1,000 is flagged.")
    NORMAL(0),
    @Label(value = "High", description = "Faint cases too. About 1 normal row in 100 is flagged.")
    HIGH(1);

    public static final String TITLE = "Sensitivity";

    public static final String HELP = """
            How readily a row is flagged. Lower it if you get too many alarms, raise it if you miss some. The scores \
            stay as they are. For other figures than those below, set the false alarm rate in the advanced settings.""";

    private final int powerOfTen;

    Sensitivity(int powerOfTen) {
        this.powerOfTen = powerOfTen;
    }

    /**
     * The rate that is used, given the one for normal sensitivity.
     *
     * @throws org.krylov.run.InputException if that one is past its limits, even where scaling would bring it within them
     */
    public double scale(double falseAlarmRate) {
        double typed = new ScoreSettings(Alignment.CENTRED, falseAlarmRate, false).falseAlarmRate();
        double rate = BigDecimal.valueOf(typed).scaleByPowerOfTen(powerOfTen).doubleValue();
        return Math.max(Limits.LOWEST_FALSE_ALARM_RATE, Math.min(Limits.HIGHEST_FALSE_ALARM_RATE, rate));
    }
}
