package org.krylov.knime.embedding;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.node.Steps;
import org.krylov.settings.EmbedSettings;

@LoadDefaultsForAbsentFields
final class EmbeddingParameters implements NodeParameters {
    @Section(title = "Your table")
    interface SeriesSection {}

    @Section(title = "Earlier values")
    @After(SeriesSection.class)
    interface LagsSection {}

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    @Widget(title = "Window (values per signal)", description = """
            How many values of each signal stand in one row, the row's own included. Make it about as long as the \
            shortest pattern that you care about.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(LagsSection.class)
    @Persist(configKey = "window")
    int window = EmbedSettings.DEFAULT.window();

    @Widget(title = "Lag interval (rows from one value to the next)", description = """
            A window of 4 with an interval of 6 holds the values of now and of 6, \
            12 and 18 rows ago.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(LagsSection.class)
    @Persist(configKey = "lag_interval")
    int lagInterval = EmbedSettings.DEFAULT.interval();

    EmbedSettings settings() {
        return new EmbedSettings(window, lagInterval);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            settings();
        });
    }
}
