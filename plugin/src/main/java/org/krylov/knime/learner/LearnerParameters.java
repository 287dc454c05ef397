package org.krylov.knime.learner;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.krylov.knime.dialog.FitParameters;
import org.krylov.knime.dialog.HolidayParameters;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.dialog.SignalParameters;
import org.krylov.knime.node.Steps;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;

@LoadDefaultsForAbsentFields
final class LearnerParameters implements NodeParameters {
    @Section(title = "Your table")
    interface SeriesSection {}

    @Section(title = "What explains the signals")
    @After(SeriesSection.class)
    interface ContextSection {}

    @Section(title = "Estimator")
    @Advanced
    @After(ContextSection.class)
    interface FitSection {}

    @Section(title = "Output")
    @Advanced
    @After(FitSection.class)
    interface OutputSection {}

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    @Layout(ContextSection.class)
    @Persist(configKey = "signals")
    SignalParameters signals = new SignalParameters();

    @Layout(ContextSection.class)
    @Persist(configKey = "holidays")
    HolidayParameters holidays = new HolidayParameters();

    @Widget(title = "With groups, learn one shared model for all", description = """
            Learns one model from all groups together, which can then also score a group that it has not seen. Use it \
            for machines of one kind. Otherwise each group gets its own model, and all travel in the one model port.""")
    @Layout(SeriesSection.class)
    @Persist(configKey = "shared_model")
    boolean sharedModel = LearnSettings.DEFAULT.shared();

    @Layout(FitSection.class)
    @Persist(configKey = "fit")
    FitParameters fit = new FitParameters();

    @Widget(title = "List the spectrum", description = """
            Fills the second output with the operator's eigenvalues. Switch it off to save time on many groups.""")
    @Layout(OutputSection.class)
    @Persist(configKey = "spectrum")
    boolean spectrum = true;

    LearnSettings settings(DataTableSpec table) {
        return new LearnSettings(
                signals.addTo(series.settings(table)), fit.settings().withHolidays(holidays.code()), sharedModel);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            signals.addTo(TableSettings.AUTOMATIC);
            fit.settings();
            holidays.code();
        });
    }
}
