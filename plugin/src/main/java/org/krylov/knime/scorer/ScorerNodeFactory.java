package org.krylov.knime.scorer;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.port.ModelPort;
import org.krylov.knime.port.ModelSpec;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.task.Appended;
import org.krylov.task.Score;

/** Abnormality Scorer: scores a table with a model. */
public final class ScorerNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final int TABLE = 1;

    private static final String DESCRIPTION = """
            <p>Checks new rows against what the Krylov Operator Learner saw as normal, and flags the unusual ones. \
            For example, run it every morning on yesterday's readings. It finds the model's columns by name.</p>
            <p><b>Anomaly score</b> says how unusual a row is: one normal row in 100 passes a score of 2, one in \
            1,000 a score of 3, and so on. <b>Is anomaly</b> is true where the score is above <b>Anomaly \
            threshold</b>. With several signals, <b>Main contributor</b> names the one that is most out of line. If \
            you get too many alarms or too few, change <i>Sensitivity</i>.</p>
            <p>A row is judged together with the rows before it. The model remembers its last rows, so a table that \
            goes on from there needs nothing else; otherwise include some recent history. Follow this node with \
            Anomaly Events or Anomaly View. A model of the published estimator also adds <b>Abnormality</b>, \
            <b>Prediction error</b> and <b>Prediction strength</b>.</p>""";

    public ScorerNodeFactory() {
        super(DefaultNode.create()
                .name("Abnormality Scorer")
                .icon("icon.png")
                .shortDescription("Checks new rows against a learnt model, and flags the unusual ones.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort(
                                "Model", "From the Krylov Operator Learner or the Model Reader.", ModelPort.type())
                        .addInputTable("Series", "The rows to score, with the columns that the model was learnt from.")
                        .addOutputTable(
                                "Scored table", "The input's rows in their order, with scores and flags appended."))
                .model(Steps.model(
                        ScorerParameters.class, TABLE, ScorerNodeFactory::configure, ScorerNodeFactory::execute))
                .nodeType(NodeType.Predictor)
                .keywords(
                        "anomaly scoring",
                        "outlier scoring",
                        "time series",
                        "predictor",
                        "apply",
                        "alarm",
                        "monitoring",
                        "predictive maintenance scoring",
                        "Krylov"));
    }

    private static void configure(ScorerParameters parameters, Plan plan) {
        ModelHeader model = plan.input(MODEL, ModelSpec.class).header();
        plan.appended(0, Score.columns(model, plan.columns(), parameters.settings()));
    }

    private static void execute(ScorerParameters parameters, Run run) throws CanceledExecutionException {
        try (Model model = run.input(MODEL, ModelPort.class).open(run.stage(0.02));
                Appended scores =
                        Score.run(model, run.table(), parameters.settings(), parameters.dateOrder, run.stage(0.78))) {
            run.append(0, scores, 0.2);
        }
    }
}
