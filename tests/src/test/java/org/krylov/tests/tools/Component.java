package org.krylov.tests.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Publisher;

/** The shareable component: the detector and its view behind a dialog of three questions. */
final class Component {
    private static final String NAME = "Find Anomalies";
    private static final String DESCRIPTION = """
            Finds, ranks and shows the anomalies in time series. It learns what is normal from the first rows of \
            each series, then scores all rows. Open the component's view to see what went wrong, when, and in which \
            signal.""";
    private static final int NORMAL_ROWS = 1000;
    private static final int LANE = 130;

    private Component() {}

    /** Gives the folder of the shared component, which carries the pump's table as its example input. */
    static Path share(Knime knime) throws Exception {
        try (Workflow workflow = knime.create("Component")) {
            Node reader = workflow.read(Templates.sample("pump.csv"));
            Node rows = question(
                            workflow, NodeType.INTEGER_CONFIGURATION, "normal_rows", "Normal rows at the start", """
                            How many rows at the start of each series are known to be normal. They should cover \
                            several of its longest cycles.""")
                    .set(Map.of("defaultValue/integer", NORMAL_ROWS, "useMin", true, "min", 1));
            Node rate = question(
                            workflow,
                            NodeType.DOUBLE_CONFIGURATION,
                            "false_alarm_rate",
                            "False alarm rate (share of normal rows)",
                            """
                            The share of normal rows that may be flagged: 0.001 is one in a thousand. Lower it for \
                            fewer alarms.""")
                    .set(Map.of("defaultValue/double", 0.001, "useMin", true, "min", 0.0, "useMax", true, "max", 0.5))
                    .after(rows.out(1));
            Node group = question(
                            workflow,
                            NodeType.STRING_CONFIGURATION,
                            "group_column",
                            "Group column (empty for one series)",
                            """
                            The name of the column that tells several series apart, such as Machine. Leave it \
                            empty for one series.""")
                    .after(rate.out(1));
            Node detector = workflow.add(NodeType.DETECTOR, reader.out(1))
                    .set(Settings.firstRows(NORMAL_ROWS))
                    .set("series/group_column", "")
                    .after(group.out(1));
            knime.editor()
                    .drive(
                            detector.id(),
                            Map.of(
                                    "normal/rows", "normal_rows",
                                    "alarms/false_alarm_rate", "false_alarm_rate",
                                    "series/group_column", "group_column"));
            // Only an output that leaves the selection becomes a port of the component.
            workflow.add(NodeType.CSV_WRITER, detector.out(1));
            workflow.add(NodeType.CSV_WRITER, detector.out(2));

            Node component = wrap(workflow, List.of(rows, rate, group, detector));
            arrange(component);
            Path folder = workflow.folder().resolveSibling(NAME);
            knime.publisher().share(component.id(), reader.run().id(), folder.toString());
            return folder;
        }
    }

    private static Node question(Workflow workflow, NodeType type, String variable, String label, String help)
            throws Exception {
        return workflow.add(type)
                .set(Map.of(
                        "label", label,
                        "description", help,
                        "flowVariableName", variable,
                        "parameterName", variable.replace('_', '-')));
    }

    private static Node wrap(Workflow workflow, List<Node> nodes) throws Exception {
        return workflow.node(workflow.knime()
                .publisher()
                .wrap(
                        nodes.stream().map(Node::id).toList(),
                        NAME,
                        DESCRIPTION,
                        List.of(new Publisher.Port(
                                "Series", "One row per time step, with one or more numeric columns.")),
                        List.of(
                                new Publisher.Port("Scored table", "The input with scores and flags appended."),
                                new Publisher.Port("Events", "One row per event, the most abnormal first."))));
    }

    private static void arrange(Node component) throws Exception {
        Workflow inside = component.inside();
        Publisher publisher = inside.knime().publisher();
        publisher.annotate(inside.id(), new Publisher.Box(20, 20, 980, 110), """
                <h5>Inside the component</h5><p>Each configuration node is one question of the component's dialog, \
                and sets the detector through a flow variable. The detector's view is the component's view. To ask \
                another question, add a configuration node to the chain.</p>""");
        publisher.place(inside.first(NodeType.INTEGER_CONFIGURATION).id(), 100, 190, "Normal rows");
        publisher.place(inside.first(NodeType.DOUBLE_CONFIGURATION).id(), 300, 190, "False alarm rate");
        publisher.place(inside.first(NodeType.STRING_CONFIGURATION).id(), 500, 190, "Group column");
        publisher.place(inside.all("Component Input").get(0).id(), 100, 190 + LANE, "Series");
        publisher.place(inside.first(NodeType.DETECTOR).id(), 700, 190 + LANE, "Scores, events and view");
        publisher.place(inside.all("Component Output").get(0).id(), 900, 190 + LANE, "Scored table and events");
    }
}
