package org.krylov.knime.embedding;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Appended;
import org.krylov.task.Embed;

/** Delay Embedding: appends lagged copies of the signals. */
public final class EmbeddingNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Puts earlier values beside each row, as if you had copied a column in a spreadsheet and shifted it \
            down. For example, with a window of 3, <i>Flow</i> gets the columns <i>Flow(0)</i>, <i>Flow(-1)</i> and \
            <i>Flow(-2)</i>: its value now, one row ago and two rows ago. The copies follow the time column and stay \
            within a group, so the table may be unsorted and may mix many machines. A copy is missing where it would \
            reach before the first row or across an outage.</p>
            <p>You do not need this node to find anomalies: the Anomaly Detector and the Krylov Operator Learner \
            look back by themselves. After this node, they look at exactly these columns instead. The table that you \
            score then needs the same copies.</p>""";

    public EmbeddingNodeFactory() {
        super(DefaultNode.create()
                .name("Delay Embedding")
                .icon("icon.png")
                .shortDescription("Puts the earlier values of each column beside every row, by group and time.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Series", "One row per time step, with one or more numeric columns.")
                        .addOutputTable(
                                "Series with lags",
                                "The input's rows in their order, with the lagged columns appended."))
                .model(Steps.model(
                        EmbeddingParameters.class, 0, EmbeddingNodeFactory::configure, EmbeddingNodeFactory::execute))
                .nodeType(NodeType.Manipulator)
                .keywords("lag", "window", "sliding window", "shift", "time series", "Takens", "state", "Krylov"));
    }

    private static void configure(EmbeddingParameters parameters, Plan plan) {
        plan.appended(0, Embed.columns(plan.columns(), parameters.series.settings(plan.spec()), parameters.settings()));
    }

    private static void execute(EmbeddingParameters parameters, Run run) throws CanceledExecutionException {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        try (Appended lags =
                Embed.run(input, parameters.series.settings(input.spec()), parameters.settings(), run.stage(0.5))) {
            run.append(0, lags, 0.5);
        }
    }
}
