package org.krylov.knime.dialog;

import java.util.List;
import java.util.Optional;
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
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.krylov.run.InputException;
import org.krylov.settings.TableSettings;
import org.krylov.settings.ValueSettings;

/** How the Detector and the Learner judge the signals. A model keeps it. */
@LoadDefaultsForAbsentFields
public final class SignalParameters implements NodeParameters {
    enum Counters {
        @Label(
                value = "Automatic",
                description = "Signals that only ever rise, but for resets, if the node works out what each column is.")
        AUTOMATIC,
        @Label(value = "Choose", description = "The signals that you pick below.")
        CHOSEN,
        @Label(value = "None", description = "Every signal is judged as it stands.")
        NONE
    }

    @Widget(title = "Context columns (weather, set point, product)", description = """
            Columns that explain the signals and raise no alarm themselves: the weather, a set point, the product, \
            on or off. A heating load that follows a cold spell is then normal, and the same load on a mild day is \
            not. They may hold numbers, text, or true and false.""")
    @ChoicesProvider(AllColumnsProvider.class)
    @Persist(configKey = "context_columns")
    String[] context = {};

    @Widget(title = "Running totals", description = """
            Signals that add up, such as a meter's reading. They are judged by how much they rise, and a reset or a \
            rollover is no anomaly.""")
    @ValueSwitchWidget
    @ValueReference(CountersValue.class)
    @Advanced
    @Persist(configKey = "counters")
    Counters counters = Counters.AUTOMATIC;

    @Widget(title = "Columns that are running totals", description = "The signals that are running totals.")
    @ChoicesProvider(NumericColumns.class)
    @Effect(predicate = CountersAreChosen.class, type = EffectType.SHOW)
    @Advanced
    @Persist(configKey = "counter_columns")
    String[] counterColumns = {};

    public TableSettings addTo(TableSettings table) {
        if (counters == Counters.CHOSEN && Optionals.texts(counterColumns).isEmpty()) {
            throw new InputException(
                    "No running total is chosen. Pick one, or set Running totals to Automatic or None.");
        }
        Optional<List<String>> totals =
                switch (counters) {
                    case AUTOMATIC -> Optional.empty();
                    case CHOSEN -> Optional.of(Optionals.texts(counterColumns));
                    case NONE -> Optional.of(List.of());
                };
        return table.withContext(Optionals.texts(context))
                .withValues(new ValueSettings(
                        totals, table.values().codes(), table.values().findCodes()));
    }

    interface CountersValue extends ParameterReference<Counters> {}

    static final class CountersAreChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(CountersValue.class).isOneOf(Counters.CHOSEN);
        }
    }
}
