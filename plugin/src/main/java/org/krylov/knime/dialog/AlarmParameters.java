package org.krylov.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.krylov.settings.Alignment;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoreSettings;

/** How rows are scored and flagged. */
@LoadDefaultsForAbsentFields
public final class AlarmParameters implements NodeParameters {
    @Widget(title = "False alarm rate (share of normal rows)", description = """
            The share of normal rows that may be flagged: 0.001 is one row in a thousand. Lower it for fewer alarms, \
            raise it to catch fainter anomalies. It moves the threshold and leaves the scores as they are.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = HighestRate.class)
    @Persist(configKey = "false_alarm_rate")
    double falseAlarmRate = ScoreSettings.DEFAULT.falseAlarmRate();

    @Widget(title = "Alignment (Live uses no later rows)", description = """
            <b>Centred</b> gives a high score to the rows that caused it, and looks a little ahead to do so. Use it to \
            look back at recorded data. <b>Live</b> uses no later row, so a score never changes when more rows \
            arrive, but it may rise a few rows late.""")
    @ValueSwitchWidget
    @Persist(configKey = "alignment")
    Alignment alignment = ScoreSettings.DEFAULT.alignment();

    @Widget(title = "Add expected values", description = """
            Gives each signal X the columns <i>X expected</i>, <i>X lower</i> and <i>X upper</i>. The expected value \
            follows the normal course through a fault, and the band is meant to hold all normal rows but the false \
            alarm rate. The view draws it behind the signal.""")
    @Persist(configKey = "expected")
    @Migration(OffInSavedNodes.class)
    boolean expected = true;

    @Widget(title = "Add a score column for each signal", description = """
            Shows how abnormal each signal is by itself, beside the score of the whole row.""")
    @Advanced
    @Persist(configKey = "signal_scores")
    boolean signalScores = ScoreSettings.DEFAULT.perSignal();

    public ScoreSettings settings() {
        return new ScoreSettings(alignment, falseAlarmRate, signalScores, expected);
    }

    /** Catches a percentage as it is typed. */
    static final class HighestRate extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.HIGHEST_FALSE_ALARM_RATE;
        }
    }
}
