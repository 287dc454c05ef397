package org.krylov.knime.evaluator;

import java.util.Optional;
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
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.krylov.knime.dialog.NumericColumns;
import org.krylov.knime.dialog.Optionals;
import org.krylov.knime.dialog.ScoredTableParameters;
import org.krylov.knime.dialog.SeriesParameters;
import org.krylov.knime.dialog.Suggested;
import org.krylov.knime.node.Steps;
import org.krylov.settings.EvaluateSettings;

@LoadDefaultsForAbsentFields
final class EvaluatorParameters implements NodeParameters {
    @Section(title = "Known faults")
    interface LabelsSection {}

    @Section(title = "Scores")
    @After(LabelsSection.class)
    interface ScoresSection {}

    @Section(title = "Your table (as in scoring, unless changed)")
    @Advanced
    @After(ScoresSection.class)
    interface SeriesSection {}

    @Widget(title = "Choose the label column (marks the faults)", description = """
            The column that says which rows really were abnormal: true and false, 0 and 1, or text. If not chosen, it is the \
            column whose name says so, such as <i>Label</i> or <i>anomaly</i>.""")
    @ChoicesProvider(AllColumnsProvider.class)
    @Layout(LabelsSection.class)
    @Persist(configKey = "label_column")
    Optional<String> labelColumn = Optional.empty();

    @Widget(title = "Name the label that means abnormal", description = """
            Rows with this label are abnormal and all others normal. If not named, true, any number but 0, and words \
            such as "anomaly" mean abnormal.""")
    @Layout(LabelsSection.class)
    @Persist(configKey = "abnormal_label")
    Optional<String> abnormalLabel = Optional.empty();

    @Widget(title = ScoredTableParameters.SCORE_TITLE, description = ScoredTableParameters.SCORE_HELP)
    @ChoicesProvider(NumericColumns.class)
    @Layout(ScoresSection.class)
    @Persist(configKey = "score_column")
    Optional<String> scoreColumn = Optional.empty();

    @Widget(title = "Flag the rows whose score is above", description = """
            Your own threshold. Rows that score above it count as alarms, whatever <i>Is anomaly</i> says. AUC-ROC, average precision and \
            VUS-PR do not depend on it.""")
    @OptionalWidget(defaultProvider = Suggested.Threshold.class)
    @Layout(ScoresSection.class)
    @Persist(configKey = "threshold")
    Optional<Double> threshold = Optional.empty();

    @Widget(title = "Set the buffer of VUS-PR (in rows)", description = """
            VUS-PR gives part credit to a high score just before or after a labelled stretch; this is the widest such \
            margin. If not set, it is the period of the first signal.""")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Advanced
    @Layout(ScoresSection.class)
    @Persist(configKey = "buffer")
    Optional<Integer> buffer = Optional.empty();

    @Layout(SeriesSection.class)
    @Persist(configKey = "series")
    SeriesParameters series = new SeriesParameters();

    EvaluateSettings settings() {
        return new EvaluateSettings(
                Optionals.text(scoreColumn),
                Optionals.text(labelColumn),
                Optionals.text(abnormalLabel),
                Optionals.number(threshold),
                Optionals.integer(buffer));
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Steps.check(() -> {
            series.check();
            settings();
        });
    }
}
