package org.krylov.tests.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Workflow;

/** Builds the templates in a real KNIME, runs them, and exports them reset into {@code workflows/}. */
public final class Templates {
    private static final String OWN_FILE = "To use your own data, choose your file in this node's dialog.";
    private static final String MODEL = "compressor.model";

    private interface Design {
        void build(Workflow workflow) throws Exception;
    }

    private Templates() {}

    public static void main(String[] arguments) throws Exception {
        try (Knime knime = Export.anonymousKnime("templates")) {
            make(knime, "Quick Start", "quick-start", Templates::quickStart);
            make(knime, "The Published Method", "published-method", Templates::publishedMethod);
            make(knime, "Learn Once, Score Live", "learn-once-score-live", Templates::live);
            make(knime, "Run on a Schedule", "run-on-a-schedule", Templates::scheduled);
            make(knime, "Rank a Fleet", "rank-a-fleet", Templates::fleet);
            make(knime, "Sales by Store and Product", "sales-by-store-and-product", Templates::sales);
            make(knime, "Check Against Labels", "check-against-labels", Templates::labels);
            make(knime, "Forecast", "forecast", Templates::forecast);
            make(knime, "From a Tag Export", "tag-export", Templates::tagExport);
            Export.write(knime, Component.share(knime), Project.path("workflows/find-anomalies-component.knwf"));
        }
    }

    private static void make(Knime knime, String name, String file, Design design) throws Exception {
        Workflow workflow = knime.create(name);
        try (workflow) {
            design.build(workflow);
            Map<String, byte[]> carried = new HashMap<>();
            for (Path data : Folders.files(workflow.data(), "")) {
                carried.put(data.getFileName().toString(), Files.readAllBytes(data));
            }
            workflow.run();
            // The template carries nothing that its own run has written.
            for (Path data : Folders.files(workflow.data(), "")) {
                Files.delete(data);
            }
            Folders.write(workflow.data(), carried);
            workflow.reset();
            workflow.save();
        }
        Export.write(knime, workflow.folder(), Project.path("workflows/" + file + ".knwf"));
    }

    static Path sample(String file) {
        return Project.path("workflows/data").resolve(file);
    }

