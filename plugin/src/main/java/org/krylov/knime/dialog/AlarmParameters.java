package org.krylov.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.Label;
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
    /** Also asked by the Updater. */
    public static final String RATE_TITLE = "False alarm rate at normal sensitivity";

    enum Use {
        @Label(value = "Past data", description = """
                For recorded data. A row is judged with the rows before and after it, so that a high score lies on \
                the rows that caused it.""")
        CENTRED,
        @Label(value = "Live data", description = """
                For rows that keep arriving. No later row is used, so a score never changes afterwards, but it may \
                rise a few rows late.""")
        LIVE
    }

    @Widget(title = "What is being checked?", description = "Whether a row's score may depend on later rows.")
    @ValueSwitchWidget
    @Persist(configKey = "alignment")
    Use use = Use.CENTRED;

    @Widget(title = "Add expected values", description = """
            Gives each signal X the columns <i>X expected</i>, <i>X lower</i> and <i>X upper</i>. They say what \
            X should have been, and between which limits it normally stays. The view draws that range behind the \
            signal.""")
    @Persist(configKey = "expected")
    @Migration(OffInSavedNodes.class)
    boolean expected = true;

    @Widget(title = RATE_TITLE, description = """
            The share of normal rows that may be flagged: 0.001 is one row in a thousand. Low sensitivity takes a \
            tenth of it, and high sensitivity ten times as much.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = HighestRate.class)
    @Advanced
    @Persist(configKey = "false_alarm_rate")
    double falseAlarmRate = ScoreSettings.DEFAULT.falseAlarmRate();

    @Widget(title = "Add a score column for each signal", description = """
            Shows how abnormal each signal is by itself, beside the score of the whole row.""")
    @Advanced
    @Persist(configKey = "signal_scores")
    boolean signalScores = ScoreSettings.DEFAULT.perSignal();

    public ScoreSettings settings(Sensitivity sensitivity) {
        return new ScoreSettings(
                Alignment.valueOf(use.name()), sensitivity.scale(falseAlarmRate), signalScores, expected);
    }

    /** Catches a percentage as it is typed. */
    public static final class HighestRate extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.HIGHEST_FALSE_ALARM_RATE;
        }
    }
}
