package org.krylov.tests.tools;

import java.nio.file.Path;
import java.util.Map;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;

/**
 * Saves an executed workflow with every node, a model of each estimator, and settings that are not the defaults. Once
 * a format is released its fixture must never be made again: later releases have to load it as it is.
 */
public final class Fixture {
    public static final String FILE = "tests/src/test/fixtures/format-1.knwf";

    private Fixture() {}

    public static void main(String[] arguments) throws Exception {
        try (Knime knime = Export.anonymousKnime("fixture")) {
            Export.write(knime, save(knime), Project.path(FILE));
        }
    }

    private static Path save(Knime knime) throws Exception {
        try (Workflow workflow = knime.create("Format 1")) {
            Node.Port table = workflow.read("flow.csv", Sheets.labelled()).out(1);
            Node.Port normal = workflow.firstRows(table, Sheets.NORMAL_ROWS).out(1);

            Node block = workflow.add(NodeType.LEARNER, normal)
                    .set(Settings.signals("Flow"))
                    .set("fit/seed", 7);
            Node.Port scored = workflow.add(NodeType.SCORER, block.out(1), table)
                    .set(Map.of("alarms/false_alarm_rate", 0.01, "alarms/signal_scores", true))
                    .out(1);
            workflow.add(NodeType.EVENTS, scored).set(Map.of("events/top", 1, "events/joining_gap", 5));
            workflow.add(NodeType.VIEW, scored).set("events/shortest", 2);
            workflow.add(NodeType.EVALUATOR, scored)
                    .set(Map.of("label_column", "Label", "abnormal_label", "anomaly", "buffer", 10));

            Node.Port states = workflow.add(NodeType.EMBEDDING, table)
                    .set(Map.of("window", 3, "lag_interval", 2, "series/time", "COLUMN", "series/time_column", "Time"))
                    .out(1);
            Node published = workflow.add(
                            NodeType.LEARNER,
                            workflow.firstRows(states, Sheets.NORMAL_ROWS).out(1))
                    .set(Settings.all(Settings.PAPER, Map.of("fit/samples", 20, "fit/shift", "-0.5+1.5i")));
            workflow.add(NodeType.SCORER, published.out(1), states)
                    .set(Map.of("alarms/alignment", "LIVE", "alarms/false_alarm_rate", 0.01));

            workflow.add(NodeType.DETECTOR, table)
                    .set(Settings.firstRows(Sheets.NORMAL_ROWS))
                    .set(Map.of("alarms/false_alarm_rate", 0.01, "events/top", 1));
            workflow.add(NodeType.FORECASTER, normal).set(Map.of("horizon", 6, "level", 0.8));

            // Saved in the data folder, and not by a node, so that the file that is read is never written again.
            Node writer = workflow.writeModel(block.out(1), "flow.model").run();
            knime.editor().remove(writer.id());
            workflow.add(NodeType.SCORER, workflow.readModel("flow.model").out(1), table);

            workflow.run();
            workflow.save();
            return workflow.folder();
        }
    }
}
