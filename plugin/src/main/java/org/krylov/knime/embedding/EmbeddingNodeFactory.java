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
            <p>Puts each signal's recent past beside every row, so that one row describes a short stretch of the \
            series: its <i>state</i>. The lags follow the time column and stay within a group, so the table may be \
            unsorted and may mix many machines.</p>
            <p>The Krylov Operator Learner takes these columns as the state, just as they stand. Embed the table that \
            you score with the same settings. You need this node only to see or control the state: without it, the \
            Learner and the Anomaly Detector choose their own windows.</p>
            <p>A lag is missing where it would reach before the first row or across an outage.</p>""";

    public EmbeddingNodeFactory() {
        super(DefaultNode.create()
                .name("Delay Embedding")
                .icon("icon.png")
                .shortDescription("Appends lagged copies of any number of columns, by group and time.")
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
        InputTable input = run.table();
        try (Appended lags =
                Embed.run(input, parameters.series.settings(input.spec()), parameters.settings(), run.stage(0.5))) {
            run.append(0, lags, 0.5);
        }
    }
}
