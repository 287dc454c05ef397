package org.krylov.knime.dialog;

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
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.krylov.knime.node.Steps;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;

/** The dialog of the two nodes that take a scored table to events: Anomaly Events and Anomaly View. */
@LoadDefaultsForAbsentFields
public final class ScoredTableParameters implements NodeParameters {
    /** Also asked by the Evaluator. */
    public static final String SCORE_TITLE = "Choose the score column";

    public static final String SCORE_HELP = """
            Any numeric column in which higher means more abnormal, also from another detector. If not chosen, it is \
            the last <i>Anomaly score</i> column.""";

    @Section(title = "Events")
    interface EventsSection {}

    @Section(title = "Scores")
    @After(EventsSection.class)
    interface ScoresSection {}

    @Section(title = "Your table (as in scoring, unless changed)")
    @Advanced
    @After(ScoresSection.class)
    interface SeriesSection {}

    @Layout(EventsSection.class)
    @Persist(configKey = "events")
    EventParameters events = new EventParameters();

    @Widget(title = SCORE_TITLE, description = SCORE_HELP)
    @ChoicesProvider(NumericColumns.class)
    @Layout(ScoresSection.class)
    @Persist(configKey = "score_column")
    Optional<String> scoreColumn = Optional.empty();

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    public ScoredSettings roles(DataTableSpec table) {
        return new ScoredSettings(series.settings(table), Optionals.text(scoreColumn));
    }

    public Optional<String> warning() {
        return series.warning();
    }

    public EventSettings events() {
        return events.settings();
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            events();
        });
    }
}
