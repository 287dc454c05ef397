package org.krylov.knime.view;

import java.io.IOException;
import org.knime.node.DefaultNode;
import org.krylov.knime.dialog.ScoredTableParameters;
import org.krylov.knime.node.PageNodeFactory;
import org.krylov.knime.node.PagePorts;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Events;
import org.krylov.task.Report;

/** Anomaly View: shows a scored table. */
public final class AnomalyViewNodeFactory extends PageNodeFactory {
    private static final String DESCRIPTION = """
            <p>Shows what went wrong in a scored table, and when. For example, click the top event to see the \
            afternoon on which a pump's flow fell out of its expected range. Flagged rows are red, each event is \
            listed with its sentence, and the worst machines and the signals to blame come first.</p>
            <p>Put it after the Abnormality Scorer or the Anomaly Detector, also inside a component or a data app. \
            It finds its columns by itself. The view does not share selections with other views.</p>
            <p>For a report or an e-mail, add the node's <i>Image</i> output port. It gives a picture of the top \
            event.</p>""";

    public AnomalyViewNodeFactory() {
        super(AnomalyViewNodeFactory::node, "The signals, their score and the ranked events on one time axis.");
    }

    private static DefaultNode node() {
        return DefaultNode.create()
                .name("Anomaly View")
                .icon("icon.png")
                .shortDescription("Shows the signals with their expected range, and lists the events.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(ports -> new PagePorts(ports)
                        .addInputTable("Scored table", "From the Abnormality Scorer or the Anomaly Detector.")
                        .addOutputImage(
                                "Image", "A picture of the top event with its sentence, for reports and e-mails."))
                .model(Steps.model(
                        ScoredTableParameters.class,
                        0,
                        AnomalyViewNodeFactory::configure,
                        AnomalyViewNodeFactory::execute))
                .nodeType(NodeType.Visualizer)
                .keywords("plot", "chart", "line plot", "dashboard", "data app", "time series", "Krylov");
    }

    private static void configure(ScoredTableParameters parameters, Plan plan) {
        plan.image();
        // There is no table to announce, but what the events need is what the view needs.
        Events.columns(plan.columns(), parameters.roles(plan.spec()), parameters.events());
    }

    private static void execute(ScoredTableParameters parameters, Run run) throws IOException {
        run.warn(parameters.warning());
        InputTable input = run.table();
        try (Report.Result report =
                Report.run(input, parameters.roles(input.spec()), parameters.events(), "", run.stage(1))) {
            run.show(report.html());
            run.draw(report.figure());
            run.warn(report.caveat());
            run.warn(report.warning());
        }
    }
}