    private static void quickStart(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 4, 1, "Quick start: find anomalies with one node", """
                Three weeks of a simulated water pump, with three faults in the last week. Execute all nodes, \
                then open the view of the <strong>Anomaly Detector</strong> to see what went wrong, when, and in \
                which signal.""");
        Node reader = canvas.step(2, "1. Read a table", """
                One row per time step, with a time column and one or more numeric columns. It need not be sorted, \
                and may have holes.\s""" + OWN_FILE)
                .place(workflow.read(sample("pump.csv")), 0.5, 0, "Pump sensors");
        canvas.step(2, "2. Detect", """
                No setting was changed here. Click an event in the view to zoom to it. The upper output holds \
                every row with its score, the lower one the ranked events. Too many alarms? Lower the \
                sensitivity in the dialog.""").place(workflow.add(NodeType.DETECTOR, reader.out(1)), 0.5, 0, "Open my view");
    }

    private static void publishedMethod(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 6, 2, "The published method, step by step", """
                The estimator of Hashimoto, Ishikawa, Ikeda, Matsuo and Kawahara (JMLR 21, 2020) as a chain of \
                three nodes, on a simulated air compressor with two faults on its fifth day. Use it to study the \
                method. For everyday work the automatic estimator of the quick start finds more.""");
        canvas.step(2, "1. Make states", """
                <strong>Delay Embedding</strong> puts the last few readings of each signal side by side. Each row \
                is then one state of the compressor. Both tables need the same window.""");
        Node normal = states(canvas, workflow.read(sample("compressor-history.csv")), 0, "Four normal days");
        Node fresh = states(canvas, workflow.read(sample("compressor-new.csv")), 1, "The fifth day");

        canvas.step(2, "2. Learn the operator", """
                The <strong>Learner</strong> estimates how one normal state leads to the next, by shift-invert \
                Arnoldi. The kernel, the shift, S and N are among its advanced settings. Its second output holds \
                the eigenvalues.""");
        Node learner = workflow.add(NodeType.LEARNER, normal.out(1)).set("fit/estimator", "PUBLISHED");
        canvas.place(learner, 0.5, 0, "Published estimator");

        canvas.step(2, "3. Score", """
                The <strong>Scorer</strong> compares each state with the operator's prediction. \
                <em>Abnormality</em> is the paper's measure: prediction error over prediction strength. \
                <em>Anomaly score</em> says how rare that is in normal data. Alarms up to 30 rows apart are \
                joined into one event.""");
        Node scorer =
                workflow.add(NodeType.SCORER, learner.out(1), fresh.out(1)).set("alarms/false_alarm_rate", 0.005);
        canvas.place(scorer, 0, 1, "0.5% false alarms");
        canvas.place(workflow.add(NodeType.VIEW, scorer.out(1)).set("events/joining_gap", 30), 1, 0, "Open my view");
        canvas.place(workflow.add(NodeType.EVENTS, scorer.out(1)).set("events/joining_gap", 30), 1, 1, "Ranked events");
    }

    private static Node states(Canvas canvas, Node reader, int lane, String comment) throws Exception {
        canvas.place(reader, 0, lane, comment);
        return canvas.place(reader.workflow().add(NodeType.EMBEDDING, reader.out(1)), 1, lane, "Window of 10 minutes");
    }

    private static void live(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 6, 2, "Learn once, then score new rows live", """
                Learn from four normal days of a simulated air compressor, save the model, and score the fifth day \
                from that file. To do this whenever rows arrive, give the saved model to the template \
                <em>Run on a Schedule</em>.""");
        canvas.step(3, "1. Learn and save, once", """
                Give the <strong>Learner</strong> rows from a time when all was well. The model holds all that \
                scoring needs, and is saved in this workflow's data folder. Learn again when normal behaviour has \
                changed, such as after a repair.""");
        Node history = canvas.place(workflow.read(sample("compressor-history.csv")), 0, 0, "Normal history");
        Node learner = canvas.place(workflow.add(NodeType.LEARNER, history.out(1)), 1, 0, "No settings needed");
        Node writer = canvas.place(workflow.writeModel(learner.out(1), MODEL), 2, 0, MODEL);

        canvas.step(2, "2. Score new rows", """
                With <strong>Live data</strong> a score never uses a later row, so it stays the same when \
                more rows arrive. The model remembers its last rows, and the new ones go on from them. The red \
                line only makes the reader wait for the file.""");
        Node model = canvas.place(workflow.readModel(MODEL).after(writer.out(0)), 0, 0, "Saved model");
        Node fresh = canvas.place(workflow.read(sample("compressor-new.csv")), 0, 1, "New rows");
        Node scorer = workflow.add(NodeType.SCORER, model.out(1), fresh.out(1)).set("alarms/alignment", "LIVE");
        canvas.place(scorer, 1, 0.5, "Live data");

        canvas.step(1, "3. Act", "Look at the events, or pass their table on to a node that sends an alert.");
        canvas.place(workflow.add(NodeType.VIEW, scorer.out(1)), 0, 0, "Open my view");
        canvas.place(workflow.add(NodeType.EVENTS, scorer.out(1)), 0, 1, "Ranked events");
    }

    private static void scheduled(Workflow workflow) throws Exception {
        try (Workflow first = workflow.knime().create("First model")) {
            Node history = first.read(sample("compressor-history.csv"));
            first.writeModel(first.add(NodeType.LEARNER, history.out(1)).out(1), MODEL)
                    .run();
            Folders.write(
                    workflow.data().resolve(MODEL),
                    Files.readAllBytes(first.data().resolve(MODEL)));
        }
        Canvas canvas = new Canvas(workflow, 6, 2, "Run on a schedule: only the new rows, only the new events", """
                Each run goes on where the last one ended, so a second run on the same rows reports nothing. The model \
                here knows a simulated air compressor. For your own, save a first one with the template \
                <em>Learn Once, Score Live</em>.""");
        canvas.step(2, "1. Read the model and the new rows", """
                Point the CSV Reader, or a database query, at the rows since the last run. They need no history, and \
                may overlap earlier ones.""");
        Node model = canvas.place(workflow.readModel(MODEL), 0.5, 0, "Model so far");
        Node fresh = canvas.place(workflow.read(sample("compressor-new.csv")), 0.5, 1, "New rows");

        canvas.step(2, "2. Score and update", """
                The <strong>Scorer</strong> gives every row its score. The <strong>Model Updater</strong> learns the \
                normal rows, and lists the events that no earlier run has reported.""");
        Node scorer = workflow.add(NodeType.SCORER, model.out(1), fresh.out(1)).set("alarms/alignment", "LIVE");
        canvas.place(scorer, 0, 0, "Live data");
        canvas.place(workflow.add(NodeType.VIEW, scorer.out(1)), 1, 0, "Open my view");
        Node updater =
                canvas.place(workflow.add(NodeType.UPDATER, model.out(1), fresh.out(1)), 0, 1, "Learns no fault");

        canvas.step(2, "3. Report, then save", """
                Replace the CSV Writer by a node that sends your alert. The red line makes the model wait for it, so \
                a run that fails loses no event. The Model Writer is meant to overwrite its file.""");
        Node report = canvas.place(workflow.write(updater.out(2), "new-events.csv"), 0, 0, "New events");
        canvas.place(workflow.writeModel(updater.out(1), MODEL).after(report.out(0)), 1, 1, "For the next run");
    }

    private static void fleet(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 4, 1, "Rank a fleet: which machine needs attention first?", """
                Twelve simulated fans in one table, three of them with a fault. Each fan is judged against its own \
                normal behaviour, and all scores share one scale, so the events can be ranked across the fleet.""");
        Node reader = canvas.step(2, "1. Read the fleet's table", """
                One long table, with a column that names the machine. The machines' rows may be mixed.\s""" + OWN_FILE)
                .place(workflow.read(sample("fleet.csv")), 0.5, 0, "Twelve fans");
        Node detector = workflow.add(NodeType.DETECTOR, reader.out(1))
                .set(Settings.all(
                        Settings.before("2025-03-24"), Map.of("series/group_column", "Machine", "events/top", 10)));
        canvas.step(2, "2. Detect and rank", """
                The group column is <em>Machine</em>, and the rows before 24 March count as normal: change both \
                for your own data. The lower output holds the top ten events. The view lists the worst machines \
                first.""").place(detector, 0.5, 0, "Open my view");
    }

    private static void sales(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 4, 1, "Sales by store and product: what sold unusually, and where?", """
                Three years of simulated daily sales, for four products in three stores. Each product in each store is \
                a series of its own. Execute all nodes, then open the view of the <strong>Anomaly Detector</strong>.""");
        Node reader = canvas.step(2, "1. Read the sales", """
                One row for each store, product and day. If days without sales are left out, fill them in with the \
                Series Preparer.\s""" + OWN_FILE)
                .place(workflow.read(sample("sales.csv")), 0.5, 0, "Store, product, date, units");
        Node detector = workflow.add(NodeType.DETECTOR, reader.out(1))
                .set(Map.of("series/group_column", "Store", "series/more_group_columns", new String[] {"Product"}));
        canvas.step(2, "2. Detect and rank", """
                The group columns are <em>Store</em> and <em>Product</em>. For your own data, choose yours, or choose \
                none: the node then finds them and says which. Each event names its store and product.""").place(detector, 0.5, 0, "Open my view");
    }

    private static void tagExport(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 6, 1, "From a tag export to its anomalies", """
                Ten days of a simulated dryer, as a plant historian exports them: one row for each reading, with each \
                tag at its own pace. Execute all nodes, then open the view of the <strong>Anomaly Detector</strong>.""");
        Node reader = canvas.step(2, "1. Read the export", """
                Three columns: the tag's name, the time and the value.\s""" + OWN_FILE)
                .place(workflow.read(sample("tags.csv")), 0.5, 0, "Tag, time, value");
        Node preparer = workflow.add(NodeType.PREPARER, reader.out(1))
                .set(Map.of("every", "CHOSEN", "step_count", 10.0, "step_unit", "MINUTE", "combine", "LAST"))
                .set(Map.of("names", "ROWS", "names_column", "Tag"));
        canvas.step(2, "2. One column for each tag", """
                The <strong>Series Preparer</strong> makes a row for every 10 minutes, with each tag's last value. \
                For your own data, choose the step and the column with the names. The same node counts the events \
                of a log.""").place(preparer, 0.5, 0, "Every 10 minutes");
        canvas.step(2, "3. Detect", "No setting was changed here. Each event names the tag that is most out of line.")
                .place(workflow.add(NodeType.DETECTOR, preparer.out(1)), 0.5, 0, "Open my view");
    }

    private static void labels(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 6, 1, "Check against labels: were the known faults found?", """
                The simulated pump of the quick start, whose column <em>Condition</em> marks its three faults. Execute \
                all nodes, then look at the upper output of the <strong>Anomaly Evaluator</strong>.""");
        Node reader = canvas.step(2, "1. Read a labelled table", """
                The signals, and a column that tells the faulty rows from the normal ones.\s""" + OWN_FILE)
                .place(workflow.read(sample("pump.csv")), 0.5, 0, "Sensors and condition");
        Node detector = canvas.step(2, "2. Detect", "The labels are only passed on. They play no part in the scores.")
                .place(workflow.add(NodeType.DETECTOR, reader.out(1)), 0.5, 0, "No settings needed");
        Node evaluator = workflow.add(NodeType.EVALUATOR, detector.out(1))
                .set(Map.of("label_column", "Condition", "abnormal_label", "fault"));
        canvas.step(2, "3. Evaluate", """
                <em>Event recall</em> is the share of the faults that raised an alarm. For your own data, choose the \
                label column and the label that means abnormal.""").place(evaluator, 0.5, 0, "Metrics and curves");
    }

    private static void forecast(Workflow workflow) throws Exception {
        Canvas canvas = new Canvas(workflow, 4, 1, "Forecast a series and find its cycles", """
                Sixteen weeks of a simulated office park's hourly power demand. Execute all nodes, then open the \
                view of the <strong>Krylov Forecaster</strong> to see the coming week with its 90% interval.""");
        Node reader = canvas.step(2, "1. Read the history", """
                One row per time step, with a time column and one or more numeric columns.\s""" + OWN_FILE)
                .place(workflow.read(sample("demand.csv")), 0.5, 0, "Hourly demand");
        canvas.step(2, "2. Forecast", """
                It looks 168 steps ahead, which is one week. The outputs are the forecast, the cycles found, and \
                the error on held-out rows beside that of simple forecasts. Check that error before you rely on \
                the forecast.""")
                .place(workflow.add(NodeType.FORECASTER, reader.out(1)).set("horizon", 168), 0.5, 0, "Open my view");
    }
}
