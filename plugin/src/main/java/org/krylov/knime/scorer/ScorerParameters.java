package org.krylov.knime.scorer;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.krylov.knime.dialog.AlarmParameters;
import org.krylov.knime.dialog.Sensitivity;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.node.Steps;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;

@LoadDefaultsForAbsentFields
final class ScorerParameters implements NodeParameters {
    @Widget(title = Sensitivity.TITLE, description = Sensitivity.HELP)
    @ValueSwitchWidget
    @Persist(configKey = "sensitivity")
    Sensitivity sensitivity = Sensitivity.NORMAL;

    @Persist(configKey = "alarms")
    AlarmParameters alarms = new AlarmParameters();

    @Widget(title = SeriesParameters.DATE_ORDER_TITLE, description = SeriesParameters.DATE_ORDER_HELP)
    @ValueSwitchWidget
    @Advanced
    @Persist(configKey = "date_order")
    DateOrder dateOrder = DateOrder.AUTOMATIC;

    ScoreSettings settings() {
        return alarms.settings(sensitivity);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(this::settings);
    }
}
