package org.krylov.knime.learner;

import java.io.IOException;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.port.ModelPort;
import org.krylov.knime.port.ModelSpec;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Learn;

/** Krylov Operator Learner: learns a model of normal data. */
public final class LearnerNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Learns what is normal, so that the Abnormality Scorer can check new rows against it. For example, \
            give it a month in which a compressor ran well, and check each new day from then on. The rows should \
            hold several repeats of every normal pattern, such as weekdays and weekends. It needs no settings and no \
            examples of faults.</p>
            <p>Connect the model to the Abnormality Scorer, or save it with the Model Writer for later. The model \
            remembers which columns it was learnt from. For a single look at one table, the Anomaly Detector does \
            all this in one step.</p>
            <p>The method builds on Hashimoto et al., <i>Krylov Subspace Method for Nonlinear Dynamical Systems with \
            Random Noise</i> (JMLR, 2020). The paper's own estimator and its parameters are in the advanced \
            settings.</p>""";

    public LearnerNodeFactory() {
        super(DefaultNode.create()
                .name("Krylov Operator Learner")
                .icon("icon.png")
                .shortDescription("Learns what is normal, so that the Abnormality Scorer can check new rows.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Normal data", "Rows from a time in which the series behaved normally.")
                        .addOutputPort("Model", "All that scoring needs, for every group.", ModelPort.type())
                        .addOutputTable("Spectrum", "The operator's eigenvalues, with the cycle that each stands for.")
                        .addOutputTable("Fit summary", "What was fitted for each group, and on how many rows."))
                .model(Steps.model(
                        LearnerParameters.class, 0, LearnerNodeFactory::configure, LearnerNodeFactory::execute))
                .nodeType(NodeType.Learner)
                .keywords(
                        "anomaly model",
                        "outlier model",
                        "time series",
                        "train",
                        "fit",
                        "Koopman",
                        "Perron-Frobenius",
                        "Arnoldi",
                        "predictive maintenance model"));
    }

    private static void configure(LearnerParameters parameters, Plan plan) {
        Learn.Plan outputs = Learn.plan(plan.columns(), parameters.settings(plan.spec()));
        plan.output(0, new ModelSpec(outputs.header()));
        if (outputs.certain()) {
            plan.table(1, outputs.spectrum());
            plan.table(2, outputs.summary());
        }
    }

    private static void execute(LearnerParameters parameters, Run run) throws IOException {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        FileStore file = ModelPort.newFile(run.context());
        try (Learn.Result result = Learn.run(
                input,
                parameters.settings(input.spec()),
                file.getFile().toPath(),
                parameters.spectrum,
                run.stage(0.96))) {
            run.output(0, new ModelPort(new ModelSpec(result.header()), file));
            run.write(1, "Eigenvalue", result.spectrum(), 0.03);
            run.write(2, "Fit", result.summary(), 0.01);
            run.warn(result.warning());
        }
    }
}
