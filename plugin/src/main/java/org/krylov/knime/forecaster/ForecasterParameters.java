package org.krylov.knime.forecaster;

import java.util.Optional;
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
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.knime.dialog.HolidayParameters;
import org.krylov.knime.dialog.Optionals;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.dialog.Suggested;
import org.krylov.knime.node.Steps;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings;

@LoadDefaultsForAbsentFields
final class ForecasterParameters implements NodeParameters {
    @Section(title = "Forecast")
    interface ForecastSection {}

    @Section(title = "Your table")
    @After(ForecastSection.class)
    interface SeriesSection {}

    @Section(title = "Estimator")
    @Advanced
    @After(SeriesSection.class)
    interface FitSection {}

    @Widget(title = "Steps ahead", description = """
            How many rows to forecast past the end, at the time column's own step: 24 is one day of hourly data.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(ForecastSection.class)
    @Persist(configKey = "horizon")
    int horizon = ForecastSettings.DEFAULT.horizon();

    @Widget(title = "Confidence interval (0.9 is 90%)", description = """
            The share of future values that should fall between the lower and the upper bound.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = HighestLevel.class)
    @Layout(ForecastSection.class)
    @Persist(configKey = "level")
    double level = ForecastSettings.DEFAULT.level();

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    @Widget(title = "Context columns whose future is known", description = """
            Columns that explain the signals, such as a planned price or a promotion: numbers, text, or true and false. \
            Append rows that have the time and the context but no signal. Those rows are then forecast, whatever the \
            steps ahead.""")
    @ChoicesProvider(AllColumnsProvider.class)
    @Layout(SeriesSection.class)
    @Persist(configKey = "context_columns")
    String[] context = {};

    @Layout(SeriesSection.class)
    @Persist(configKey = "holidays")
    HolidayParameters holidays = new HolidayParameters();

    @Widget(title = "Set the window (in rows)", description = """
            How many of the latest rows a forecast starts from. If not set, the window that forecasts held-out rows \
            best is taken.""")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(FitSection.class)
    @Persist(configKey = "window")
    Optional<Integer> window = Optional.empty();

    @Widget(title = "Set the kernel scale", description = """
            As a multiple of the scale that the data's spread suggests. A larger one follows finer detail, a smaller \
            one gives a smoother, more linear forecast. If not set, it is chosen on held-out rows.""")
    @OptionalWidget(defaultProvider = Suggested.One.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(FitSection.class)
    @Persist(configKey = "kernel_scale")
    Optional<Double> kernelScale = Optional.empty();

    ForecastSettings settings() {
        return new ForecastSettings(
                horizon, level, Optionals.integer(window), Optionals.number(kernelScale), holidays.code());
    }

    TableSettings table(DataTableSpec spec) {
        return series.settings(spec).withContext(Optionals.texts(context));
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            settings();
        });
    }

    /** Catches a percentage as it is typed. */
    static final class HighestLevel extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.HIGHEST_LEVEL;
        }
    }
}
