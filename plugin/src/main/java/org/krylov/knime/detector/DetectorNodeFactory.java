package org.krylov.knime.detector;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.CanceledExecutionException;
import org.knime.node.DefaultNode;
import org.krylov.knime.node.PageNodeFactory;
import org.krylov.knime.node.PagePorts;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.task.Appended;
import org.krylov.task.Detect;
import org.krylov.task.Events;
import org.krylov.task.Layout;
import org.krylov.task.Report;

/** Anomaly Detector: learns, scores, lists the events and shows them. */
public final class DetectorNodeFactory extends PageNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds what is unusual in measurements over time, and says what happened. For example, give it three \
            weeks of a pump's flow and pressure, and it reports: "Flow was too low for 4 hours from Thu 20 Mar \
            17:00: 77, where 136 (128 to 145) was expected." Connect a table, execute, and open the view. It needs \
            no settings and no examples of faults.</p>
            <p>The node learns what is normal from the table itself. It finds spikes, dips and jumps, a sensor that \
            freezes or goes silent, and also a wrong shape or rhythm whose values all lie in the usual range. One \
            table may hold many machines or shops. If the weather, a set point or holidays explain your figures, say \
            so in the advanced settings.</p>
            <p><b>Anomaly score</b> says how unusual a row is: one normal row in 100 passes a score of 2, one in \
            1,000 a score of 3, and so on. <b>Is anomaly</b> is true where the score is above <b>Anomaly \
            threshold</b>. With several signals, <b>Main contributor</b> names the one that is most out of line. If \
            you get too many alarms or too few, change <i>Sensitivity</i>.</p>
            <p>For a report or an e-mail, add the node's <i>Image</i> output port. It gives a picture of the top \
            event.</p>
            <p>To learn once and check new rows every day, use the Krylov Operator Learner and the Abnormality \
            Scorer. For a log or an export with uneven times, put the Series Preparer first.</p>""";

    public DetectorNodeFactory() {
        super(DetectorNodeFactory::node, "The signals, their score and the ranked events on one time axis.");
    }

    private static DefaultNode node() {
        return DefaultNode.create()
                .name("Anomaly Detector")
                .icon("icon.png")
                .shortDescription("Finds unusual stretches in measurements over time, and says what happened.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(ports -> new PagePorts(ports)
                        .addInputTable("Series", "One row per time step, with one or more numeric columns.")
                        .addOutputTable(
                                "Scored table", "The input's rows in their order, with scores and flags appended.")
                        .addOutputTable("Events", "One row per event, the most abnormal first.")
                        .addOutputImage(
                                "Image", "A picture of the top event with its sentence, for reports and e-mails."))
                .model(Steps.model(
                        DetectorParameters.class, 0, DetectorNodeFactory::configure, DetectorNodeFactory::execute))
                .nodeType(NodeType.Predictor)
                // KNIME ranks exact keywords first and ties by name, so no other node may have the general words.
                .keywords(
                        "anomaly",
                        "anomaly detection",
                        "outlier",
                        "time series",
                        "unusual",
                        "novelty",
                        "fault",
                        "sensor",
                        "IoT",
                        "predictive maintenance",
                        "condition monitoring",
                        "Krylov");
    }

    private static void configure(DetectorParameters parameters, Plan plan) {
        plan.image();
        DetectSettings settings = parameters.settings(plan.spec());
        Layout scores = Detect.columns(plan.columns(), settings);
        plan.appended(0, scores);
        List<Column> scored = Stream.concat(plan.columns().stream(), scores.columns().stream())
                .toList();
        Events.columns(scored, ScoredSettings.AUTOMATIC, parameters.events.settings())
                .ifPresent(columns -> plan.table(1, columns));
    }

    private static void execute(DetectorParameters parameters, Run run) throws CanceledExecutionException, IOException {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        try (Appended scores = Detect.run(input, parameters.settings(input.spec()), run.stage(0.8))) {
            run.append(0, scores, 0.1);
            Table scored = scores.after(input);
            List<String> notes = scores.warning().stream().toList();
            try (Report.Result report = Report.run(
                    scored, ScoredSettings.AUTOMATIC, parameters.events.settings(), "", notes, run.stage(0.09))) {
                run.write(1, "Event", report.events(), 0.01);
                run.show(report.html());
                run.draw(report.figure());
                run.warn(report.warning());
            }
        }
    }
}
