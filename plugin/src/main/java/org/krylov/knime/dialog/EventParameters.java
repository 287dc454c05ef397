package org.krylov.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.settings.EventSettings;

/** How flagged rows become events. */
@LoadDefaultsForAbsentFields
public final class EventParameters implements NodeParameters {
    @Widget(
            title = "Keep only the top events",
            description = "How many of the highest-ranked events are kept, over all groups.")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "top")
    Optional<Integer> top = Optional.empty();

    @Widget(
            title = "Shortest event (in rows)",
            description = "Shorter events are dropped. Raise it to ignore single spikes.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "shortest")
    int shortest = EventSettings.DEFAULT.shortest();

    @Widget(title = "Merge events this close (in rows)", description = """
            Flagged rows with at most this many other rows between them are one event. Raise it if one incident is \
            listed several times. If not set, it is chosen from the data.""")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "joining_gap")
    Optional<Integer> joiningGap = Optional.empty();

    @Widget(title = "Flag the rows whose score is above", description = """
            Your own threshold. Events are made of the rows that score above it, whatever <i>Is anomaly</i> says. One normal row in 100 \
            passes a score of 2, one in 1,000 a score of 3, and so on.""")
    @OptionalWidget(defaultProvider = Suggested.Threshold.class)
    @Persist(configKey = "threshold")
    Optional<Double> threshold = Optional.empty();

    @Widget(title = "Describe each event", description = """
            Adds the columns <i>Kind</i>, <i>Observed</i>, <i>Expected</i> and <i>Description</i>, which says in one \
            sentence what happened.""")
    @Persist(configKey = "describe")
    @Migration(OffInSavedNodes.class)
    boolean describe = true;

    @Widget(title = "List missing data as events", description = """
            An outage, a signal that goes blank and a machine that stops reporting while others go on are listed, with \
            no peak score. Regular pauses, such as nights and weekends, are not.""")
    @Persist(configKey = "silences")
    @Migration(OffInSavedNodes.class)
    boolean silences = true;

    public EventSettings settings() {
        return new EventSettings(
                Optionals.integer(joiningGap),
                shortest,
                Optionals.integer(top),
                Optionals.number(threshold),
                describe,
                silences);
    }
}
