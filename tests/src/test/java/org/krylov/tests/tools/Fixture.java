package org.krylov.tests.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krylov.codec.Encoder;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/**
 * Saves executed workflows with every node, a model of each estimator, and settings that are not the defaults: one on a
 * single series, one on a fleet. A fixture that is there is left as it is, for every later release has to load it.
 */
public final class Fixture {
    public static final Path FOLDER = Project.path("tests/src/test/fixtures");
    private static final Map<String, Object> GROUPED = Map.of("series/group_column", "Machine");

    private Fixture() {}

    public static void main(String[] arguments) throws Exception {
        try (Knime knime = Export.anonymousKnime("fixture")) {
            Path single = FOLDER.resolve("format-" + Encoder.FORMAT + ".knwf");
            if (!Files.exists(single)) {
                Export.write(knime, single(knime), single);
            }
            Path fleet = FOLDER.resolve("format-" + Encoder.FORMAT + "-fleet.knwf");
            if (!Files.exists(fleet)) {
                Export.write(knime, fleet(knime), fleet);
            }
        }
    }

    private static Path single(Knime knime) throws Exception {
        try (Workflow workflow = knime.create("Format " + Encoder.FORMAT)) {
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

            Node updater = workflow.add(NodeType.UPDATER, block.out(1), table)
                    .set(Map.of("kept_rows", 500, "sensitivity", "LOW"));
            workflow.add(NodeType.SCORER, updater.out(1), table).set("sensitivity", "HIGH");
            workflow.add(NodeType.PREPARER, table)
                    .set(Map.of("every", "CHOSEN", "step_count", 6.0, "step_unit", "HOUR", "combine", "MAX"));

            workflow.run();
            workflow.save();
            return workflow.folder();
        }
    }

    private static Path fleet(Knime knime) throws Exception {
        try (Workflow workflow = knime.create("Format " + Encoder.FORMAT + " fleet")) {
            Node.Port table = workflow.read("fleet.csv", twoPumps()).out(1);
            Node.Port normal = workflow.firstRows(table, 2 * 120).out(1);

            Node each = workflow.add(NodeType.LEARNER, normal).set(GROUPED);
            Node.Port scored = workflow.add(NodeType.SCORER, each.out(1), table)
                    .set("alarms/signal_scores", true)
                    .out(1);
            workflow.add(NodeType.EVENTS, scored).set("events/top", 1);
            workflow.add(NodeType.VIEW, scored);
            workflow.add(NodeType.EVALUATOR, scored).set(Settings.all(GROUPED, Map.of("buffer", 10)));

            Node shared = workflow.add(NodeType.LEARNER, normal)
                    .set(Settings.all(GROUPED, Map.of("shared_model", true, "fit/estimator", "PUBLISHED")));
            workflow.add(NodeType.SCORER, shared.out(1), table).set("alarms/alignment", "LIVE");

            workflow.add(NodeType.DETECTOR, table)
                    .set(Settings.all(Settings.signals("Flow", "Pressure"), Settings.before("2025-04-05")))
                    .drive(GROUPED);
            workflow.add(NodeType.EMBEDDING, normal).set(Settings.all(GROUPED, Map.of("window", 2)));
            workflow.add(NodeType.FORECASTER, normal).set(Settings.all(GROUPED, Map.of("horizon", 3)));

            Node.Port plant =
                    workflow.read("plant.csv", withSiteAndLoad(twoPumps())).out(1);
            Node explained = workflow.add(
                            NodeType.LEARNER, workflow.firstRows(plant, 2 * 240).out(1))
                    .set(Settings.all(
                            GROUPED,
                            Map.of(
                                    "series/more_group_columns", new String[] {"Site"},
                                    "signals/context_columns", new String[] {"Load"},
                                    "holidays/calendar", "DE-BY")));
            workflow.add(NodeType.SCORER, explained.out(1), plant);

            workflow.run();
            workflow.save();
            return workflow.folder();
        }
    }

    /** Their rows alternate. Only the flow of the second has the fault, and its pressure has a hole. */
    private static Sheet twoPumps() {
        double[] faulty = Sheets.wave(1);
        List<double[]> calm = List.of(Sheets.wave(2), Sheets.wave(3), Sheets.wave(4));
        int calmRows = 20 * Sheets.PERIOD;
        return Sheet.ofRows(2 * Sheets.ROWS)
                .with("Machine", Kind.TEXT, row -> row % 2 == 0 ? "Pump A" : "Pump B")
                .with("Time", Kind.DATE_TIME, row -> Sheets.START.plusHours(row / 2))
                .with(
                        "Pressure",
                        Kind.DOUBLE,
                        row -> row == 901 ? null : rounded(5 + calm.get(row % 2)[row / 2 % calmRows]))
                .with(
                        "Flow",
                        Kind.DOUBLE,
                        row -> rounded(row % 2 == 0 ? calm.get(2)[row / 2 % calmRows] : 40 + faulty[row / 2]))
                .with("Label", Kind.TEXT, row -> row % 2 == 1 && Sheets.isFault(row / 2) ? "anomaly" : "normal");
    }

    private static Sheet withSiteAndLoad(Sheet pumps) {
        return pumps.with("Site", Kind.TEXT, row -> row % 2 == 0 ? "North" : "South")
                .with("Load", Kind.DOUBLE, row -> rounded(Math.sin(2 * Math.PI * (row / 2) / Sheets.PERIOD)));
    }

    private static Double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
