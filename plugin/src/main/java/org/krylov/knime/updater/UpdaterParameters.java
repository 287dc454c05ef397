package org.krylov.knime.updater;

import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.util.FilteredInputTableColumnsProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.knime.dialog.AlarmParameters;
import org.krylov.knime.dialog.Optionals;
import org.krylov.knime.dialog.Sensitivity;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.dialog.Suggested;
import org.krylov.knime.node.Steps;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.UpdateSettings;

@LoadDefaultsForAbsentFields
final class UpdaterParameters implements NodeParameters {
    enum Normal {
        @Label(value = "Those not flagged", description = "The model follows a slow drift, and learns no fault.")
        UNFLAGGED,
        @Label(value = "A column says so", description = """
                Flagged or not, the rows that you mark are learnt. This is how a repair or a new product becomes \
                the normal.""")
        COLUMN
    }

    @Widget(title = "Which new rows are normal?", description = "The model learns these rows, and no others.")
    @ValueSwitchWidget
    @ValueReference(NormalValue.class)
    @Persist(configKey = "normal")
    Normal normal = Normal.UNFLAGGED;

    @Widget(title = "Column that marks the normal rows", description = """
            It holds true, yes or 1 in the normal rows, and false, no, 0 or nothing in the others.""")
    @ChoicesProvider(ColumnsOfNewRows.class)
    @Effect(predicate = ColumnIsChosen.class, type = EffectType.SHOW)
    @Persist(configKey = "normal_column")
    String normalColumn = "";

    @Widget(title = "Forget old behaviour after (normal rows)", description = """
            The model rests on this many of each group's latest normal rows. With fewer it adapts sooner; with more it \
            remembers rare but normal days, such as weekends. If not set, it keeps as many as it has now, and at \
            least 1,000.""")
    @OptionalWidget(defaultProvider = Suggested.KeptRows.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "kept_rows")
    Optional<Integer> keptRows = Optional.empty();

    @Widget(title = Sensitivity.TITLE, description = Sensitivity.HELP)
    @ValueSwitchWidget
    @Persist(configKey = "sensitivity")
    Sensitivity sensitivity = Sensitivity.NORMAL;

    @Widget(title = AlarmParameters.RATE_TITLE, description = """
            The share of normal rows that may be flagged: 0.001 is one row in a thousand. Set it as in the Scorer.""")
    @NumberInputWidget(
            minValidation = IsPositiveDoubleValidation.class,
            maxValidation = AlarmParameters.HighestRate.class)
    @Advanced
    @Persist(configKey = "false_alarm_rate")
    double falseAlarmRate = UpdateSettings.DEFAULT.falseAlarmRate();

    @Widget(title = SeriesParameters.DATE_ORDER_TITLE, description = SeriesParameters.DATE_ORDER_HELP)
    @ValueSwitchWidget
    @Advanced
    @Persist(configKey = "date_order")
    DateOrder dateOrder = DateOrder.AUTOMATIC;

    UpdateSettings settings() {
        return new UpdateSettings(
                normal == Normal.COLUMN
                        ? Optional.of(Optionals.required(
                                normalColumn, "No column that marks the normal rows is chosen. Pick one."))
                        : Optional.empty(),
                Optionals.integer(keptRows),
                sensitivity.scale(falseAlarmRate),
                dateOrder);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(this::settings);
    }

    interface NormalValue extends ParameterReference<Normal> {}

    static final class ColumnIsChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(NormalValue.class).isOneOf(Normal.COLUMN);
        }
    }

    /** The model is on port 0, which column choices read unless they are told otherwise. */
    static final class ColumnsOfNewRows implements FilteredInputTableColumnsProvider {
        @Override
        public int getInputTableIndex() {
            return 1;
        }

        @Override
        public boolean isIncluded(DataColumnSpec column) {
            return true;
        }
    }
}
