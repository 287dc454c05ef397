package org.krylov.knime.events;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.dialog.ScoredTableParameters;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Events;

/** Anomaly Events: merges flagged rows into ranked events. */
public final class EventsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Turns a scored table into a short list of incidents, the worst first. For example, 24 flagged rows of \
            one afternoon become one row that says "Flow was too low for 4 hours", ready to paste into a \
            message.</p>
            <p>Each event has its <b>Start</b>, <b>End</b> and <b>Peak</b>, its length in <b>Rows</b>, its <b>Peak \
            score</b>, the signal most to blame, its <b>Kind</b> and a <b>Description</b> in one sentence. The times \
            are row numbers if the table has no time column. A stretch without data is an event too.</p>
            <p>After the Abnormality Scorer or the Anomaly Detector, the node finds its columns by itself. For the \
            scores of another detector, choose the score column and set a threshold.</p>""";

    public EventsNodeFactory() {
        super(DefaultNode.create()
                .name("Anomaly Events")
                .icon("icon.png")
                .shortDescription("Lists the incidents in a scored table, the worst first, each with a sentence.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Scored table", "From the Abnormality Scorer or the Anomaly Detector.")
                        .addOutputTable("Events", "One row per event, the most abnormal first."))
                .model(Steps.model(
                        ScoredTableParameters.class, 0, EventsNodeFactory::configure, EventsNodeFactory::execute))
                .nodeType(NodeType.Manipulator)
                .keywords("incident", "alarm", "alert", "episode", "rank", "time series", "Krylov"));
    }

    private static void configure(ScoredTableParameters parameters, Plan plan) {
        Events.columns(plan.columns(), parameters.roles(plan.spec()), parameters.events())
                .ifPresent(columns -> plan.table(0, columns));
    }

    private static void execute(ScoredTableParameters parameters, Run run) {
        run.warn(parameters.warning());
        InputTable input = run.table();
        try (Events.Result result =
                Events.run(input, parameters.roles(input.spec()), parameters.events(), run.stage(0.95))) {
            run.write(0, "Event", result.events(), 0.05);
            run.warn(result.caveat());
            run.warn(result.warning());
        }
    }
}
