package org.krylov.knime.detector;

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
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.krylov.knime.dialog.AlarmParameters;
import org.krylov.knime.dialog.EventParameters;
import org.krylov.knime.dialog.FitParameters;
import org.krylov.knime.dialog.HolidayParameters;
import org.krylov.knime.dialog.Sensitivity;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.dialog.SignalParameters;
import org.krylov.knime.node.Steps;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.Reference;
import org.krylov.settings.TableSettings;

@LoadDefaultsForAbsentFields
final class DetectorParameters implements NodeParameters {
    @Section(title = "Your table")
    interface SeriesSection {}

    @Section(title = "What counts as unusual")
    @After(SeriesSection.class)
    interface NormalSection {}

    @Section(title = "What explains the signals")
    @Advanced
    @After(NormalSection.class)
    interface ContextSection {}

    @Section(title = "Scores")
    @Advanced
    @After(ContextSection.class)
    interface AlarmsSection {}

    @Section(title = "Events")
    @Advanced
    @After(AlarmsSection.class)
    interface EventsSection {}

    @Section(title = "Estimator")
    @Advanced
    @After(EventsSection.class)
    interface FitSection {}

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    @Layout(ContextSection.class)
    @Persist(configKey = "signals")
    SignalParameters signals = new SignalParameters();

    @Layout(ContextSection.class)
    @Persist(configKey = "holidays")
    HolidayParameters holidays = new HolidayParameters();

    @Layout(NormalSection.class)
    @Persist(configKey = "normal")
    NormalDataParameters normal = new NormalDataParameters();

    @Widget(title = "Also learn from the rest of the table", description = """
            What the table does often counts as normal, unless the normal rows plainly say otherwise. This gives far \
            fewer false alarms when the normal rows are few. Untick it to compare with the normal rows alone. Live \
            scoring never uses it.""")
    @Advanced
    @Layout(NormalSection.class)
    @Persist(configKey = "compare_with_table")
    boolean compareWithTable = true;

    @Widget(title = Sensitivity.TITLE, description = Sensitivity.HELP)
    @ValueSwitchWidget
    @Layout(NormalSection.class)
    @Persist(configKey = "sensitivity")
    Sensitivity sensitivity = Sensitivity.NORMAL;

    @Layout(AlarmsSection.class)
    @Persist(configKey = "alarms")
    AlarmParameters alarms = new AlarmParameters();

    @Layout(EventsSection.class)
    @Persist(configKey = "events")
    EventParameters events = new EventParameters();

    @Layout(FitSection.class)
    @Persist(configKey = "fit")
    FitParameters fit = new FitParameters();

    DetectSettings settings(DataTableSpec table) {
        return new DetectSettings(
                signals.addTo(series.settings(table)),
                normal.settings(),
                fit.settings().withHolidays(holidays.code()),
                alarms.settings(sensitivity),
                compareWithTable ? Reference.TABLE : Reference.TRAINING);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            signals.addTo(TableSettings.AUTOMATIC);
            normal.settings();
            alarms.settings(sensitivity);
            events.settings();
            fit.settings();
            holidays.code();
        });
    }
}
