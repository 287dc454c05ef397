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

/** The shareable component: the detector and its view behind a dialog of four questions. */
final class Component {
    private static final String NAME = "Find Anomalies";
    private static final String DESCRIPTION = """
            Finds, ranks and shows the anomalies in time series. It needs no setting, but finds more if you say how many \
            rows at the start are normal. Open the component's view to see what went wrong, when, and in which \
            signal.""";
    private static final int LANE = 130;

    private Component() {}

    /** Gives the folder of the shared component, which carries the pump's table as its example input. */
    static Path share(Knime knime) throws Exception {
        try (Workflow workflow = knime.create("Component")) {
            Node reader = workflow.read(Templates.sample("pump.csv"));
            Node rows = question(
                            workflow, NodeType.INTEGER_CONFIGURATION, "normal_rows", "Normal rows at the start", """
                            How many rows at the start of each series are known to be normal; 0 if none are. \
                            They should cover several of its longest cycles.""")
                    .set(Map.of("defaultValue/integer", 0, "useMin", true, "min", 0));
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
            reader.run();
            Node group = columns(reader.out(1), "group_columns", "Group columns (found if none is chosen)", """
                    The columns that tell several series apart, such as Machine, or Store and Product.""")
                    .after(rate.out(1));
            Node context = columns(reader.out(1), "context_columns", "Context columns", """
                    Columns that explain the signals and raise no alarm themselves, such as the weather.""")
                    .after(group.out(0));
            Node detector = workflow.add(NodeType.DETECTOR, reader.out(1))
                    .set(Settings.firstRows(0))
                    .after(context.out(0));
            knime.editor()
                    .drive(
                            detector.id(),
                            Map.of(
                                    "normal/rows",
                                    "normal_rows",
                                    "alarms/false_alarm_rate",
                                    "false_alarm_rate",
                                    "series/more_group_columns",
                                    "group_columns",
                                    "signals/context_columns",
                                    "context_columns"));
            // Only an output that leaves the selection becomes a port of the component.
            workflow.add(NodeType.CSV_WRITER, detector.out(1));
            workflow.add(NodeType.CSV_WRITER, detector.out(2));

            Node component = wrap(workflow, List.of(rows, rate, group, context, detector));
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

    /** A question that is answered by choosing columns of the table, none at first. */
    private static Node columns(Node.Port table, String variable, String label, String help) throws Exception {
        Map<String, Object> none = Map.of(
                "filter-type",
                "STANDARD",
                "included_names",
                new String[0],
                "excluded_names",
                new String[0],
                "enforce_option",
                "EnforceInclusion");
        return question(table.node().workflow(), NodeType.COLUMN_FILTER_CONFIGURATION, variable, label, help)
                .set("defaultValue/columnFilter", Map.of("columnFilter", none))
                .from(table);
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
        publisher.annotate(inside.id(), new Publisher.Box(20, 20, 1180, 110), """
                <h5>Inside the component</h5><p>Each configuration node is one question of the component's dialog, \
                and sets the detector through a flow variable. The detector's view is the component's view. To ask \
                another question, add a configuration node to the chain.</p>""");
        publisher.place(inside.first(NodeType.INTEGER_CONFIGURATION).id(), 100, 190, "Normal rows");
        publisher.place(inside.first(NodeType.DOUBLE_CONFIGURATION).id(), 300, 190, "False alarm rate");
        List<Node> choosers = inside.all(NodeType.COLUMN_FILTER_CONFIGURATION.title());
        publisher.place(choosers.get(0).id(), 500, 190, "Group columns");
        publisher.place(choosers.get(1).id(), 700, 190, "Context columns");
        publisher.place(inside.all("Component Input").get(0).id(), 100, 190 + LANE, "Series");
        publisher.place(inside.first(NodeType.DETECTOR).id(), 900, 190 + LANE, "Scores, events and view");
        publisher.place(inside.all("Component Output").get(0).id(), 1100, 190 + LANE, "Scored table and events");
    }
}
