package org.krylov.knime.evaluator;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Evaluate;

/** Anomaly Evaluator: judges scores against labels. */
public final class EvaluatorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Measures how well scores match the anomalies that you know of, for each group and overall. It takes the \
            scores of any detector, so you can compare several on your own data.</p>
            <p><b>AUC-ROC</b>, <b>average precision</b> and <b>VUS-PR</b> judge how the scores rank the rows, whatever \
            the threshold; 1 is best. VUS-PR forgives an alarm that is a little early or late, which suits time \
            series. <b>Event precision</b> and <b>recall</b>, the <b>detection delay</b> and the <b>false alarms</b> \
            judge the alarms as they were raised.</p>
            <p>Keep the label column out of the detector's signals, or it will find the labels themselves.</p>""";

    public EvaluatorNodeFactory() {
        super(DefaultNode.create()
                .name("Anomaly Evaluator")
                .icon("icon.png")
                .shortDescription("Measures anomaly scores against known labels.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Scores and labels", "A scored table with a column of true labels.")
                        .addOutputTable("Metrics", "The measures, overall and for each group.")
                        .addOutputTable(
                                "Curves",
                                "The points of the ROC, precision-recall and accuracy curves, for a Line Plot."))
                .model(Steps.model(
                        EvaluatorParameters.class, 0, EvaluatorNodeFactory::configure, EvaluatorNodeFactory::execute))
                .nodeType(NodeType.Other)
                .keywords("anomaly", "ROC", "AUC", "precision", "recall", "VUS-PR", "accuracy", "metrics", "Krylov"));
    }

    private static void configure(EvaluatorParameters parameters, Plan plan) {
        Evaluate.Columns columns =
                Evaluate.columns(plan.columns(), parameters.series.settings(plan.spec()), parameters.settings());
        plan.table(0, columns.metrics());
        plan.table(1, columns.curves());
    }

    private static void execute(EvaluatorParameters parameters, Run run) {
        InputTable input = run.table();
        Evaluate.Result result =
                Evaluate.run(input, parameters.series.settings(input.spec()), parameters.settings(), run.stage(0.9));
        run.write(0, "Metric", result.metrics(), 0.02);
        run.write(1, "Point", result.curves(), 0.08);
        run.warn(result.warning());
    }
}
