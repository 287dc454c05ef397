package org.krylov.knime.detector;

import java.util.Objects;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.krylov.settings.NormalData;

/** Which rows are known to be normal. */
@LoadDefaultsForAbsentFields
final class NormalDataParameters implements NodeParameters {
    enum Known {
        @Label(value = "Not known", description = """
                Each part of the series is judged by what the other parts show. This works while anomalies are rare \
                and do not repeat exactly.""")
        NO,
        @Label(value = "First rows", description = "The first rows of each group, in time order, are normal.")
        FIRST_ROWS,
        @Label(value = "Before a date", description = "All rows before a date or time are normal.")
        BEFORE
    }

    @Widget(title = "Which rows are normal?", description = """
            If you know of a stretch in which all was well, say so: faults that last or recur are then found too.""")
    @ValueSwitchWidget
    @ValueReference(KnownValue.class)
    @Persist(configKey = "known")
    Known known = Known.NO;

    @Widget(title = "Number of normal rows", description = """
            Counted within each group. They should hold several repeats of every normal pattern. 0 means that none are \
            known.""")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = IsFirstRows.class, type = EffectType.SHOW)
    @Persist(configKey = "rows")
    int rows = 1000;

    @Widget(title = "Normal before", description = """
            A date such as 2025-03-31, a date and time such as 2025-03-31 18:00, or a number if the time column \
            counts.""")
    @TextInputWidget(placeholder = "2025-03-31 18:00")
    @Effect(predicate = IsBefore.class, type = EffectType.SHOW)
    @Persist(configKey = "before")
    String before = "";

    NormalData settings() {
        return switch (known) {
            case NO -> new NormalData.Unknown();
            case FIRST_ROWS -> rows == 0 ? new NormalData.Unknown() : new NormalData.FirstRows(rows);
            case BEFORE -> new NormalData.Before(Objects.toString(before, ""));
        };
    }

    interface KnownValue extends ParameterReference<Known> {}

    static final class IsFirstRows implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(KnownValue.class).isOneOf(Known.FIRST_ROWS);
        }
    }

    static final class IsBefore implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(KnownValue.class).isOneOf(Known.BEFORE);
        }
    }
}
