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
            <p>Checks a detector against the faults that you already know of. For example, mark last year's \
            breakdowns in a column, and see that 9 of the 10 were found, 4 rows after they began, with 2 false \
            alarms. It takes the scores of any detector, so you can compare several on your own data.</p>
            <p><b>Event recall</b> is the share of known faults that raised an alarm, and <b>Event precision</b> the \
            share of alarms that were real. <b>Detection delay</b> is how many rows late they came. <b>AUC-ROC</b>, \
            <b>Average precision</b> and <b>VUS-PR</b> grade how well the scores put the faulty rows on top, \
            wherever the threshold is; 1 is best. VUS-PR forgives a score that is a little early or late.</p>
            <p>Keep the column of known faults out of the detector's signals, or it will find the marks \
            themselves.</p>""";

    public EvaluatorNodeFactory() {
        super(DefaultNode.create()
                .name("Anomaly Evaluator")
                .icon("icon.png")
                .shortDescription("Checks how many known faults a detector finds, and how many false alarms it raises.")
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
                .keywords("ROC", "AUC", "precision", "recall", "VUS-PR", "accuracy", "metrics", "Krylov"));
    }

    private static void configure(EvaluatorParameters parameters, Plan plan) {
        Evaluate.Columns columns =
                Evaluate.columns(plan.columns(), parameters.series.settings(plan.spec()), parameters.settings());
        if (columns.certain()) {
            plan.table(0, columns.metrics());
            plan.table(1, columns.curves());
        }
    }

    private static void execute(EvaluatorParameters parameters, Run run) {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        Evaluate.Result result =
                Evaluate.run(input, parameters.series.settings(input.spec()), parameters.settings(), run.stage(0.9));
        run.write(0, "Metric", result.metrics(), 0.02);
        run.write(1, "Point", result.curves(), 0.08);
        run.warn(result.warning());
    }
}
