package org.krylov.knime.preparer;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.krylov.knime.dialog.Optionals;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.settings.Combine;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.task.Prepare;

@LoadDefaultsForAbsentFields
final class PreparerParameters implements NodeParameters {
    @Section(title = "Result")
    interface ResultSection {}

    @Section(title = "Your table")
    @After(ResultSection.class)
    interface TableSection {}

    enum Every {
        @Label(value = "Automatic", description = "A round step that suits how far apart your rows are.")
        AUTOMATIC,
        @Label(value = "Choose", description = "The step that you give below.")
        CHOSEN
    }

    enum Unit {
        @Label("Milliseconds")
        MILLISECOND,
        @Label("Seconds")
        SECOND,
        @Label("Minutes")
        MINUTE,
        @Label("Hours")
        HOUR,
        @Label("Days")
        DAY,
        @Label("Weeks")
        WEEK,
        @Label("Months")
        MONTH,
        @Label("Quarters")
        QUARTER,
        @Label("Years")
        YEAR,
        @Label("Units of a numeric time column")
        NUMBER
    }

    enum Value {
        @Label(value = "Automatic", description = """
                The average; the count of rows if nothing is measured; the last value if the node has found a tag \
                export.""")
        AUTOMATIC,
        @Label(value = "Average", description = "For sensors. A step without a reading is left empty.")
        MEAN,
        @Label(value = "Sum", description = "For sales and amounts. A step without a row gets 0.")
        SUM,
        @Label(value = "Count of rows", description = "For logs of events. A step without a row gets 0.")
        COUNT,
        @Label(value = "Last value", description = """
                For values that are written only when they change. Each is carried forward to the next one, but not \
                across an outage. To carry it further, set the gap length in the advanced settings.""")
        LAST,
        @Label(value = "Minimum", description = "The lowest reading. A step without one is left empty.")
        MIN,
        @Label(value = "Maximum", description = "The highest reading. A step without one is left empty.")
        MAX
    }

    enum Times {
        @Label(value = "Down a column", description = "Each row has its date or time in a column.")
        DOWN,
        @Label(value = "Across the top", description = """
                The columns are named after their times, such as 2025-03, Mar 2025 or 2025 Q1; or Jan, Feb and so on \
                beside a column named Year. Each row is one series, named by its other cells.""")
        ACROSS
    }

    enum Names {
        @Label(value = "Automatic", description = """
                A table with columns such as <i>Tag</i>, <i>Time</i> and <i>Value</i> gets a column for each tag. In \
                any other, the measurements stand side by side already.""")
        AUTOMATIC,

        @Label(value = "Its own column", description = "Flow and Pressure stand side by side already.")
        COLUMNS,
        @Label(value = "Its name in a column", description = """
                One column names the tag or sensor, and another holds the values of all of them. Each name becomes a \
                column of the result.""")
        ROWS
    }

    @Widget(title = "Time step", description = "How much time each row of the result covers.")
    @ValueSwitchWidget
    @ValueReference(EveryValue.class)
    @Layout(ResultSection.class)
    @Persist(configKey = "every")
    Every every = Every.AUTOMATIC;

    @Widget(title = "One row every", description = "With the unit below: 15 minutes, 1 day.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = StepIsChosen.class, type = EffectType.SHOW)
    @Layout(ResultSection.class)
    @Persist(configKey = "step_count")
    double stepCount = 1;

    @Widget(title = "Unit", description = "What the number above counts.")
    @Effect(predicate = StepIsChosen.class, type = EffectType.SHOW)
    @Layout(ResultSection.class)
    @Persist(configKey = "step_unit")
    Unit stepUnit = Unit.HOUR;

    @Widget(title = "Value for each step", description = "What becomes of the rows that fall into one step.")
    @Layout(ResultSection.class)
    @Persist(configKey = "combine")
    Value combine = Value.AUTOMATIC;

    @Widget(title = "The dates or times run", description = "Where your table has its dates or times.")
    @ValueSwitchWidget
    @Layout(TableSection.class)
    @Persist(configKey = "times")
    Times times = Times.DOWN;

    @Widget(title = "Each measurement has", description = "How your table tells flow from pressure.")
    @ValueSwitchWidget
    @ValueReference(NamesValue.class)
    @Layout(TableSection.class)
    @Persist(configKey = "names")
    Names names = Names.AUTOMATIC;

    @Widget(title = "Column with the names (tags)", description = "Each different name in it becomes a column.")
    @ChoicesProvider(AllColumnsProvider.class)
    @Effect(predicate = NamesAreInRows.class, type = EffectType.SHOW)
    @Layout(TableSection.class)
    @Persist(configKey = "names_column")
    String namesColumn = "";

    @Layout(TableSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    PrepareSettings settings(DataTableSpec table) {
        return names == Names.AUTOMATIC
                ? Prepare.withTagsFound(InputTable.columnsOf(table), series.settings(table), chosen())
                : chosen();
    }

    private PrepareSettings chosen() {
        return new PrepareSettings(
                every == Every.CHOSEN
                        ? Optional.of(new Step(stepCount, Step.Unit.valueOf(stepUnit.name())))
                        : Optional.empty(),
                combine == Value.AUTOMATIC ? Optional.empty() : Optional.of(Combine.valueOf(combine.name())),
                names == Names.ROWS
                        ? Optional.of(Optionals.required(
                                namesColumn, "No column with the names is chosen. Pick the one that names the tags."))
                        : Optional.empty(),
                times == Times.ACROSS);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            chosen();
        });
    }

    interface EveryValue extends ParameterReference<Every> {}

    interface NamesValue extends ParameterReference<Names> {}

    static final class StepIsChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(EveryValue.class).isOneOf(Every.CHOSEN);
        }
    }

    static final class NamesAreInRows implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(NamesValue.class).isOneOf(Names.ROWS);
        }
    }
}
