package org.krylov.knime.updater;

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
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.task.Update;

/** Model Updater: keeps a model up to date with new rows. */
public final class UpdaterNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final int TABLE = 1;

    private static final String DESCRIPTION = """
            <p>Keeps a model up to date in a workflow that runs on a schedule. For example, every hour you read the \
            saved model and that hour's rows, pass both to this node, send its new events to whoever should know, and \
            save its model for the next run.</p>
            <p>The model learns the rows that it does not flag, so it follows a slow drift and does not get used to a \
            fault. After a repair or a change of product, choose a column that says which rows are normal. Machines \
            that the model has not seen are added, and rows that come twice are learnt once.</p>
            <p>The model also remembers the last rows, so the next ones need no history sent along if the table has a \
            time column. Connect an Abnormality Scorer to the model <i>before</i> the update, not to this node's.</p>""";

    public UpdaterNodeFactory() {
        super(DefaultNode.create()
                .name("Model Updater")
                .icon("icon.png")
                .shortDescription("Teaches a model the new normal rows, and lists the events not reported before.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort(
                                "Model", "From the Krylov Operator Learner or the Model Reader.", ModelPort.type())
                        .addInputTable("New rows", "The rows since the last run. They may overlap earlier ones.")
                        .addOutputPort("Updated model", "For the Model Writer, and the next run.", ModelPort.type())
                        .addOutputTable(
                                "New events",
                                "The events that begin in the new rows. One that goes on is not listed again."))
                .model(Steps.model(
                        UpdaterParameters.class, TABLE, UpdaterNodeFactory::configure, UpdaterNodeFactory::execute))
                .nodeType(NodeType.Learner)
                .keywords(
                        "anomaly model update",
                        "retrain",
                        "incremental",
                        "online learning",
                        "drift",
                        "schedule",
                        "monitoring",
                        "alert",
                        "Krylov"));
    }

    private static void configure(UpdaterParameters parameters, Plan plan) {
        ModelHeader header = plan.input(MODEL, ModelSpec.class).header();
        Update.columns(header, plan.columns(), parameters.settings()).ifPresent(events -> plan.table(1, events));
        plan.output(0, new ModelSpec(header));
    }

    private static void execute(UpdaterParameters parameters, Run run) throws IOException {
        FileStore file = ModelPort.newFile(run.context());
        try (Model model = run.input(MODEL, ModelPort.class).open(run.stage(0.02));
                Update.Result result = Update.run(
                        model,
                        run.table(),
                        parameters.settings(),
                        file.getFile().toPath(),
                        run.stage(0.96))) {
            run.output(0, new ModelPort(new ModelSpec(model.header()), file));
            run.write(1, "Event", result.events().events(), 0.02);
            run.warn(result.warning());
        }
    }
}
